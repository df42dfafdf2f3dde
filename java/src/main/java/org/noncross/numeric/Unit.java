package org.noncross.numeric;

/**
 * Points of [0, 1] that keep their digits at both ends. A <i>folded</i> point is one double: p
 * itself up to 1/2, and beyond that minus its distance from 1, so that 1 - 1e-20 is -1e-20 and 1 is
 * -0.0.
 */
public final class Unit {
  /** The folded point 0. */
  public static final double ZERO = 0.0;

  /** The folded point 1. */
  public static final double ONE = -0.0;

  private Unit() {}

  /** Folds p, clipped to [0, 1]. This is exact. */
  public static double fold(double p) {
    return fold(p, 1 - p);
  }

  /** Folds a point from p and q = 1 - p, of which only the smaller need be accurate. */
  public static double fold(double p, double q) {
    if (p <= 0.5) {
      return p > 0 ? p : ZERO;
    }
    return q >= 0.5 ? 0.5 : q > 0 ? -q : ONE;
  }

  /** Folds every p into a new array. */
  public static double[] fold(double[] p) {
    double[] folded = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      folded[i] = fold(p[i]);
    }
    return folded;
  }

  /** Whether the folded point is held as a distance from 1. */
  public static boolean nearOne(double x) {
    return Double.doubleToRawLongBits(x) < 0;
  }

  /** The distance of a folded point from 0. */
  public static double p(double x) {
    return nearOne(x) ? 1 + x : x;
  }

  /** The distance of a folded point from 1. */
  public static double q(double x) {
    return nearOne(x) ? -x : 1 - x;
  }

  /** The folded point 1 - p. */
  public static double reflect(double x) {
    return -x;
  }

  /** Turns the points of a sorted sample into those of its reflection, in place. */
  public static double[] reflectAll(double[] x) {
    for (int low = 0, high = x.length - 1; low <= high; low++, high--) {
      double swapped = x[low];
      x[low] = reflect(x[high]);
      x[high] = reflect(swapped);
    }
    return x;
  }

  /** Whether one folded point lies before another. */
  public static boolean less(double x, double y) {
    return nearOne(x) == nearOne(y) ? x < y : nearOne(y) && x - y != 1;
  }

  /** How far the folded point y lies after x. */
  public static double gap(double x, double y) {
    return nearOne(x) == nearOne(y) ? y - x : p(y) - p(x);
  }

  /** The difference i/n - p, to the accuracy of the folded point. */
  public static double below(int i, int n, double x) {
    return (double) (nearOne(x) ? i - n : i) / n - x;
  }

  /** The folded point whose logit is that of p plus the step. */
  static double shifted(double p, double q, double step) {
    if (Math.abs(step) < 0.5) {
      double growth = Elementary.expm1(step);
      double change = p * q * growth / (1 + p * growth);
      return fold(p + change, q - change);
    }
    double shrink = Math.exp(-Math.abs(step));
    double a = step < 0 ? p * shrink : p;
    double b = step < 0 ? q : q * shrink;
    return fold(a / (a + b), b / (a + b));
  }

  /** Whether x is at least y, but for rounding noise in a user's function. */
  public static boolean nearlyAtLeast(double x, double y) {
    return Brackets.nearlyAtLeast(p(x), p(y));
  }

  /** The folded point that lies this fraction of the way from x to y. */
  public static double between(double x, double y, double fraction) {
    return fold(p(x) + fraction * (p(y) - p(x)), q(x) + fraction * (q(y) - q(x)));
  }
}
