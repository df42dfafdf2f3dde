package org.noncross.family;

import org.apache.commons.numbers.gamma.LogGamma;
import org.noncross.numeric.Elementary;

/**
 * Functions less their leading terms. Densities and likelihood equations are written in these, so
 * that the leading terms cancel on paper and not in floating point.
 */
final class Remainders {
  /** From here on the asymptotic series are exact to rounding. */
  private static final double ASYMPTOTIC = 15;

  private Remainders() {}

  /** exp(t) - 1 - t. */
  static double exp(double t) {
    if (Math.abs(t) > 0.25) {
      return t > 710 ? Double.POSITIVE_INFINITY : Math.exp(t) - 1 - t;
    }
    double w = t * t;
    double even = 1. / 720 + w * (1. / 40320 + w * (1. / 3628800 + w * (1. / 479001600)));
    double odd = 1. / 120 + w * (1. / 5040 + w * (1. / 362880 + w * (1. / 39916800)));
    return w * (0.5 + w * (1. / 24 + w * even) + t * (1. / 6 + w * odd));
  }

  /** ln(1 + u) - u. */
  static double log(double u) {
    if (Math.abs(u) > 0.5) {
      return Elementary.log1p(u) - u;
    }
    // ln(1 + u) = 2 atanh(v), whose first term 2 v is u - u v.
    double v = u / (2 + u);
    double sum = 0;
    double power = v * v;
    for (int k = 3; power > 1e-17 * v * v; k += 2) {
      sum += power / k;
      power *= v * v;
    }
    return v * (2 * sum - u);
  }

  /** ln Gamma(a) less Stirling's formula, (a - 1/2) ln a - a + ln(2 pi) / 2. */
  static double logGamma(double a) {
    if (a < ASYMPTOTIC) {
      return LogGamma.value(a) - (a - 0.5) * Math.log(a) + a - 0.5 * Math.log(2 * Math.PI);
    }
    double w = 1 / (a * a);
    return (1. / 12 - w * (1. / 360 - w * (1. / 1260 - w * (1. / 1680 - w / 1188)))) / a;
  }

  /** ln a - digamma(a), which is about 1 / (2 a). */
  static double digamma(double a) {
    return 0.5 / a + digammaBeyondFirst(a);
  }

  /** How far {@link #digamma} falls from a to a + step. */
  static double digammaFall(double a, double step) {
    return 0.5 / a * (step / (a + step)) + (digammaBeyondFirst(a) - digammaBeyondFirst(a + step));
  }

  /** ln a - digamma(a) - 1 / (2 a). */
  private static double digammaBeyondFirst(double a) {
    double sum = 0;
    double x = a;
    for (; x < ASYMPTOTIC; x++) {
      sum += 1 / x;
    }
    double w = 1 / (x * x);
    double late = 1. / 240 - w * (1. / 132 - w * (691. / 32760));
    double series = w * (1. / 12 - w * (1. / 120 - w * (1. / 252 - w * late)));
    return x == a ? series : series + (sum + Math.log(a / x) + 0.5 / x - 0.5 / a);
  }

  /** a^2 trigamma(a) - a, which falls from 1 to 1/2. */
  static double trigamma(double a) {
    double sum = 0;
    double x = a;
    for (; x < ASYMPTOTIC; x++) {
      sum += (a / x) * (a / x);
    }
    double w = 1 / (x * x);
    double series = 0.5 + (1. / 6 - w * (1. / 30 - w * (1. / 42 - w * (1. / 30 - w * 5 / 66)))) / x;
    return x == a ? series : sum + (a / x) * (a / x) * (x + series) - a;
  }
}
