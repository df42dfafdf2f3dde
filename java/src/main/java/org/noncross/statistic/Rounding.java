package org.noncross.statistic;

import org.noncross.numeric.Unit;

/**
 * How far rounding may have moved a level of a user's cdf. Under a null with atoms, terms that
 * differ by no more than this explains are one value of the statistic.
 */
public final class Rounding {
  /** Relative to p. A running sum of 1e5 probabilities is off by 2e-12. */
  private static final double OF_LEVEL = 4e-12;

  /** Relative to 1 - p, at most: a survival function may know that far better. */
  private static final double OF_REST = 1e-6;

  private Rounding() {}

  /** The allowance at a folded level; 0 at 0 and at 1. */
  public static double at(double folded) {
    return Math.min(OF_LEVEL * Unit.p(folded), OF_REST * Unit.q(folded));
  }

  /** The folded level raised by this many allowances. */
  public static double moved(double folded, double allowances) {
    double step = allowances * at(folded);
    return Unit.fold(Unit.p(folded) + step, Unit.q(folded) - step);
  }

  /** Whether two folded levels differ by rounding alone. */
  public static boolean same(double a, double b) {
    return Math.abs(Unit.gap(a, b)) <= Math.max(at(a), at(b));
  }
}
