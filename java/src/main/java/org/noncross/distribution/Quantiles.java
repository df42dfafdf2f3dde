package org.noncross.distribution;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Checks;

/**
 * Carries folded points to a distribution's own scale.
 *
 * @param quantile null to invert the cdf, in which case 0 and 1 become -Inf and Inf
 * @param upperQuantile the inverse of the survival function, or null
 */
public record Quantiles(
    Cdf cdf, UnaryOperator<double[]> quantile, UnaryOperator<double[]> upperQuantile) {

  /** The quantile of each folded point. */
  public double[] at(double[] levels) {
    if (quantile == null) {
      double[] x = cdf.brackets(levels, false, true).high();
      for (int i = 0; i < x.length; i++) {
        x[i] = levels[i] == 0 ? Math.copySign(Double.POSITIVE_INFINITY, -levels[i]) : x[i];
      }
      return x;
    }
    double[] fromZero =
        call(quantile, Arrays.stream(levels).filter(x -> !usesUpper(x)).map(Unit::p).toArray());
    double[] fromOne =
        call(upperQuantile, Arrays.stream(levels).filter(this::usesUpper).map(Unit::q).toArray());
    double[] x = new double[levels.length];
    for (int i = 0, low = 0, high = 0; i < x.length; i++) {
      x[i] = usesUpper(levels[i]) ? fromOne[high++] : fromZero[low++];
    }
    return x;
  }

  private boolean usesUpper(double level) {
    return upperQuantile != null && Unit.nearOne(level);
  }

  private double[] call(UnaryOperator<double[]> function, double[] p) {
    return p.length == 0 ? p : Checks.returned(cdf.argument(), function.apply(p.clone()), p);
  }
}
