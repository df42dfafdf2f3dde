package org.noncross.statistic;

import java.util.List;
import org.noncross.runtime.BadInput;

/**
 * A statistic with the options that do not depend on n.
 *
 * @param sides null for the statistic's default
 * @param k1 null for n
 */
public record Member(TestStatistic statistic, List<Side> sides, int k0, Integer k1) {
  /** Checks the options against a sample size. */
  public Scope scope(int n) {
    int last = k1 == null ? n : k1;
    if (last > n || k0 > n) {
      throw new BadInput(
          last > n ? "k1" : "k0", "must be at most n = " + n + ", not " + Math.max(k0, last));
    }
    return new Scope(n, k0, last, statistic.sides(sides, n, k0, last));
  }
}
