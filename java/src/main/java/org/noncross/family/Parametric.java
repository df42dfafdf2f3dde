package org.noncross.family;

import java.util.Map;

/** One member of a {@link Family}. Probabilities are folded points. */
public abstract sealed class Parametric permits ContinuousMember, UniformMember, CountMember {
  final Parameters parameters;

  Parametric(Parameters parameters) {
    this.parameters = parameters;
  }

  /** P(X &lt;= x), for any x but NaN. */
  public abstract double cdf(double x);

  /** The cdf at each point, in a new array. */
  public final double[] cdf(double[] x) {
    double[] folded = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      folded[i] = cdf(x[i]);
    }
    return folded;
  }

  /** The smallest point of the support at which the cdf reaches the folded point. */
  public abstract double quantile(double folded);

  /** The lower end of the support, which may be infinite. */
  public final double lower() {
    return quantile(0.0);
  }

  /** The upper end of the support, which may be infinite. */
  public final double upper() {
    return quantile(-0.0);
  }

  /** The family. */
  public final Family family() {
    return parameters.family();
  }

  /** Whether all the mass lies on {@link #origin} plus 0, 1, 2 and so on. */
  public final boolean isDiscrete() {
    return family().isDiscrete();
  }

  /** The first point of a discrete member's lattice. */
  public final double origin() {
    return parameters.shift();
  }

  /**
   * The parameters under a host's names, in its order. R has no names for SciPy's loc and scale in
   * most families, so these are added as "shift" and "stretch" where they matter. SciPy cannot name
   * the Poisson limit of the negative binomial, so "mu" is added to its n = Inf and p = 1.
   */
  public final Map<String, Double> parameters(Spelling spelling) {
    return spelling == Spelling.R ? parameters.inR() : parameters.inScipy();
  }

  /**
   * Whether the parameters seem to have been estimated from these very data, which are sorted. It
   * is true for fewer than one in a thousand samples from this member, and never for a discrete
   * one.
   */
  public final boolean isOwnEstimate(double[] sorted) {
    return OwnEstimate.test(this, sorted);
  }

  /** A phrase such as "normal with mean 10 and sd 1.5", to seven significant digits. */
  public final String description() {
    return description(7);
  }

  /** That phrase, to so many significant digits. */
  public final String description(int digits) {
    return parameters.description(digits);
  }

  @Override
  public final String toString() {
    return description();
  }
}
