package org.noncross;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The plain recursion that the engine is held against: binomial steps from each bound to the next,
 * with no Poisson process, no closure of the bounds and no code of the engine's.
 */
public final class StepByStep {
  private StepByStep() {}

  /** The probabilities of staying and of crossing; terms below the cutoff are dropped. */
  public static double[] solve(double[] lower, double[] upper, double cutoff) {
    int n = (lower == null ? upper : lower).length;
    double[] low = clipped(lower, n, 0);
    double[] high = clipped(upper, n, 1);
    DoubleStream cuts = DoubleStream.concat(Arrays.stream(low), Arrays.stream(high));
    double[] counts = new double[n + 1];
    counts[0] = 1;
    double crossed = 0;
    double time = 0;
    for (double next :
        DoubleStream.concat(cuts, DoubleStream.of(1)).distinct().sorted().toArray()) {
      while (time < next) {
        // Short enough that the chance of no point at all does not underflow.
        double end = next == 1 ? 1 : Math.min(next, time + (1 - time) * Math.min(0.5, 20.0 / n));
        counts = advance(counts, (end - time) / (1 - time), (1 - end) / (1 - time), cutoff);
        time = end;
      }
      int least = 0;
      int most = n;
      for (int i = 0; i < n; i++) {
        least = high[i] == next ? i + 1 : least;
        most = low[i] == next ? Math.min(most, i) : most;
      }
      for (int j = 0; j <= n; j++) {
        if (j < least || j > most) {
          crossed += counts[j];
          counts[j] = 0;
        }
      }
    }
    return new double[] {counts[n], crossed};
  }

  private static double[] advance(double[] counts, double p, double q, double cutoff) {
    int n = counts.length - 1;
    double[] next = new double[n + 1];
    if (q == 0) {
      next[n] = Arrays.stream(counts).sum();
      return next;
    }
    double logQ = Math.log1p(-p);
    for (int j = 0; j <= n; j++) {
      if (counts[j] > cutoff) {
        double term = counts[j] * Math.exp((n - j) * logQ);
        for (int k = 0; j + k <= n && (term > cutoff || k <= (n - j) * p); k++) {
          next[j + k] += term;
          term *= (n - j - k) * p / ((k + 1) * q);
        }
      }
    }
    return next;
  }

  private static double[] clipped(double[] bounds, int n, double free) {
    double[] clipped = new double[n];
    Arrays.setAll(clipped, i -> bounds == null ? free : Math.max(0, Math.min(1, bounds[i])));
    return clipped;
  }
}
