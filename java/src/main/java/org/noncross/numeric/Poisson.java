package org.noncross.numeric;

/**
 * Poisson probabilities with relative accuracy at any mean, by the saddle-point form of C. Loader,
 * "Fast and accurate computation of binomial probabilities" (2000). The textbook exp(k ln m - m -
 * ln k!) keeps only nine digits at a mean of 1e6.
 */
public final class Poisson {
  private static final double[] SMALL_STIRLING_ERRORS = smallStirlingErrors(64);

  private Poisson() {}

  /** P(X = k), for k >= 0. */
  public static double pmf(int k, double mean) {
    if (k == 0 || k <= 3 && mean < 700) {
      // No rounded constant enters here, so that its bias cannot build up over many short steps.
      double p = Math.exp(-mean);
      for (int j = 1; j <= k; j++) {
        p = p * mean / j;
      }
      return p;
    }
    return Math.exp(-stirlingError(k) - deviance(k, mean)) / Math.sqrt(2 * Math.PI * k);
  }

  /** Writes P(X = k) for from <= k < to, starting at out[offset]. */
  public static void fill(double mean, int from, int to, double[] out, int offset) {
    if (from >= to) {
      return;
    }
    // Outward from the largest entry, so that underflow loses only what is negligible.
    int peak = (int) Math.max(from, Math.min(to - 1, mean));
    int shift = offset - from;
    double atPeak = pmf(peak, mean);
    out[shift + peak] = atPeak;
    // Two entries for each division and each dependent multiplication.
    double p = atPeak;
    double k = peak + 1;
    int i = shift + peak + 1;
    for (; i + 1 < shift + to; i += 2, k += 2) {
      double both = mean / (k * (k + 1));
      out[i] = p * (both * (k + 1));
      p *= both * mean;
      out[i + 1] = p;
    }
    if (i < shift + to) {
      out[i] = p * (mean / k);
    }
    double inverse = 1 / mean;
    p = atPeak;
    k = peak;
    for (i = shift + peak - 1; i > offset; i -= 2, k -= 2) {
      double ratio = k / mean;
      out[i] = p * ratio;
      p *= ratio * (ratio - inverse);
      out[i - 1] = p;
    }
    if (i == offset) {
      out[i] = p * (k / mean);
    }
  }

  /** k ln(k / mean) + mean - k: minus the logarithm of the Chernoff bound at k. */
  public static double deviance(double k, double mean) {
    double v = (k - mean) / (k + mean);
    if (Math.abs(v) < 0.25) {
      // ln(k / mean) = 2 atanh(v), whose first term cancels against k - mean.
      double w = v * v;
      double tail = 0;
      if (w > 1e-4) {
        double high = 1. / 19 + w * (1. / 21 + w * (1. / 23 + w * (1. / 25 + w * (1. / 27))));
        tail = 1. / 11 + w * (1. / 13 + w * (1. / 15 + w * (1. / 17 + w * high)));
      }
      double series = 1. / 3 + w * (1. / 5 + w * (1. / 7 + w * (1. / 9 + w * tail)));
      return v * ((k - mean) + 2 * k * w * series);
    }
    if (k == 0) {
      return mean;
    }
    double log = mean > 1e-290 ? Math.log(k / mean) : Math.log(k) - Math.log(mean);
    return k * log + (mean - k);
  }

  /**
   * A distance a such that a Poisson process with this mean at its end ever runs a or more behind
   * its mean with probability at most exp(-depth) (Doob's inequality).
   */
  public static double shortfall(double mean, double depth) {
    // Bernstein's bound: the deviance at mean - a is at least a^2 / (2 (mean - a / 3)).
    return Math.sqrt(depth * (depth / 9 + 2 * mean)) - depth / 3;
  }

  /** As {@link #shortfall}, for running ahead of the mean. */
  public static double excess(double mean, double depth) {
    if (mean == 0) {
      return 0;
    }
    // Bernstein's bound, then one Newton step on the convex deviance, which stays above its root.
    double k = mean + depth / 3 + Math.sqrt(depth * (depth / 9 + 2 * mean));
    double slope = Math.log(k / Math.max(mean, 1e-290));
    return Math.min(k, (depth + k - mean) / slope) - mean;
  }

  /** ln k! minus Stirling's formula for it, for k >= 1. */
  static double stirlingError(int k) {
    return k < SMALL_STIRLING_ERRORS.length ? SMALL_STIRLING_ERRORS[k] : stirlingSeries(k);
  }

  private static double stirlingSeries(int k) {
    double r = 1.0 / k;
    double w = r * r;
    return r * (1. / 12 - w * (1. / 360 - w * (1. / 1260 - w * (1. / 1680))));
  }

  /** Downward, by e(k) - e(k + 1) = atanh(x) / x - 1 with x = 1 / (2k + 1), summed as a series. */
  private static double[] smallStirlingErrors(int count) {
    double[] errors = new double[count];
    double error = stirlingSeries(count);
    for (int k = count - 1; k >= 1; k--) {
      double w = 1.0 / ((2 * k + 1) * (2 * k + 1));
      double step = 0;
      for (int j = 18; j >= 1; j--) {
        step = w * (step + 1.0 / (2 * j + 1));
      }
      error += step;
      errors[k] = error;
    }
    return errors;
  }
}
