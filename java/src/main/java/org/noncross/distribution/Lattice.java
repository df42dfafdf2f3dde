package org.noncross.distribution;

import org.noncross.runtime.BadInput;

/**
 * The points origin + k step from first to last, either of which may be infinite. A step of 0
 * stands for every double, and so for any discrete distribution.
 *
 * @param perUnit if not 0, the whole number 1 / step. Points are then found by division, which
 *     gives the doubles that people type: 3 / 10 is 0.3, and 3 * 0.1 is not.
 */
public record Lattice(double origin, double step, double first, double last, double perUnit) {
  /** The whole numbers. */
  public static final Lattice INTEGERS = unbounded(1);

  /** Every double. */
  public static final Lattice DOUBLES = unbounded(0);

  private static Lattice unbounded(double step) {
    return new Lattice(0, step, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
  }

  /** From a user's numbers, which it checks. */
  public static Lattice of(double origin, double step, double first, double last) {
    if (!(Double.isFinite(origin) && step > 0 && Double.isFinite(step))) {
      throw new BadInput("dist", "must have a lattice with a finite origin and a positive step");
    }
    if (!(first <= last && first < Double.POSITIVE_INFINITY && last > Double.NEGATIVE_INFINITY)) {
      throw new BadInput("dist", "has no support: check its parameters");
    }
    return new Lattice(origin, step, first, last, 0);
  }

  double point(double k) {
    return step == 0 ? k : perUnit > 0 ? (origin * perUnit + k) / perUnit : origin + k * step;
  }

  /** The k of a point, which need not be whole. */
  double position(double x) {
    return step == 0 ? x : (x - origin) / step;
  }

  double nearest(double k) {
    return step == 0 ? k + 0.0 : Math.rint(k) + 0.0;
  }

  double floor(double k) {
    return step == 0 ? k + 0.0 : Math.floor(k) + 0.0;
  }

  /** The next k that a double can hold. */
  double next(double k) {
    return step == 0 ? Math.nextUp(k) + 0.0 : Math.max(k + 1, Math.nextUp(k));
  }

  double previous(double k) {
    return -next(-k) + 0.0;
  }
}
