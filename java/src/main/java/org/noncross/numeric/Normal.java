package org.noncross.numeric;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, with relative accuracy in both tails. */
public final class Normal {
  private static final double ROOT_HALF = 0.7071067811865476;

  /** The square root of 1/2, less {@link #ROOT_HALF}. */
  private static final double ROOT_HALF_REST = -4.833646656726457e-17;

  private static final double DENSITY_AT_ZERO = 0.3989422804014327;

  /** From here on the tail underflows. */
  private static final double LAST_SCORE = 39;

  private Normal() {}

  /** The cdf at z, as a folded point ({@link Unit}), to about 1e-15 relative. */
  public static double cdf(double z) {
    return z <= 0 ? tail(-z) : -tail(z);
  }

  /** The score whose cdf is the folded point; infinite at the ends. */
  public static double quantile(double folded) {
    return Math.copySign(InverseErfc.value(2 * Math.abs(folded)) / ROOT_HALF, -folded) + 0.0;
  }

  /** The density at z. */
  public static double density(double z) {
    return DENSITY_AT_ZERO * Math.exp(-0.5 * z * z);
  }

  private static double tail(double z) {
    double x = z * ROOT_HALF;
    if (z < 2 || z > LAST_SCORE) {
      return 0.5 * Erfc.value(x);
    }
    // Far out, erfc magnifies the rounding of x by 2 x^2.
    double rounding = Math.fma(z, ROOT_HALF, -x) + z * ROOT_HALF_REST;
    return (0.5 - x * rounding) * Erfc.value(x);
  }
}
