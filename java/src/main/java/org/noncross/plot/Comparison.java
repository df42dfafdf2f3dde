package org.noncross.plot;

import org.noncross.distribution.Placement;
import org.noncross.statistic.Acceptance;

/**
 * A sorted sample beside its null and its band. Points are counted from 0 in ascending order of p,
 * and levels are folded.
 */
public interface Comparison {
  /** The data as they were given, with neglog10 too, and their levels. */
  Placement data();

  /** The sample size, which with a total is more than the number of points. */
  int n();

  /** Bounds on the uniforms behind all n points. */
  Acceptance band();

  /** Whether a point is so small that the test rejects. */
  boolean isBelow(int i);

  /** Whether a point is so large that the test rejects. */
  boolean isAbove(int i);

  /** The smallest values that the band accepts for these points. */
  double[] lowerLimits(int[] indices);

  /** The largest values that the band accepts for these points. */
  double[] upperLimits(int[] indices);

  /** The first values at which the null's cdf reaches these levels. */
  double[] quantiles(double[] levels);

  /** The levels of a null with atoms at any values, and just before them. */
  Placement place(double[] values);

  /** Whether a point makes the test reject. */
  default boolean isOutside(int i) {
    return isBelow(i) || isAbove(i);
  }
}
