package org.noncross.runtime;

import java.math.BigDecimal;
import java.math.MathContext;

/** Decimal rounding of doubles. */
public final class Digits {
  private Digits() {}

  /** The double nearest to x with so many significant digits. NaN and the infinities stay. */
  public static double round(double x, int digits) {
    return Double.isFinite(x) ? new BigDecimal(x, new MathContext(digits)).doubleValue() : x;
  }
}
