package org.noncross.plot;

import java.util.Arrays;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * A sorted sample beside its null and the band of its test. A datum is known by its rank, counted
 * from 0 in ascending order of the cdf, so a frequency table is never expanded.
 *
 * @param data the values as they were given, with neglog10 too, and the null's cdf at each
 * @param band bounds on the uniforms behind all n points, which with a total are more than the data
 */
public record Comparison(Placement data, Marginal marginal, Acceptance band) {
  /** The sample size. */
  public int n() {
    return band.lower().size();
  }

  /** The row of the data that holds a rank. */
  int row(int rank) {
    int[] cumulative = data.cumulative();
    return cumulative == null ? rank : Prefix.length(cumulative.length, r -> cumulative[r] <= rank);
  }

  double value(int rank) {
    return data.x()[row(rank)];
  }

  /** The null's folded cdf at a datum. */
  double cdf(int rank) {
    return data.at()[row(rank)];
  }

  /** Whether a datum is so small that the test rejects. */
  private boolean isBelow(int rank) {
    double bound = band.lower().at(rank);
    return Unit.p(bound) > 0 && !Unit.less(bound, cdf(rank));
  }

  /** Whether a datum is so large that the test rejects. */
  boolean isAbove(int rank) {
    double bound = band.upper().at(rank);
    return Unit.q(bound) > 0 && !Unit.less(data.before()[row(rank)], bound);
  }

  boolean isOutside(int rank) {
    return isBelow(rank) || isAbove(rank);
  }

  /**
   * The last rank from this one on that has the same row and lies on the same side of the band.
   * Within a row, those above the band come first and those below it last.
   */
  int lastAlike(int rank) {
    if (data.cumulative() == null) {
      return rank;
    }
    boolean below = isBelow(rank);
    boolean above = isAbove(rank);
    int rest = data.cumulative()[row(rank)] - rank;
    return rank
        - 1
        + Prefix.length(rest, k -> isBelow(rank + k) == below && isAbove(rank + k) == above);
  }

  /** The fraction of the data that is outside the band. */
  double shareOutside() {
    long outside = 0;
    for (int rank = 0, last; rank < data.size(); rank = last + 1) {
      last = lastAlike(rank);
      outside += isOutside(rank) ? last + 1 - rank : 0;
    }
    return (double) outside / data.size();
  }

  /** The smallest values that the band accepts at these ranks. */
  double[] lowerLimits(int[] ranks) {
    return marginal.lowerLimits(Arrays.stream(ranks).mapToDouble(band.lower()::at).toArray());
  }

  /** The largest values that the band accepts at these ranks. */
  double[] upperLimits(int[] ranks) {
    return quantiles(Arrays.stream(ranks).mapToDouble(band.upper()::at).toArray());
  }

  /** The first values at which the null's cdf reaches these folded probabilities. */
  double[] quantiles(double[] probabilities) {
    return marginal.upperLimits(probabilities);
  }
}
