package org.noncross.statistic;

import org.noncross.numeric.Unit;

/**
 * How far rounding may have moved a level of a user's cdf. Under a null with atoms, terms that
 * differ by no more than this explains are one value of the statistic.
 */
public enum Rounding {
  /** The upper half comes from a survival function, and has digits of its own. */
  WITH_SURVIVAL(4e-12),
  /** The upper half is 1 minus the cdf, but its last few digits are still given some weight. */
  CDF_ALONE(1e-6);

  /** Relative to p. A running sum of 1e5 probabilities is off by 2e-12. */
  public static final double OF_LEVEL = 4e-12;

  /** Relative to 1 - p. */
  private final double ofRest;

  Rounding(double ofRest) {
    this.ofRest = ofRest;
  }

  /** The allowance at a folded level; 0 at 0 and at 1. */
  public double at(double folded) {
    return Math.min(OF_LEVEL * Unit.p(folded), ofRest * Unit.q(folded));
  }

  /** The folded level raised by this many allowances. */
  public double moved(double folded, double allowances) {
    double step = allowances * at(folded);
    return Unit.fold(Unit.p(folded) + step, Unit.q(folded) - step);
  }

  /** Whether two folded levels differ by rounding alone. */
  public boolean same(double a, double b) {
    return Math.abs(Unit.gap(a, b)) <= Math.max(at(a), at(b));
  }
}
