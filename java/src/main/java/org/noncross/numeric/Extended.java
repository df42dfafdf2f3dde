package org.noncross.numeric;

/**
 * The range of a statistic, and how one double holds its values where they would overflow or
 * underflow. Such an <i>extended</i> value is the number itself in the ordinary range, and beyond
 * that a linear function of its logarithm. The order is kept, so a search needs to know nothing of
 * this.
 */
public enum Extended {
  /** Numbers that need no extension. */
  PLAIN,
  /** Numbers that may be too large for a double, of either sign. */
  LARGE,
  /** Probabilities that may be too small for a double; those are held as negative numbers. */
  SMALL;

  private static final double PIVOT = 1e290;
  private static final double LOG_PIVOT = Math.log(PIVOT);
  private static final double LOG_MIN_NORMAL = Math.log(Double.MIN_NORMAL);

  /** 1 if large values of a statistic with this range are extreme, -1 if small ones are. */
  public int direction() {
    return this == SMALL ? -1 : 1;
  }

  /** The extended form of a double. */
  public double of(double x) {
    return switch (this) {
      case PLAIN -> x;
      case LARGE -> Math.abs(x) <= PIVOT ? x : Math.copySign(ofLog(Math.log(Math.abs(x))), x);
      case SMALL -> x >= Double.MIN_NORMAL ? x : ofLog(Math.log(Math.max(x, 0)));
    };
  }

  /** The extended form of the positive number with this logarithm. */
  public double ofLog(double log) {
    if (this == LARGE && log > LOG_PIVOT) {
      return PIVOT * (1 + (log - LOG_PIVOT));
    }
    return this == SMALL && log < LOG_MIN_NORMAL ? log - LOG_MIN_NORMAL : Math.exp(log);
  }

  /** The logarithm of the magnitude of an extended number. */
  public double log(double extended) {
    if (isOrdinary(extended)) {
      return Math.log(Math.abs(extended));
    }
    return this == LARGE
        ? LOG_PIVOT + (Math.abs(extended) / PIVOT - 1)
        : LOG_MIN_NORMAL + Math.min(extended, 0);
  }

  /** The nearest double, which may be infinite or 0. */
  public double plain(double extended) {
    if (isOrdinary(extended)) {
      return extended;
    }
    double magnitude = Math.exp(log(extended));
    return this == LARGE ? Math.copySign(magnitude, extended) : magnitude;
  }

  private boolean isOrdinary(double extended) {
    return switch (this) {
      case PLAIN -> true;
      case LARGE -> !(Math.abs(extended) > PIVOT);
      case SMALL -> !(extended < Double.MIN_NORMAL);
    };
  }
}
