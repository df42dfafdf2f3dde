package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.numeric.Unit;

/** Recognises the cdf of a discrete distribution, however it treats the points between atoms. */
final class StepCdf {
  /** How far inside each half of a gap the cdf is looked at, as a share of the gap. */
  private static final double INSIDE = 1e-5;

  private StepCdf() {}

  /**
   * Whether the cdf has, on each half of every gap, one of the values that it has at the gap's
   * ends, or none. That holds if it rounds its argument down, up or to the nearest, or refuses it.
   */
  static boolean isOne(Cdf cdf, double[] from, double[] to) {
    double[] low = cdf.at(from);
    double[] high = cdf.at(to);
    for (double half : new double[] {0, 0.5}) {
      double[] start = cdf.tentatively(between(from, to, half + INSIDE));
      double[] end = cdf.tentatively(between(from, to, half + 0.5 - INSIDE));
      for (int j = 0; j < from.length; j++) {
        boolean atLow = fits(start[j], low[j]) && fits(end[j], low[j]);
        if (!atLow && !(fits(start[j], high[j]) && fits(end[j], high[j]))) {
          return false;
        }
      }
    }
    return true;
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] points = new double[from.length];
    Arrays.setAll(points, j -> from[j] + share * (to[j] - from[j]));
    return points;
  }

  /** As far as a cdf without its survival function can tell. */
  private static boolean fits(double value, double cdfValue) {
    return Double.isNaN(value)
        || Math.abs(Unit.p(value) - Unit.p(cdfValue)) <= 1e-13 * Unit.p(cdfValue);
  }

  /** Gives what rounding has left over to the last atom that has any mass. */
  static void endAtOne(double[] tops) {
    int last = tops.length - 1;
    while (last > 0 && !Unit.less(tops[last - 1], tops[last])) {
      last--;
    }
    Arrays.fill(tops, last, tops.length, Unit.ONE);
  }
}
