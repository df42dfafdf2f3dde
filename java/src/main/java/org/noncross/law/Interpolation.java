package org.noncross.law;

import org.noncross.engine.Boundary;
import org.noncross.numeric.Extended;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * The bands between those of two adjacent doubles. Where a statistic nears the largest value that
 * it can have, as "ks" does at 1, no double may stand for a given level, though a band does. The
 * value here is the share of the way from the wider band to the narrower.
 */
final class Interpolation implements Tails {
  private final Sampling sampling;
  private final Acceptance wide;
  private final Acceptance narrow;

  private Interpolation(Law law, double low) {
    int direction = law.range().direction();
    sampling = law.sampling;
    narrow = law.tail(low).acceptance();
    wide = law.tail(direction * Math.nextUp(direction * low)).acceptance();
  }

  /** The tail whose probability is the extended alpha, given the threshold for it. */
  static Tail tail(Law law, Threshold found, double alpha) {
    if (Double.isNaN(found.low())) {
      return law.tail(found.value());
    }
    Interpolation between = new Interpolation(law, found.low());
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
    double share = Math.min(1, range().plain(value));
    int n = wide.lower().size();
    return sampling.outside(
        new Acceptance(
            Boundary.lower(n, 0, between(wide.lower(), narrow.lower(), share)),
            Boundary.upper(n, 0, between(wide.upper(), narrow.upper(), share)),
            0,
            wide.last()));
  }

  private static double[] between(Boundary from, Boundary to, double share) {
    double[] bounds = from.toFolded();
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = Unit.between(bounds[i], to.at(i), share);
    }
    return bounds;
  }

  @Override
  public double roughLogPvalue(double value) {
    return range().log(value);
  }
}
