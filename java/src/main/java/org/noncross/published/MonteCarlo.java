package org.noncross.published;

import java.util.random.RandomGenerator;
import org.noncross.runtime.Task;

/** Estimates by simulation. The cost is O(n) a run, and the standard error sqrt(P (1 - P) / runs). */
public final class MonteCarlo {
  private MonteCarlo() {}

  /** How many simulated samples stay within the bounds; null leaves a side free. */
  public static long staying(double[] lower, double[] upper, long runs, RandomGenerator random) {
    int n = lower != null ? lower.length : upper != null ? upper.length : 0;
    Task task = Task.current();
    double[] sums = new double[n + 1];
    long stayed = 0;
    for (long run = 0; run < runs; run++) {
      task.check();
      // Partial sums of n + 1 exponentials, divided by the last, are n sorted uniforms.
      double sum = 0;
      for (int i = 0; i <= n; i++) {
        sum += random.nextExponential();
        sums[i] = sum;
      }
      int i = 0;
      while (i < n
          && (lower == null || sums[i] >= lower[i] * sum)
          && (upper == null || sums[i] <= upper[i] * sum)) {
        i++;
      }
      stayed += i == n ? 1 : 0;
    }
    return stayed;
  }
}
