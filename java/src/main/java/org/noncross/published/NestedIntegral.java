package org.noncross.published;

import org.noncross.numeric.Poisson;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Task;

/**
 * Moscovich, Nadler and Spiegelman (2016), for lower bounds: the probability is n! f_n(1), where
 * f_0 = 1 and f_i(x) is the integral of f_(i-1) from b_i to x.
 *
 * <p>In shifted powers, f_i(x) = sum over j <= i of c_j (x - b_j)^(i-j) / (i-j)! with b_0 = 0.
 * Integrating leaves the coefficients as they are and adds the constant that makes f_i(b_i) = 0.
 * Each f_i is rescaled by n^i exp(-n x), which turns every power into a Poisson probability, so
 * nothing overflows. The cost is O(n^2). The coefficients after the first are negative, so the
 * error is absolute.
 */
final class NestedIntegral {
  private NestedIntegral() {}

  /** The bounds are folded points, ascending. */
  static double staying(double[] lower) {
    int n = lower.length;
    Task task = Task.current();
    double[] coefficients = new double[n + 1];
    coefficients[0] = 1;
    for (int i = 1; i <= n; i++) {
      task.check();
      task.reach(Math.pow((double) i / n, 2));
      coefficients[i] = -rescaled(coefficients, lower, i, lower[i - 1]);
    }
    return rescaled(coefficients, lower, n, Unit.ONE) / Poisson.pmf(n, n);
  }

  /** n^i exp(-n x) f_i(x), from the coefficients so far. */
  private static double rescaled(double[] coefficients, double[] lower, int i, double x) {
    int n = lower.length;
    double sum = 0;
    for (int j = 0; j <= i; j++) {
      sum +=
          coefficients[j] * Poisson.pmf(i - j, n * Unit.gap(j == 0 ? Unit.ZERO : lower[j - 1], x));
    }
    return sum;
  }
}
