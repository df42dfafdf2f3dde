package org.noncross.distribution;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.noncross.numeric.Unit;

/**
 * Carries folded levels to a distribution's own scale. A quantile function is used as far as the
 * cdf bears it out, and the cdf is inverted elsewhere.
 *
 * @param quantile null to invert the cdf, in which case 0 and 1 become -Inf and Inf; it may leave
 *     any level to the cdf by returning NaN
 * @param upperQuantile the inverse of the survival function, or null
 */
public record Quantiles(
    Cdf cdf, UnaryOperator<double[]> quantile, UnaryOperator<double[]> upperQuantile) {
  static final Quantiles UNIFORM = new Quantiles(Cdf.UNIFORM, UnaryOperator.identity(), null);

  /** A quantile function is checked at about this many of the levels, to this accuracy. */
  private static final int CHECKED = 32;

  private static final double SLACK = 1e-6;

  /** The quantile of each folded level. */
  public double[] at(double[] levels) {
    double[] x = claimed(levels);
    int[] checked =
        IntStream.iterate(0, i -> i < x.length, i -> i + 1 + x.length / CHECKED)
            .filter(i -> levels[i] != 0 && !Double.isNaN(x[i]))
            .toArray();
    double[] values = cdf.at(Arrays.stream(checked).mapToDouble(i -> x[i]).toArray());
    for (int k = 0; k < checked.length; k++) {
      if (Math.abs(Unit.gap(values[k], levels[checked[k]])) > SLACK) {
        Arrays.setAll(x, i -> levels[i] == 0 ? x[i] : Double.NaN);
      }
    }
    return solved(levels, x, false);
  }

  /**
   * The limits of a band where a cdf with jumps is continuous. Only the cdf is trusted with them.
   */
  double[] ofMixed(DoubleStream wanted, boolean lower) {
    double[] levels = wanted.toArray();
    double[] ends = levels.length == 0 ? levels : claimed(new double[] {Unit.ZERO, Unit.ONE});
    double[] x = new double[levels.length];
    Arrays.setAll(x, i -> levels[i] == 0 ? ends[Unit.nearOne(levels[i]) ? 1 : 0] : Double.NaN);
    return solved(levels, x, lower);
  }

  /** Fills in the NaNs with the first points that reach the levels, or that pass them. */
  private double[] solved(double[] levels, double[] x, boolean pass) {
    int[] open = IntStream.range(0, x.length).filter(i -> Double.isNaN(x[i])).toArray();
    double[] wanted = Arrays.stream(open).mapToDouble(i -> levels[i]).filter(p -> p != 0).toArray();
    double[] roots = Inversion.of(cdf, wanted, pass).high();
    int next = 0;
    for (int i : open) {
      x[i] = levels[i] == 0 ? Math.copySign(Double.POSITIVE_INFINITY, -levels[i]) : roots[next++];
    }
    return x;
  }

  /** What the quantile functions say, unchecked; NaN where they say nothing. */
  double[] claimed(double[] levels) {
    double[] x = new double[levels.length];
    if (quantile == null) {
      Arrays.fill(x, Double.NaN);
      return x;
    }
    int upper = 0;
    for (double level : levels) {
      upper += usesUpper(level) ? 1 : 0;
    }
    double[] p = new double[levels.length - upper];
    double[] q = new double[upper];
    for (int i = 0, low = 0, high = 0; i < x.length; i++) {
      if (usesUpper(levels[i])) {
        q[high++] = Unit.q(levels[i]);
      } else {
        p[low++] = Unit.p(levels[i]);
      }
    }
    double[] fromZero = cdf.call(quantile, p);
    double[] fromOne = cdf.call(upperQuantile, q);
    for (int i = 0, low = 0, high = 0; i < x.length; i++) {
      x[i] = usesUpper(levels[i]) ? fromOne[high++] : fromZero[low++];
    }
    return x;
  }

  private boolean usesUpper(double level) {
    return upperQuantile != null && Unit.nearOne(level);
  }
}
