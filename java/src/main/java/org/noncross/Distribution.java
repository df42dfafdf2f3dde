package org.noncross;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.noncross.distribution.Atoms;
import org.noncross.distribution.Cdf;
import org.noncross.distribution.Quantiles;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/**
 * A distribution, given by vectorised functions. Only the cdf is needed. The functions are called
 * on the caller's thread; the cdf is also asked for its limits at -Inf and Inf, where it may return
 * NaN. Instances are immutable.
 */
public final class Distribution {
  private final UnaryOperator<double[]> cdf;
  private final UnaryOperator<double[]> survival;
  private final UnaryOperator<double[]> quantile;
  private final UnaryOperator<double[]> upperQuantile;

  /** Empty for a continuous distribution, and null for a discrete one. */
  private final double[] atoms;

  private Distribution(
      UnaryOperator<double[]> cdf,
      UnaryOperator<double[]> survival,
      UnaryOperator<double[]> quantile,
      UnaryOperator<double[]> upperQuantile,
      double[] atoms) {
    this.cdf = cdf;
    this.survival = survival;
    this.quantile = quantile;
    this.upperQuantile = upperQuantile;
    this.atoms = atoms;
  }

  /** The continuous distribution with this cdf. */
  public static Distribution of(UnaryOperator<double[]> cdf) {
    return new Distribution(Objects.requireNonNull(cdf, "cdf"), null, null, null, new double[0]);
  }

  /** With a survival function, or null, which keeps the digits of the upper tail. */
  public Distribution survival(UnaryOperator<double[]> function) {
    return new Distribution(cdf, function, quantile, upperQuantile, atoms);
  }

  /** With the inverses of the cdf and of the survival function, either of which may be null. */
  public Distribution quantiles(UnaryOperator<double[]> lower, UnaryOperator<double[]> upper) {
    return new Distribution(cdf, survival, lower, upper, atoms);
  }

  /** As a discrete distribution: its cdf is a step function. */
  public Distribution discrete() {
    return new Distribution(cdf, survival, quantile, upperQuantile, null);
  }

  /** As a mixed distribution that jumps at these points; a discrete one stays discrete. */
  public Distribution atoms(double... points) {
    double[] checked = Checks.numbers("atoms", points).clone();
    return new Distribution(cdf, survival, quantile, upperQuantile, atoms == null ? null : checked);
  }

  Cdf cdf(String argument) {
    return new Cdf(argument, cdf, survival).withLimitsChecked();
  }

  Cdf continuousCdf(String argument) {
    if (!isContinuous()) {
      throw new BadInput(argument, "must be a continuous distribution here");
    }
    return cdf(argument);
  }

  Quantiles continuousQuantiles() {
    return new Quantiles(continuousCdf("dist"), quantile, upperQuantile);
  }

  boolean isContinuous() {
    return atoms != null && atoms.length == 0;
  }

  Atoms jumps(Cdf checked) {
    return atoms == null ? Atoms.discrete(checked) : Atoms.mixed(checked, atoms);
  }
}
