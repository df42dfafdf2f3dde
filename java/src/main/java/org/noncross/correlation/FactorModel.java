package org.noncross.correlation;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.InverseErf;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Unit;

/**
 * The one-factor model X = shared z + own e, with standard normal z and e, where z is common to all
 * the scores X.
 *
 * <p>A bound b on the p-values is held as its score y: a p-value is below b if X > -y, or for two
 * tails if |X| > -y. Given z, that event has another probability, the <i>moved</i> bound, which
 * rises with y and with z (for two tails, with |z|).
 */
record FactorModel(double shared, double own, boolean twoTails) {
  /** The density of a factor past this is 0 in doubles, as is a normal tail. */
  static final double REACH = 38.6;

  private static final int DEGREE = 8;

  private static final double[] INVERSE_FACTORIALS = {
    1, 1, 1. / 2, 1. / 6, 1. / 24, 1. / 120, 1. / 720, 1. / 5040, 1. / 40320
  };

  /**
   * A Taylor series at x serves within RADIUS / (3 + |x|), where its first neglected term is below
   * 3e-15.
   */
  private static final double RADIUS = 0.1;

  /** A series costs about as much as this many values of the cdf. */
  private static final int WORTH_A_SERIES = 4;

  /** The score of a folded bound. */
  double score(double folded) {
    if (!twoTails) {
      return Normal.quantile(folded);
    }
    return Unit.nearOne(folded)
        ? Math.sqrt(2) * InverseErf.value(folded)
        : Normal.quantile(folded / 2);
  }

  /** The folded bound that a score is moved to. */
  double moved(double score, double z) {
    double centre = shared * (twoTails ? Math.abs(z) : z);
    double near = Normal.cdf((score + centre) / own);
    if (!twoTails) {
      return near;
    }
    // Two tails that nearly meet leave a gap that their difference would not get right.
    if (-score <= radius(0, z)) {
      return sum(series(0, Unit.ONE, z), score, true);
    }
    double far = Normal.cdf((score - centre) / own);
    return Unit.fold(Unit.p(near) + far, Unit.q(near) - far);
  }

  /** Moves ascending scores. Where they are dense, one Taylor series serves for many. */
  double[] moved(double[] scores, double z) {
    double[] folded = new double[scores.length];
    for (int from = 0, to; from < scores.length; from = to) {
      double first = scores[from];
      double radius = radius(first, z);
      boolean gap = twoTails && -first <= radius(0, z);
      // A series about a point near 0 would cancel on the way there.
      double end = gap ? 0 : Math.min(first + radius, twoTails ? first / 2 : first + radius);
      to = firstAfter(scores, from, Double.isFinite(first) ? end : first);
      if (scores[to - 1] == first) {
        Arrays.fill(folded, from, to, moved(first, z));
      } else if (to - from < WORTH_A_SERIES) {
        for (int i = from; i < to; i++) {
          folded[i] = moved(scores[i], z);
        }
      } else {
        fill(folded, scores, from, to, gap ? 0 : first, z);
      }
    }
    return folded;
  }

  private void fill(double[] folded, double[] scores, int from, int to, double origin, double z) {
    double start = moved(origin, z);
    double[] series = series(origin, start, z);
    for (int i = from; i < to; i++) {
      folded[i] = sum(series, scores[i] - origin, Unit.nearOne(start));
    }
  }

  private static int firstAfter(double[] scores, int from, double end) {
    int to = from + 1;
    while (to < scores.length && scores[to] <= end) {
      to++;
    }
    return to;
  }

  /** How far from a score its series holds. */
  private double radius(double score, double z) {
    double farthest = twoTails ? shared * Math.abs(z) - score : Math.abs(score + shared * z);
    return own * RADIUS / (3 + Math.min(REACH, farthest / own));
  }

  /** The Taylor series, in the score, of the folded bound whose value there is the start. */
  private double[] series(double score, double start, double z) {
    double[] series = new double[DEGREE + 1];
    series[0] = start;
    addTail(series, (score + shared * z) / own);
    if (twoTails) {
      addTail(series, (score - shared * z) / own);
    }
    return series;
  }

  /** The derivatives of the cdf are Hermite's polynomials times the density. */
  private static void addTail(double[] series, double x) {
    double before = 0;
    double term = Normal.density(x);
    for (int k = 1; k <= DEGREE; k++) {
      series[k] += term * INVERSE_FACTORIALS[k];
      double next = -x * term - (k - 1) * before;
      before = term;
      term = next;
    }
  }

  private double sum(double[] c, double distance, boolean nearOne) {
    double d = distance * (1 / own);
    double high = c[5] + d * (c[6] + d * (c[7] + d * c[8]));
    double x = c[0] + d * (c[1] + d * (c[2] + d * (c[3] + d * (c[4] + d * high))));
    return nearOne ? Unit.reflect(Unit.fold(-x)) : Unit.fold(x);
  }
}
