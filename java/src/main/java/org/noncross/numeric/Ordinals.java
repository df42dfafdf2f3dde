package org.noncross.numeric;

/** Numbers the doubles in order, so that bisection ends within 64 steps at any scale. */
public final class Ordinals {
  private Ordinals() {}

  /** The rank of x among the doubles; both zeros have rank 0. */
  public static long of(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return bits < 0 ? Long.MIN_VALUE - bits : bits;
  }

  /** The double of this rank. */
  public static double toDouble(long rank) {
    return Double.longBitsToDouble(rank < 0 ? Long.MIN_VALUE - rank : rank);
  }

  /** Whether no double lies strictly between low and high. */
  public static boolean adjacent(double low, double high) {
    return of(low) + 1 >= of(high);
  }

  /**
   * A point strictly inside a bracket that is not {@link #adjacent}: 0 if it is inside, else the
   * middle rank. Towards an infinite end it gallops, to meet no huge number without need.
   */
  public static double split(double low, double high) {
    if (low < 0 && high > 0) {
      return 0;
    }
    if (high == Double.POSITIVE_INFINITY) {
      return Math.min(Double.MAX_VALUE, low + Math.max(1, low * Math.max(1, low / 1024)));
    }
    if (low == Double.NEGATIVE_INFINITY) {
      return -split(-high, -low);
    }
    return toDouble(of(low) + (of(high) - of(low)) / 2);
  }
}
