package org.noncross.law;

import org.noncross.numeric.Extended;

/**
 * A family of nested rejection regions, one for each value: all that {@link ThresholdSearch} needs.
 */
interface Tails {
  /** The range of the values, which are extended. */
  Extended range();

  /** The event that the statistic is at least as extreme as the value. */
  Tail tail(double value);

  /**
   * A cheap, monotone approximation of the logarithm of its probability. It only steers the search.
   */
  double roughLogPvalue(double value);

  /** How the sample arises under the null. */
  Sampling sampling();

  /**
   * An atom of the statistic in this range of values, or NaN; see {@link TestStatistic#atomWithin}.
   */
  default double atomWithin(double low, double high) {
    return Double.NaN;
  }

  /** Whether the p-value may jump at values that {@link #atomWithin} does not know of. */
  default boolean mayJump() {
    return false;
  }
}
