package org.noncross.distribution;

import org.noncross.engine.Boundary;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * Carries bounds on F(X) to bounds on the uniform G(X), where F is the null and G the truth: b
 * becomes G(F^-1(b)) (Moscovich 2023, section 2.1).
 */
public record Power(Cdf nullCdf, Cdf truth) {
  /** The same samples, as an event for the uniforms behind the truth. */
  public Acceptance underTruth(Acceptance acceptance) {
    int n = acceptance.lower().size();
    double exempt = acceptance.exempt();
    return new Acceptance(
        Boundary.lower(n, 0, carry(acceptance.lower().toFolded(), true)),
        Boundary.upper(n, 0, carry(acceptance.upper().toFolded(), false)),
        exempt == 0 ? 0 : Unit.p(carry(new double[] {Unit.fold(exempt)}, true)[0]),
        acceptance.last());
  }

  /**
   * F^-1(b) is known only to lie between two doubles, which near the end of a support can be far
   * apart in probability. G is interpolated between them, so a truth that is the null gives b back.
   */
  private double[] carry(double[] bounds, boolean lower) {
    // A free bound stays free, even where the truth has mass outside the null's support.
    long free = Double.doubleToRawLongBits(lower ? Unit.ZERO : Unit.ONE);
    int[] binding = new int[bounds.length];
    int count = 0;
    for (int i = 0; i < bounds.length; i++) {
      if (Double.doubleToRawLongBits(bounds[i]) != free) {
        binding[count++] = i;
      }
    }
    double[] levels = new double[count];
    for (int k = 0; k < count; k++) {
      levels[k] = bounds[binding[k]];
    }
    Brackets brackets = nullCdf.brackets(levels, lower, true);
    double[] low = truth.atSorted(brackets.low());
    double[] high = truth.atSorted(brackets.high());
    for (int k = 0; k < count; k++) {
      bounds[binding[k]] = brackets.interpolate(k, low[k], high[k]);
    }
    return bounds;
  }
}
