package org.noncross.law;

import org.noncross.engine.Boundary;
import org.noncross.numeric.Extended;
import org.noncross.statistic.Acceptance;

/**
 * The bands between those of two adjacent doubles. Where a statistic nears the largest value that
 * it can have, as "ks" does at 1, no double may stand for a given significance level, though a band
 * does. The value here is the share of the way from the wider band to the narrower.
 */
final class InterpolatedBands implements Tails {
  private final Sampling sampling;
  private final Acceptance wide;
  private final Acceptance narrow;

  private InterpolatedBands(Law law, double lessExtreme) {
    int direction = law.range().direction();
    sampling = law.sampling;
    narrow = law.tail(lessExtreme).acceptance();
    wide = law.tail(direction * Math.nextUp(direction * lessExtreme)).acceptance();
  }

  /** The tail whose probability is the extended alpha, given the threshold for it. */
  static Tail tail(Law law, Threshold found, double alpha) {
    if (Double.isNaN(found.lessExtreme())) {
      return law.tail(found.value());
    }
    InterpolatedBands between = new InterpolatedBands(law, found.lessExtreme());
    return between.tail(ThresholdSearch.find(between, alpha).value());
  }

  @Override
  public Extended range() {
    return Extended.SMALL;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public Tail tail(double value) {
    double logShare = Math.min(0, range().log(value));
    Boundary lower = Boundary.between(wide.lower(), narrow.lower(), logShare);
    Boundary upper =
        Boundary.between(wide.upper().reflected(), narrow.upper().reflected(), logShare);
    return sampling.outside(new Acceptance(lower, upper.reflected(), 0, wide.last()));
  }

  @Override
  public double roughLogPvalue(double value) {
    return range().log(value);
  }
}
