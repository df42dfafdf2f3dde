package org.noncross.law;

import java.util.function.DoubleFunction;
import org.noncross.numeric.Extended;
import org.noncross.statistic.Acceptance;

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

  /** Whether the probabilities come from a formula, and so cost next to nothing. */
  default boolean hasFormula() {
    return false;
  }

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

  /**
   * Regions that grow with a number in [0, 1], which may be as small as an extended probability.
   */
  record Growing(Sampling sampling, DoubleFunction<Acceptance> bands) implements Tails {
    @Override
    public Extended range() {
      return Extended.SMALL;
    }

    @Override
    public Tail tail(double value) {
      return sampling.outside(bands.apply(value));
    }

    @Override
    public double roughLogPvalue(double value) {
      return range().log(value);
    }
  }
}
