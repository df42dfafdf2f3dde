package org.noncross.twosample;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.noncross.PlainWalk;
import org.noncross.statistic.Side;

/** The terms as the manual defines them, in doubles, and their law by the plain recursion. */
final class PlainTerms {
  private final Case test;
  private final int n;
  private final int m;
  private final int[] path;
  private final double[] logFactorials;

  PlainTerms(Case test) {
    this.test = test;
    n = test.x().length;
    m = test.y().length;
    path = test.path();
    logFactorials = new double[n + m + 1];
    Arrays.setAll(logFactorials, k -> Gamma.logGamma(k + 1));
  }

  /** The statistic; for mn, minus its logarithm. */
  double statistic() {
    double highest = 0;
    for (int s = 1; s < n + m; s++) {
      highest = Math.max(highest, term(s, path[s]));
    }
    return highest;
  }

  /** States less likely than the cutoff are dropped. */
  double pvalue(double cutoff) {
    double level = level();
    return level == 0 ? 1 : PlainWalk.solve(n, m, (s, c) -> term(s, c) >= level, cutoff)[1];
  }

  /** The same with nothing dropped, by counting orders in logarithms. */
  double logPvalue() {
    double level = level();
    double[] orders = new double[n + 1];
    double logP = Double.NEGATIVE_INFINITY;
    Arrays.fill(orders, 1, n + 1, logP);
    for (int s = 1, low = 0, high = 0; s < n + m && low <= high; s++) {
      high = Math.min(n, high + 1);
      for (int c = high; c > low; c--) {
        orders[c] = logSum(orders[c], orders[c - 1]);
      }
      low = Math.max(low, s - m);
      for (; low <= high && term(s, low) >= level; low++) {
        logP = logSum(logP, orders[low] + logChoose(n + m - s, n - low));
      }
      for (; low <= high && term(s, high) >= level; high--) {
        logP = logSum(logP, orders[high] + logChoose(n + m - s, n - high));
        orders[high] = Double.NEGATIVE_INFINITY;
      }
    }
    return logP - logChoose(n + m, n);
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
  }

  private double level() {
    return statistic() * (1 - (test.name().equals("mn") ? 1e-9 : 1e-11));
  }

  private double term(int s, int c) {
    if (path[s] < 0 || s == n + m) {
      return 0;
    }
    return Math.max(
        test.sides().contains(Side.GREATER) ? greater(n, m, s, c) : 0,
        test.sides().contains(Side.LESS) ? greater(m, n, s, s - c) : 0);
  }

  private double greater(int n, int m, int s, int c) {
    double d = ((double) c * m - (double) (s - c) * n) / n / m;
    double t = (double) s / (n + m);
    double rest = (double) (n + m - s) / (n + m);
    return switch (test.name()) {
      case "ks" -> d / Math.pow(t * rest, test.power());
      case "hc" -> d * Math.sqrt((double) n * m / (n + m) / (t * rest));
      case "mn" ->
          d > 0 ? -logTail(n, m, s, c) : -Math.log1p(-Math.exp(logTail(m, n, s, s - c + 1)));
      default -> d * t * t / (1 - t);
    };
  }

  private double logTail(int n, int m, int s, int c) {
    if (c > Math.min(n, s)) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (double k = c, term = 1; term > 1e-13; k++) {
      sum += term;
      term *= (n - k) / (k + 1) * (s - k) / (m - s + k + 1);
    }
    return logChoose(n, c) + logChoose(m, s - c) - logChoose(n + m, s) + Math.log(sum);
  }

  private double logChoose(int size, int k) {
    return logFactorials[size] - logFactorials[k] - logFactorials[size - k];
  }
}
