package org.noncross;

/** Which probability to return, and on which scale. Each has its own relative accuracy. */
public enum Quantity {
  /** The probability that every bound holds. */
  NON_CROSSING,
  /** The probability that some bound is broken. */
  CROSSING,
  /** The natural logarithm of {@link #NON_CROSSING}. */
  LOG_NON_CROSSING,
  /** The natural logarithm of {@link #CROSSING}. */
  LOG_CROSSING;

  /** The quantity that two flags select. */
  public static Quantity of(boolean crossing, boolean log) {
    return values()[(crossing ? 1 : 0) + (log ? 2 : 0)];
  }

  boolean crossing() {
    return this == CROSSING || this == LOG_CROSSING;
  }

  boolean log() {
    return this == LOG_NON_CROSSING || this == LOG_CROSSING;
  }
}
