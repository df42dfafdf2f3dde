package org.noncross.numeric;

/**
 * The number X of marked items among s drawn from n marked and m others. Probabilities are
 * logarithms, in the saddle-point form of {@link Poisson}, with an absolute error of about 1e-14 or
 * a few units in their last place.
 */
public record Hypergeometric(int n, int m) {
  /** The law of the number of unmarked items. */
  public Hypergeometric swapped() {
    return new Hypergeometric(m, n);
  }

  /** c less the mean of X, times n + m; exact. */
  public long excess(int s, int c) {
    return (long) c * (n + m) - (long) s * n;
  }

  /** ln P(X = c), for 0 < s < n + m. */
  public double logPmf(int s, int c) {
    if (c < 0 || c > n || c > s || s - c > m) {
      return Double.NEGATIVE_INFINITY;
    }
    int total = n + m;
    int rest = total - s;
    double shift = (double) excess(s, c) / total;
    double cells =
        cell(c, n, s, shift)
            + cell(s - c, m, s, -shift)
            + cell(n - c, n, rest, -shift)
            + cell(m - s + c, m, rest, shift);
    double margins =
        Poisson.stirlingError(n)
            + Poisson.stirlingError(m)
            + Poisson.stirlingError(s)
            + Poisson.stirlingError(rest)
            - Poisson.stirlingError(total);
    double above = width(n) * width(m) * width(s) * width(rest);
    double below = width(total) * width(c) * width(s - c) * width(n - c) * width(m - s + c);
    return margins - cells + 0.5 * Math.log(above / below);
  }

  /** What one cell of the two-by-two table takes off the logarithm; it is shift above its mean. */
  private double cell(int count, int row, int column, double shift) {
    double mean = (double) row * column / (n + m);
    // Undoes the rounding of the mean, which would cost shift units in the last place.
    double repair = Math.abs(shift) < mean ? (shift - (count - mean)) * shift / mean : 0;
    return count == 0
        ? mean
        : Poisson.deviance(count, mean) + repair + Poisson.stirlingError(count);
  }

  /** The square of the factor before the power in Stirling's formula. */
  private static double width(int count) {
    return count == 0 ? 1 : 2 * Math.PI * count;
  }

  /** ln P(X >= c), for 0 < s < n + m; near 0 it has the relative accuracy of the other tail. */
  public double logTail(int s, int c) {
    if (n == m && 2 * c == s + 1) {
      return -Math.log(2);
    }
    return 2 * excess(s, c) > n + m
        ? logFallingTail(s, c)
        : Elementary.log1p(-Math.exp(swapped().logFallingTail(s, s - c + 1)));
  }

  /** The variance of X among s draws. */
  public double variance(int s) {
    double total = n + m;
    return n / total * (m / total) * s * (total - s) / (total - 1);
  }

  /** P(X = c - 1) / P(X = c), for a c that is possible. */
  public double ratioBelow(int s, int c) {
    return (double) c * (m - s + c) / ((n - c + 1.0) * (s - c + 1.0));
  }

  /**
   * A lower bound on {@link #logTail} that costs one term: the first few terms of a falling tail
   * are each at least the last of them. It is short by about 1 where the variance is large.
   */
  public double logTailAtLeast(int s, int c) {
    double mean = (double) s * n / (n + m);
    int first = (int) Math.max(c, Math.ceil(mean));
    double variance = variance(s);
    int more = (int) (variance / (Math.sqrt(variance) + first - mean));
    return logPmf(s, first + more) + Math.log(more + 1);
  }

  /** From about the mean on, where the terms fall. */
  private double logFallingTail(int s, int c) {
    double sum = 1;
    double term = 1;
    for (double k = c; k < Math.min(n, s) && term > 1e-18 * sum; k++) {
      term *= (n - k) * (s - k) / ((k + 1) * (m - s + k + 1));
      sum += term;
    }
    return logPmf(s, c) + Math.log(sum);
  }
}
