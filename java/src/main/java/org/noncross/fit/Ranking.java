package org.noncross.fit;

import org.noncross.law.Sampling;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.ExtremeSearch;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.Scope;
import org.noncross.statistic.TermStatistic;
import org.noncross.statistic.TestStatistic;

/**
 * A statistic as an order on samples. Its values are signed so that larger ones are more extreme.
 *
 * @param onAtoms whether the null has atoms, so that a run may tie with the data
 */
record Ranking(TestStatistic statistic, Scope scope, boolean onAtoms) {
  /** Values that agree to this are one atom of the statistic, rounded in two ways. */
  private static final double SAME_VALUE = 1e-12;

  /** Equal counts have equal statistics only as far as a numerical fit to cells converges. */
  private static final double SAME_COUNTS = 1e-6;

  /** Where the fit is perfect, a statistic that should be 0 is no larger than this. */
  private static final double PERFECT = 1e-10;

  /** The most extreme term, with its signed value. */
  Extreme extreme(LazySample sample) {
    Extreme extreme = ExtremeSearch.of(statistic, scope, sample);
    return extreme.withValue(direction() * extreme.value());
  }

  /** The statistic as users see it. */
  double plain(double value) {
    return statistic.range().plain(direction() * value);
  }

  /** The largest value that ties with this one. */
  double reach(double value) {
    if (Double.isInfinite(value)) {
      return value;
    }
    return onAtoms
        ? value + SAME_COUNTS * Math.abs(value) + (direction() > 0 ? PERFECT : 0)
        : value + SAME_VALUE * Math.abs(value);
  }

  /** The samples whose value is at most this {@link #reach}, but for rounding. */
  Acceptance bandUpTo(double reach, Sampling sampling) {
    TermStatistic terms = statistic.withBounds("band");
    double from = Math.max(reach, -Double.MAX_VALUE);
    double margin = SAME_VALUE * (from == 0 ? 2 : Math.abs(from));
    double past = Math.max(from + margin, direction() * terms.past(direction() * from));
    return sampling.limits(terms, scope, direction() * past);
  }

  private int direction() {
    return statistic.range().direction();
  }
}
