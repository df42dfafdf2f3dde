package org.noncross.statistic;

import org.noncross.numeric.Unit;

/**
 * How far rounding may have moved a value of a user's cdf. Under a null with atoms, terms that
 * differ by no more than this explains are one value of the statistic.
 */
public enum Rounding {
  /** The upper half comes from a survival function, and has digits of its own. */
  WITH_SURVIVAL(4e-12),
  /** The upper half is 1 minus the cdf, but its last few digits are still given some weight. */
  CDF_ALONE(1e-6);

  /** The tolerance relative to p. A running sum of 1e5 probabilities is off by 2e-12. */
  public static final double TOLERANCE = 4e-12;

  /** The tolerance relative to 1 - p. */
  private final double upperTolerance;

  Rounding(double upperTolerance) {
    this.upperTolerance = upperTolerance;
  }

  /** The absolute tolerance at a folded cdf value; 0 at 0 and at 1. */
  public double at(double folded) {
    return Math.min(TOLERANCE * Unit.p(folded), upperTolerance * Unit.q(folded));
  }

  /** The folded cdf value, increased by this multiple of its tolerance. */
  public double moved(double folded, double tolerances) {
    double step = tolerances * at(folded);
    return Unit.fold(Unit.p(folded) + step, Unit.q(folded) - step);
  }

  /** Whether two folded cdf values differ by rounding alone. */
  public boolean same(double a, double b) {
    return Math.abs(Unit.gap(a, b)) <= Math.max(at(a), at(b));
  }
}
