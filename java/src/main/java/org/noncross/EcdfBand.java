package org.noncross;

import org.noncross.runtime.Records;

/**
 * A confidence band for an unknown cdf F: {@code lower[k] <= F(t) <= upper[k]} for {@code x[k] <= t
 * < x[k + 1]}.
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

  @Override
  public boolean equals(Object other) {
    return Records.equal(this, other);
  }

  @Override
  public int hashCode() {
    return Records.hash(this);
  }

  @Override
  public String toString() {
    return Records.show(this);
  }
}
