package org.noncross.published;

import org.noncross.engine.SampleProblem;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/**
 * Friedrich and Schellhaas (1998): from one bound to the next, the points still to come fall into
 * the gap binomially. The cost is O(n^3), less the terms that underflow. All terms are positive, so
 * the probability of staying has relative accuracy.
 */
final class StepwiseBinomial {
  private StepwiseBinomial() {}

  static double staying(SampleProblem bounds) {
    int n = bounds.lower().size();
    double[] counts = new double[n + 1];
    counts[0] = 1;
    Steps steps = new Steps(bounds);
    for (int from = 0; steps.next(); from = steps.lowest()) {
      double left = 1 - steps.start();
      double p = Unit.fold((steps.end() - steps.start()) / left, (1 - steps.end()) / left);
      // Downward, so that each count is spread before anything is added to it.
      for (int k = steps.highest(); k >= from; k--) {
        double mass = counts[k];
        counts[k] = 0;
        if (mass > 0) {
          spread(mass, n - k, p, counts, k, steps.highest() - k);
        }
      }
    }
    return counts[n];
  }

  /**
   * Adds mass P(Binomial(trials, p) = j) to counts[at + j] for j <= most, from the mode outward.
   */
  private static void spread(double mass, int trials, double p, double[] counts, int at, int most) {
    double odds = Unit.p(p) / Unit.q(p);
    int mode = (int) Math.min(most, (trials + 1) * Unit.p(p));
    double atMode = trials == 0 ? mass : mass * Math.exp(Binomial.logPmf(mode, trials, p));
    counts[at + mode] += atMode;
    double term = atMode;
    for (int j = mode + 1; j <= most && term > 0; j++) {
      term *= odds * (trials - j + 1) / j;
      counts[at + j] += term;
    }
    term = atMode;
    for (int j = mode - 1; j >= 0 && term > 0; j--) {
      term *= (j + 1) / (odds * (trials - j));
      counts[at + j] += term;
    }
  }
}
