package org.noncross.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.noncross.numeric.Unit;

class FamilyTest {
  private static final double[] X = {1, 2, 4, 8, 16};
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static double[] mapped(DoubleUnaryOperator map) {
    return Arrays.stream(X).map(map).toArray();
  }

  private static double[] ownCdf(Family family, double[] x) {
    return family.fit(x).cdf(x);
  }

  @Test
  void estimatesHaveTheirClosedForms() {
    double log = Math.log(2);
    assertArrayEquals(new double[] {6.2, Math.sqrt(37.2)}, Family.NORMAL.fit(X).estimates(), 1e-14);
    assertArrayEquals(
        new double[] {2 * log, Math.sqrt(2.5) * log}, Family.LOGNORMAL.fit(X).estimates(), 1e-15);
    assertArrayEquals(new double[] {6.2}, Family.EXPONENTIAL.fit(X).estimates(), 1e-14);
    assertEquals(List.of("meanlog", "sdlog"), Family.named("LNorm").parameters());
    double[] folded = Family.EXPONENTIAL.fit(X).cdf(new double[] {-1, 6.2e-20, 6.2 * 500});
    assertEquals(Unit.ZERO, folded[0]);
    assertClose(1e-20, folded[1], 1e-15, "lower tail");
    assertClose(-Math.exp(-500), folded[2], 1e-12, "upper tail");
  }

  @Test
  void neitherScaleNorOffsetCostsDigits() {
    for (Family family : Family.values()) {
      for (double scale : new double[] {Double.MIN_VALUE, 1e-200, 1e200, 1e307}) {
        assertArrayEquals(ownCdf(family, X), ownCdf(family, mapped(x -> x * scale)), 1e-15);
      }
    }
    double[] expected = ownCdf(Family.NORMAL, X);
    assertArrayEquals(expected, ownCdf(Family.NORMAL, mapped(x -> 1e15 + x)), 1e-15);
    assertArrayEquals(expected, ownCdf(Family.NORMAL, mapped(x -> (x - 8) * 2e307)), 1e-15);
    // So narrow a lognormal is a normal.
    assertArrayEquals(expected, ownCdf(Family.LOGNORMAL, mapped(x -> 1e15 + x)), 1e-14);
    assertArrayEquals(
        expected, ownCdf(Family.LOGNORMAL, mapped(x -> Math.exp(90 * x - 790))), 1e-14);
  }

  @Test
  void quantilesInvertTheCdf() {
    for (Family family : Family.values()) {
      Fitted fitted = family.fit(X);
      assertArrayEquals(X, fitted.quantiles(fitted.cdf(X)), 1e-13);
      double[] ends = {family == Family.NORMAL ? -INFINITY : 0, INFINITY};
      assertArrayEquals(ends, fitted.quantiles(new double[] {Unit.ZERO, Unit.ONE}), 0);
      assertArrayEquals(new double[] {Unit.ZERO, Unit.ONE}, fitted.cdf(ends));
    }
  }

  @Test
  void dataThatCannotBeFittedAreRefused() {
    assertRefused("dist must be the normal, lognormal or exponential", () -> Family.named("t"));
    assertRefused("at least 3 values", () -> Family.NORMAL.fit(new double[] {1, 2}));
    assertRefused("at least 2 values", () -> Family.EXPONENTIAL.fit(new double[] {1}));
    assertRefused("must be positive", () -> Family.LOGNORMAL.fit(new double[] {0, 1, 2}));
    assertRefused("it holds -1", () -> Family.EXPONENTIAL.fit(new double[] {-1, 0, 2}));
    double most = Double.MAX_VALUE;
    assertRefused("too large", () -> Family.NORMAL.fit(new double[] {-most, most, most}));
    for (Family family : Family.values()) {
      assertRefused("not be constant", () -> family.fit(new double[] {0.1, 0.1, 0.1}));
      assertRefused("must be finite", () -> family.fit(new double[] {1, 2, INFINITY}));
    }
  }
}
