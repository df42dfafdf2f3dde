package org.noncross.correlation;

import java.util.List;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/**
 * Cheap and certain upper limits on the chances of crossing and of staying, given the factor.
 *
 * @param cut the score up to which points are exempt from lower bounds
 */
record Chernoff(List<Probe> probes, double cut) {
  /** The limit on crossing any bound that the probes stand for: the sum of their limits. */
  double crossing(double z) {
    double exempt = exempt(z);
    double sum = 0;
    for (int k = 0; k < probes.size() && sum < 1; k++) {
      Probe probe = probes.get(k);
      double limit = atLeast(probe.from(), probe.n(), probe.bound(z));
      sum += isExempting(probe) ? Math.min(limit, fewer(probe.index(), probe.n(), exempt)) : limit;
    }
    return Math.min(1, sum);
  }

  /** The limit on staying: the least of the probes' limits, or the first that is small enough. */
  double staying(double z, double enough) {
    double exempt = exempt(z);
    double least = 1;
    for (int k = 0; k < probes.size() && least > enough; k++) {
      Probe probe = probes.get(k);
      double limit = fewer(probe.index(), probe.n(), probe.bound(z));
      limit += isExempting(probe) ? atLeast(probe.index(), probe.n(), exempt) : 0;
      least = Math.min(least, limit);
    }
    return least;
  }

  private boolean isExempting(Probe probe) {
    return cut > Double.NEGATIVE_INFINITY && !probe.upper();
  }

  private double exempt(double z) {
    return probes.get(0).model().moved(cut, z);
  }

  /** The limit on i or more of n points before the folded point. */
  private static double atLeast(int i, int n, double folded) {
    return Unit.below(i, n, folded) > 0 ? Math.exp(-Binomial.deviance(i, n, folded)) : 1;
  }

  private static double fewer(int i, int n, double folded) {
    return atLeast(n + 1 - i, n, Unit.reflect(folded));
  }
}
