package org.noncross.distance;

import java.math.BigDecimal;
import java.math.MathContext;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Unit;

/** The classical finite sums, for where they are short. Each takes d and rest = 1 - d. */
final class FiniteSums {
  private FiniteSums() {}

  /**
   * ln P(D+ >= d), by the Birnbaum-Tingey sum: over the t = d + j / n below 1, (d / t)
   * P(Binomial(n, t) = j). The cdf t can get d ahead of the eCDF only at such a t, with exactly j
   * points before it. Given that, the ballot theorem makes d / t the probability that it is the
   * first time.
   */
  static double logOneSide(int n, double d, double rest) {
    return logSum(n, d, rest, false);
  }

  /**
   * ln P(V >= d), by Stephens' sum over the same t, which is complete for d >= 1/2. With k = n d,
   * its factor in place of d / t is (k^3 - (3 k + 2) j + 2 (k + 1) j t) / (n^2 t^3 (1 - t)).
   */
  static double logRange(int n, double d, double rest) {
    return logSum(n, d, rest, true);
  }

  /** Term j is a rational function times the chance of j points below t = d + j / n. */
  private static double logSum(int n, double d, double rest, boolean range) {
    double k = n * d;
    double largest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int j = 0; j < n; j++) {
      double before = k + j;
      double after = d < rest ? Math.fma(-n, d, n - j) : Math.fma(n, rest, -j);
      if (after <= 0) {
        break;
      }
      double logTerm = Binomial.logPmf(j, n, Unit.fold(before / n, after / n));
      double factor = k / before;
      if (range) {
        double cubic = k * k * k - (3 * k + 2) * j + 2 * (k + 1) * j * before / n;
        factor = cubic * n * n / (before * before * before);
        logTerm -= Math.log(after);
      }
      if (logTerm > largest) {
        sum = sum * Math.exp(largest - logTerm) + factor;
        largest = logTerm;
      } else {
        sum += factor * Math.exp(logTerm - largest);
      }
    }
    return largest + Math.log(sum);
  }

  /**
   * P(D+ < d) for n d < 20. By Abel's identity it is what the sum for crossing leaves out: n d
   * terms, which alternate and cancel up to 12 digits, so they are carried to 34.
   */
  static double oneSideStaying(int n, double d) {
    if (Math.fma(n, d, -1) <= 0) {
      return d * Math.exp((n - 1) * Elementary.log1p(d));
    }
    MathContext digits = MathContext.DECIMAL128;
    BigDecimal distance = new BigDecimal(d, digits);
    BigDecimal ways = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < n * d; i++) {
      BigDecimal beyond = distance.subtract(new BigDecimal(i).divide(new BigDecimal(n), digits));
      // BigDecimal takes no exponent from 1e9 on.
      BigDecimal base = BigDecimal.ONE.add(beyond);
      int exponent = n - i - 1;
      BigDecimal power = base.pow(3).pow(exponent / 3, digits).multiply(base.pow(exponent % 3));
      sum = sum.add(ways.multiply(beyond.pow(i, digits)).multiply(power, digits), digits);
      ways = ways.multiply(new BigDecimal(i - n)).divide(new BigDecimal(i + 1), digits);
    }
    return d * sum.doubleValue();
  }
}
