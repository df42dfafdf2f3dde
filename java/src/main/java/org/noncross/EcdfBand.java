package org.noncross;

/**
 * A confidence band for an unknown cdf F: lower[k] <= F(t) <= upper[k] for x[k] <= t < x[k + 1].
 *
 * @param x the distinct values of the sample, ascending
 * @param ecdf the eCDF at each
 * @param upperStart the upper limit before x[0], where the lower limit is 0
 * @param threshold the value of the statistic that the band stands for
 * @param alternative the alternative in force, with defaults resolved
 * @param n the number of observations that were used
 */
public record EcdfBand(
    double[] x,
    double[] ecdf,
    double[] lower,
    double[] upper,
    double upperStart,
    double threshold,
    Alternative alternative,
    int n) {
  /** A band whose sample size is not known, and is given as 0. */
  public EcdfBand(
      double[] x,
      double[] ecdf,
      double[] lower,
      double[] upper,
      double upperStart,
      double threshold,
      Alternative alternative) {
    this(x, ecdf, lower, upper, upperStart, threshold, alternative, 0);
  }
}
