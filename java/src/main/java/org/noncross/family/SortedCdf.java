package org.noncross.family;

import org.noncross.numeric.Unit;

/**
 * The cdf of a {@link LogOfGamma} or {@link LogitOfBeta} at a sorted sample, for the price of its
 * density. Each tail is accumulated from its own end, so it keeps its relative accuracy.
 *
 * <p>The area between neighbours comes from the density f and four derivatives at both of them
 * (Hermite's two-point rule), whose error over a gap h is 1e-10 h^11 times the tenth derivative.
 * That derivative is about f r^10 at most, with r = 1 + |(ln f)'| + 2 sqrt(-(ln f)''). So where h r
 * is below 1/2 the relative error is about 1e-13, and across a wider gap the cdf is computed
 * afresh.
 */
final class SortedCdf {
  private SortedCdf() {}

  /** Replaces ascending scores by their folded cdf values. For gamma, b is infinite. */
  static void overwrite(LogConcave shape, double a, double b, double[] scores) {
    int n = scores.length;
    int done = walk(shape, a, b, scores, 1, n);
    walk(shape, a, b, scores, -1, n - done);
  }

  /**
   * Walks inward from one end over at most so many scores, and returns how many it has replaced.
   * The upward walk stops at the median.
   */
  private static int walk(
      LogConcave shape, double a, double b, double[] scores, int direction, int most) {
    double share = 1 / (a + b);
    double tail = 0;
    double last = Double.NaN;
    double lastRate = 0;
    // The density and its derivatives at the last score.
    double f0 = 0;
    double f1 = 0;
    double f2 = 0;
    double f3 = 0;
    double f4 = 0;
    for (int k = 0; k < most; k++) {
      int i = direction > 0 ? k : scores.length - 1 - k;
      double score = scores[i];
      // The derivatives of ln f follow from the first, through the beta variable x and y = 1 - x.
      double l1 = shape.slope(score);
      double x = (a - l1) * share;
      double y = share == 0 ? 1 : (b + l1) * share;
      double l2 = (l1 - a) * y;
      double l3 = l2 * (y - x);
      double l4 = l2 * (1 - 6 * x * y);
      double g0 = Math.exp(shape.logDensity(score));
      double g1 = l1 * g0;
      double g2 = l1 * g1 + l2 * g0;
      double g3 = l1 * g2 + 2 * l2 * g1 + l3 * g0;
      double g4 = l1 * g3 + 3 * (l2 * g2 + l3 * g1) + l4 * g0;
      double rate = 1 + Math.abs(l1) + 2 * Math.sqrt(Math.abs(l2));
      double h = score - last;
      if (Math.abs(h) * Math.max(rate, lastRate) < 0.5) {
        double late = (f2 + g2) * (1. / 72) + h * ((f3 - g3) + h * (f4 + g4) * (1. / 30)) / 1008;
        tail += Math.abs(h) * ((f0 + g0) / 2 + h * ((f1 - g1) * (1. / 9) + h * late));
      } else {
        tail = direction > 0 ? Unit.p(shape.cdf(score)) : Unit.q(shape.cdf(score));
      }
      if (direction > 0 && tail > 0.5) {
        return k;
      }
      scores[i] = direction > 0 ? tail : Unit.fold(1 - tail, tail);
      last = score;
      lastRate = rate;
      f0 = g0;
      f1 = g1;
      f2 = g2;
      f3 = g3;
      f4 = g4;
    }
    return most;
  }
}
