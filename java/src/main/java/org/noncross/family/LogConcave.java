package org.noncross.family;

import org.noncross.numeric.Unit;

/** A distribution of scores whose density, and so each of whose tails, is log-concave. */
interface LogConcave extends ScoreDistribution {
  /** The logarithm of the density. */
  double logDensity(double score);

  /** The derivative of {@link #logDensity}. */
  double slope(double score);

  /**
   * Inverts the cdf of a distribution on the whole line by Newton's method on the logarithm of the
   * tail. That is concave, so the steps overshoot at most once; where the tail then underflows,
   * they are halved.
   */
  static double invert(LogConcave shape, double folded, double start) {
    boolean upper = Unit.nearOne(folded);
    if (folded == 0) {
      return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    double target = Math.log(Math.abs(folded));
    double score = start;
    double inside = start;
    for (int steps = 0; steps < 500; steps++) {
      double cdf = shape.cdf(score);
      double logTail = Math.log(upper ? Unit.q(cdf) : Unit.p(cdf));
      if (logTail == Double.NEGATIVE_INFINITY) {
        score = (score + inside) / 2;
        continue;
      }
      double excess = logTail - target;
      inside = excess > 0 ? score : inside;
      score += (upper ? excess : -excess) * Math.exp(logTail - shape.logDensity(score));
      if (Math.abs(excess) < 1e-9) {
        break;
      }
    }
    return score;
  }
}
