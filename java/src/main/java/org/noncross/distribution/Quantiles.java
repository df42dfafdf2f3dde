package org.noncross.distribution;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.noncross.family.Parametric;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Heap;

/**
 * The quantiles of a distribution, at folded probabilities. A quantile function is used as far as
 * the cdf confirms it, and the cdf is inverted elsewhere.
 *
 * @param quantile null to invert the cdf, in which case 0 and 1 become -Inf and Inf; it may leave
 *     any probability to the cdf by returning NaN
 * @param upperQuantile the inverse of the survival function, or null
 */
public record Quantiles(
    Cdf cdf, UnaryOperator<double[]> quantile, UnaryOperator<double[]> upperQuantile) {
  static final Quantiles UNIFORM = new Quantiles(Cdf.UNIFORM, UnaryOperator.identity(), null);

  /** A quantile function is checked at about this many of the cdf values, to this accuracy. */
  private static final int CHECKED = 32;

  private static final double SLACK = 1e-6;

  /** The functions of a member of a family that the engine knows. */
  public static Quantiles of(Parametric member) {
    return new Quantiles(
        new Cdf("dist", new Cdf.OfMember(member), x -> Cdf.mapped(member.cdf(x), Unit::q)),
        p -> Cdf.mapped(p, each -> member.quantile(Unit.fold(each))),
        q -> Cdf.mapped(q, each -> member.quantile(Unit.reflect(Unit.fold(each)))));
  }

  /** The quantile of each folded cdf value. */
  public double[] at(double[] cdfValues) {
    double[] x = claimed(cdfValues);
    int[] checked =
        IntStream.iterate(0, i -> i < x.length, i -> i + 1 + x.length / CHECKED)
            .filter(i -> cdfValues[i] != 0 && !Double.isNaN(x[i]))
            .toArray();
    double[] values = cdf.at(Arrays.stream(checked).mapToDouble(i -> x[i]).toArray());
    for (int k = 0; k < checked.length; k++) {
      if (Math.abs(Unit.gap(values[k], cdfValues[checked[k]])) > SLACK) {
        Arrays.setAll(x, i -> cdfValues[i] == 0 ? x[i] : Double.NaN);
      }
    }
    return solved(cdfValues, x, false);
  }

  /**
   * The limits of a band where a cdf with jumps is continuous. Only the cdf is trusted with them.
   */
  double[] ofMixed(DoubleStream wanted, boolean lower) {
    double[] cdfValues = wanted.toArray();
    double[] ends = cdfValues.length == 0 ? cdfValues : claimed(new double[] {Unit.ZERO, Unit.ONE});
    double[] x = new double[cdfValues.length];
    Arrays.setAll(
        x, i -> cdfValues[i] == 0 ? ends[Unit.nearOne(cdfValues[i]) ? 1 : 0] : Double.NaN);
    return solved(cdfValues, x, lower);
  }

  /** Fills in the NaNs with the first points that reach the cdf values, or that pass them. */
  private double[] solved(double[] cdfValues, double[] x, boolean pass) {
    int[] open = IntStream.range(0, x.length).filter(i -> Double.isNaN(x[i])).toArray();
    double[] wanted =
        Arrays.stream(open).mapToDouble(i -> cdfValues[i]).filter(p -> p != 0).toArray();
    double[] roots = invert(cdf, wanted, pass).high();
    int next = 0;
    for (int i : open) {
      x[i] =
          cdfValues[i] == 0
              ? Math.copySign(Double.POSITIVE_INFINITY, -cdfValues[i])
              : roots[next++];
    }
    return x;
  }

  /** What the quantile functions say, unchecked; NaN where they say nothing. */
  double[] claimed(double[] cdfValues) {
    double[] x = new double[cdfValues.length];
    if (quantile == null) {
      Arrays.fill(x, Double.NaN);
      return x;
    }
    int upper = 0;
    for (double cdfValue : cdfValues) {
      upper += usesUpper(cdfValue) ? 1 : 0;
    }
    double[] p = new double[cdfValues.length - upper];
    double[] q = new double[upper];
    for (int i = 0, low = 0, high = 0; i < x.length; i++) {
      if (usesUpper(cdfValues[i])) {
        q[high++] = Unit.q(cdfValues[i]);
      } else {
        p[low++] = Unit.p(cdfValues[i]);
      }
    }
    double[] fromZero = cdf.call(quantile, p);
    double[] fromOne = cdf.call(upperQuantile, q);
    for (int i = 0, low = 0, high = 0; i < x.length; i++) {
      x[i] = usesUpper(cdfValues[i]) ? fromOne[high++] : fromZero[low++];
    }
    return x;
  }

  private boolean usesUpper(double cdfValue) {
    return upperQuantile != null && Unit.nearOne(cdfValue);
  }

  /**
   * For each folded cdf value, the adjacent doubles between which the cdf passes it.
   *
   * @param includeEqual whether points with exactly that cdf value belong to the low end
   */
  static Brackets invert(Cdf cdf, double[] cdfValues, boolean includeEqual) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 8L) * cdfValues.length);
    // A cdf value near 1 is met on the scale p - 1, which is the folded point itself.
    Brackets brackets = new Brackets(cdfValues, includeEqual);
    for (int i = 0; i < cdfValues.length; i++) {
      double start = Unit.nearOne(cdfValues[i]) ? -1 : 0;
      brackets.start(i, Double.NEGATIVE_INFINITY, start, Double.POSITIVE_INFINITY, start + 1);
    }
    try {
      brackets.solve(
          (items, x) -> {
            double[] values = cdf.at(x);
            for (int k = 0; k < values.length; k++) {
              values[k] =
                  Unit.nearOne(cdfValues[items[k]]) ? -Unit.q(values[k]) : Unit.p(values[k]);
            }
            return values;
          },
          true);
    } catch (Brackets.NotMonotone e) {
      throw cdf.falls(e.where);
    }
    return brackets;
  }
}
