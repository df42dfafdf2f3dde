package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PoissonAndCurvesTest {
  private static UnaryOperator<double[]> each(DoubleUnaryOperator f) {
    return x -> Arrays.stream(x).map(f).toArray();
  }

  static IntStream seeds() {
    return IntStream.range(0, 45);
  }

  /** Given their number, the arrivals are uniform order statistics. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aPoissonProcessIsAMixtureOfSamples(int seed) {
    RandomBounds bounds = RandomBounds.of(seed, 150);
    int n = bounds.size();
    double[] lower =
        bounds.lower() == null
            ? new double[0]
            : Arrays.copyOf(bounds.lower(), n - seed % 2 * (n / 3));
    double[] upper = bounds.upper() == null ? new double[0] : bounds.upper();
    PoissonDistribution count = new PoissonDistribution(n);
    double[] expected = new double[2];
    for (int m = 0; m < 3 * n + 300; m++) {
      double[] low = Arrays.copyOf(lower, m);
      double[] high = new double[m];
      Arrays.setAll(high, i -> i < upper.length ? upper[i] : 1);
      boolean late = Arrays.stream(upper).skip(m).anyMatch(t -> t <= 1);
      expected[0] += late ? 0 : count.probability(m) * Noncross.ncprob(low, high);
      expected[1] +=
          count.probability(m)
              * (late ? 1 : Noncross.ncprob(low, high, Quantity.CROSSING, Method.AUTO));
    }
    for (int k = 0; k < 2; k++) {
      double found = Noncross.poissonNcprob(lower, upper, n, 1, Quantity.of(k == 1, false));
      assertClose(expected[k], found, 1e-11, bounds);
    }
  }

  @Test
  void closedForms() {
    double[] one = {2};
    assertClose(
        Math.exp(-600),
        Noncross.poissonNcprob(one, null, 300, 5, Quantity.NON_CROSSING),
        1e-12,
        "wait");
    assertClose(
        Math.exp(-600),
        Noncross.poissonNcprob(null, one, 300, 5, Quantity.CROSSING),
        1e-12,
        "deadline");
    assertClose(
        Math.exp(-3),
        Noncross.poissonNcprob(one, one, 3, 1, Quantity.NON_CROSSING),
        1e-14,
        "horizon");
    assertEquals(0, Noncross.poissonNcprob(one, null, 1e300, 5, Quantity.NON_CROSSING));
    assertEquals(1, Noncross.poissonNcprob(null, one, 1e300, 5, Quantity.NON_CROSSING));
    assertClose(
        Math.exp(-4),
        Noncross.poissonNcprob(one, null, each(t -> 7 + t * t), 5, Quantity.NON_CROSSING),
        1e-14,
        "clock");
  }

  /** With no capital and unit claims, ruin has probability rate / premium. */
  @Test
  void ruinOverALongHorizon() {
    double[] lower = new double[200_000];
    Arrays.setAll(lower, i -> i + 1);
    assertClose(
        0.9, Noncross.poissonNcprob(lower, null, 0.9, 2e5, Quantity.CROSSING), 1e-10, "ruin");
  }

  @Test
  void parallelLinesGiveTheKolmogorovTest() {
    for (int n : new int[] {1, 50, 5000}) {
      double d = 0.9 / Math.sqrt(n);
      OrderBounds bounds = Noncross.boundsFromCurves(n, each(t -> t - d), each(t -> t + d));
      double crossing =
          Noncross.ncprob(bounds.lower(), bounds.upper(), Quantity.CROSSING, Method.AUTO);
      assertClose(Noncross.pvalue(d, n, Statistic.of("ks")), crossing, 1e-11, n);
    }
  }

  @Test
  void stepsAndPlateausFallOnTheRightSide() {
    OrderBounds bounds =
        Noncross.boundsFromCurves(
            4, each(t -> t < 0.7 ? 0 : 0.5), each(t -> t < 0.2 ? 0.25 : t < 0.6 ? 0.5 : 1));
    assertArrayEquals(new double[] {0, 0.2, 0.6, 0.6}, bounds.lower(), 2e-16);
    assertArrayEquals(new double[] {0.7, 0.7, 1, 1}, bounds.upper(), 2e-16);
  }

  @Test
  void curvesThatNoSampleFitsGiveZero() {
    for (OrderBounds bounds :
        new OrderBounds[] {
          Noncross.boundsFromCurves(5, each(t -> 1.1 * t * t), null),
          Noncross.boundsFromCurves(5, null, each(t -> 9 * t - 0.1)),
          Noncross.boundsFromCurves(5, null, each(t -> 0.9))
        }) {
      assertEquals(0, Noncross.ncprob(bounds.lower(), bounds.upper()));
    }
    Assert.assertRefused(
        "non-decreasing", () -> Noncross.boundsFromCurves(5, each(t -> 1 - t), null));
  }
}
