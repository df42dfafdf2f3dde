package org.noncross.numeric;

/** log1p and expm1 from the JVM's intrinsic log and exp; on Java 17 its own are native calls. */
public final class Elementary {
  private Elementary() {}

  /** ln(1 + x), to about two units in the last place. */
  public static double log1p(double x) {
    double sum = 1 + x;
    // The quotient cancels the rounding of the sum.
    return sum == 1 || sum == Double.POSITIVE_INFINITY ? x : Math.log(sum) * (x / (sum - 1));
  }

  /** exp(x) - 1, to about three units in the last place. */
  public static double expm1(double x) {
    if (Math.abs(x) < 1e-3) {
      return x + x * x * (1. / 2 + x * (1. / 6 + x * (1. / 24 + x * (1. / 120))));
    }
    double power = Math.exp(x);
    return Math.abs(x) > 0.7 ? power - 1 : (power - 1) * (x / Math.log(power));
  }
}
