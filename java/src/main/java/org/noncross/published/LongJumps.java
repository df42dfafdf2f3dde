package org.noncross.published;

import org.noncross.numeric.Poisson;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Window;
import org.noncross.runtime.Task;

/**
 * Moscovich (2023), doi:10.1016/j.csda.2023.107769, for upper bounds. It jumps k = sqrt(n) bounds
 * at a time: one long FFT convolution moves every path, short ones find the first crossings among
 * the k lowest states, and the paths that crossed are subtracted. The cost is O(n^2). The FFTs and
 * the subtraction make its error absolute.
 */
final class LongJumps {
  private LongJumps() {}

  /** The bounds are folded points, ascending. */
  static double staying(double[] upper) {
    int n = upper.length;
    int k = (int) Math.ceil(Math.sqrt(n));
    Task task = Task.current();
    PoissonConvolution convolution = PoissonConvolution.byFft();
    double[] jumps = new double[n + 1];
    Window counts = new Window(new double[] {1}, 0, 0, 1);
    double time = 0;
    for (int first = 0; first < n; first += k) {
      int next = Math.min(n, first + k);
      double end = upper[next - 1];
      Window all = convolution.advance(counts, n * Unit.gap(time, end), n + 1);
      Window lowest = counts.slice(first, next);
      for (int i = first; i < next; i++) {
        task.check();
        // A repeated bound needs no convolution.
        if (Unit.less(time, upper[i])) {
          lowest = convolution.advance(lowest, n * Unit.gap(time, upper[i]), next);
          time = upper[i];
        }
        // A path that crosses first at bound i has exactly i points there.
        double crossed = lowest.at(i);
        lowest = lowest.slice(i + 1, next);
        Poisson.fill(n * Unit.gap(time, end), next - i, n + 1 - i, jumps, 0);
        for (int j = next; j <= n; j++) {
          all.values()[j - all.origin()] -= crossed * jumps[j - next];
        }
      }
      counts = all.slice(next, n + 1);
      task.reach(1 - Math.pow(1 - (double) next / n, 2));
    }
    return counts.at(n) * Poisson.pmf(0, n * Unit.q(time)) / Poisson.pmf(n, n);
  }
}
