package org.noncross.numeric;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ShortfallTest {
  /** A count cannot fall further behind than its mean, and otherwise Doob's bound must hold. */
  @Test
  void theShortfallReachesItsDepth() {
    for (double mean = 1e-6; mean < 3e9; mean *= 1.7) {
      for (double depth : new double[] {0.7, 5, 38, 750}) {
        double count = mean - Poisson.shortfall(mean, depth);
        double exponent = count * Math.log1p((count - mean) / mean) + (mean - count);
        assertTrue(count <= 0 || exponent >= depth * (1 - 1e-9), mean + " at depth " + depth);
      }
    }
  }
}
