package org.noncross.correlation;

import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/**
 * One bound on one order statistic. An upper bound is seen as a lower bound of the reflected
 * sample, so its index counts from the largest.
 *
 * @param from the first index that it stands for: the bounds from there on are no tighter
 * @param index counted from 1
 */
record Probe(Model model, int n, int from, int index, double score, boolean upper) {
  /** The folded lower bound, given the factor. */
  double bound(double z) {
    double moved = model.moved(score, z);
    return upper ? Unit.reflect(moved) : moved;
  }

  /**
   * Minus the logarithm of the order statistic's density at the bound, on the logit scale and
   * relative to its mode; negative if the mode breaks the bound.
   */
  double slack(double z) {
    double bound = bound(z);
    // A subnormal bound moves in steps, which would hide the slope from the search for a peak.
    bound = Math.abs(bound) < Double.MIN_NORMAL ? Math.copySign(0, bound) : bound;
    double deviance = Math.max(0, Binomial.deviance(index, n + 1, bound));
    return Math.copySign(deviance, Unit.below(index, n + 1, bound));
  }
}
