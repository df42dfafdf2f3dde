package org.noncross;

import java.util.stream.IntStream;
import org.noncross.inference.Bands;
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

  /**
   * The p-quantile of the data and its confidence interval: the first x at which the eCDF, the
   * upper limit and the lower limit reach p, in that order. The intervals for all p hold at once,
   * with the confidence of the band. An end that the data do not bound is infinite.
   */
  public double[] quantile(double p) {
    double[] wanted = {p};
    return IntStream.of(
            Bands.firstReaching(-1, ecdf, wanted)[0],
            Bands.firstReaching(upperStart, upper, wanted)[0],
            Bands.firstReaching(-1, lower, wanted)[0])
        .mapToDouble(
            k -> k < 0 ? Double.NEGATIVE_INFINITY : k < x.length ? x[k] : Double.POSITIVE_INFINITY)
        .toArray();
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
