package org.noncross.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a probability that is known by its logarithm, also where no double holds it. */
public final class LogText {
  private static final BigDecimal LN_10 = new BigDecimal("2.302585092994045684017991454684364");

  private LogText() {}

  /** With at most this many significant digits, as C's %g would: "0.25", "3.1e-1429". */
  public static String show(double logP, int digits) {
    if (!Double.isFinite(logP)) {
      return Double.isNaN(logP) ? "NaN" : "0";
    }
    // In decimals, since the digits are what is left of log10 p without its whole part.
    BigDecimal log10 = new BigDecimal(logP).divide(LN_10, MathContext.DECIMAL128);
    BigDecimal exponent = log10.setScale(0, RoundingMode.FLOOR);
    double leading = Math.pow(10, log10.subtract(exponent).doubleValue());
    BigDecimal mantissa = new BigDecimal(leading, new MathContext(digits));
    if (mantissa.compareTo(BigDecimal.TEN) >= 0) {
      mantissa = BigDecimal.ONE;
      exponent = exponent.add(BigDecimal.ONE);
    }
    if (exponent.doubleValue() >= -4) {
      return mantissa.scaleByPowerOfTen(exponent.intValue()).stripTrailingZeros().toPlainString();
    }
    return mantissa.stripTrailingZeros().toPlainString()
        + (exponent.doubleValue() > -10 ? "e-0" : "e-")
        + exponent.negate().toPlainString();
  }
}
