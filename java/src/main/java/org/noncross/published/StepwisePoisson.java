package org.noncross.published;

import org.noncross.engine.SampleProblem;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Window;

/**
 * The sample as a Poisson process conditioned on n points, with one convolution from each bound to
 * the next.
 *
 * <p>With direct convolutions this is Khmaladze and Shinjikashvili (2001): O(n^3), and the
 * probability of staying has relative accuracy. With FFTs it is Moscovich and Nadler (2017): O(n^2
 * log n), and each step adds an error of about 1e-16 of the largest state.
 */
final class StepwisePoisson {
  private StepwisePoisson() {}

  static double staying(SampleProblem bounds, PoissonConvolution convolution) {
    int n = bounds.lower().size();
    Window counts = new Window(new double[] {1}, 0, 0, 1);
    Steps steps = new Steps(bounds);
    while (steps.next()) {
      double mean = n * (steps.end() - steps.start());
      counts = convolution.advance(counts, mean, steps.highest() + 1).slice(steps.lowest(), n + 1);
    }
    return counts.at(n) / Poisson.pmf(n, n);
  }
}
