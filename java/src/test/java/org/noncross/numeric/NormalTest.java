package org.noncross.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NormalTest {
  /** Scores and their upper tails, by mpmath at 40 digits. */
  private static final double[][] TAILS = {
    {1e-09, 0.49999999960105773},
    {0.3, 0.3820885778110474},
    {1, 0.15865525393145705},
    {1.99, 0.023295467750211823},
    {2.01, 0.022215594429431485},
    {5.5, 1.8989562465887718e-08},
    {12.25, 8.399796063633417e-35},
    {23.1, 2.314987978299148e-118},
    {30.7, 2.8458302208738193e-207},
    {37.04, 1.3009091878442307e-300}
  };

  @Test
  void bothTailsKeepTheirDigits() {
    for (double[] row : TAILS) {
      assertEquals(row[1], Normal.cdf(-row[0]), 2e-15 * row[1]);
      assertEquals(row[1], Unit.q(Normal.cdf(row[0])), 2e-15 * row[1]);
      assertEquals(-row[0], Normal.quantile(row[1]), 1e-15 * (1 + row[0]));
      assertEquals(row[0], Normal.quantile(Unit.reflect(row[1])), 1e-15 * (1 + row[0]));
    }
  }

  @Test
  void theEndsAreInfinite() {
    assertEquals(Unit.ZERO, Normal.cdf(Double.NEGATIVE_INFINITY));
    assertEquals(Unit.ONE, Normal.cdf(Double.POSITIVE_INFINITY));
    assertEquals(Double.NEGATIVE_INFINITY, Normal.quantile(Unit.ZERO));
    assertEquals(Double.POSITIVE_INFINITY, Normal.quantile(Unit.ONE));
    assertEquals(0, Normal.quantile(0.5));
  }
}
