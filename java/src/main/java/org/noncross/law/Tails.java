package org.noncross.law;

import org.noncross.numeric.Extended;

/** A family of nested events, one for each value: what a search for a threshold needs. */
interface Tails {
  /** The range of the values, which are extended. */
  Extended range();

  /** The event that the statistic is at least as extreme as the value. */
  Tail tail(double value);

  /** A cheap, monotone likeness of the logarithm of its probability. */
  double roughLogPvalue(double value);

  /** How the points behind the events arise. */
  Sampling sampling();

  /** See {@link TestStatistic#atomWithin}. */
  default double atomWithin(double low, double high) {
    return Double.NaN;
  }

  /** Whether the p-value may jump at values that {@link #atomWithin} does not know of. */
  default boolean mayJump() {
    return false;
  }
}
