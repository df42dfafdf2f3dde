package org.noncross.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.RandomBounds;
import org.noncross.StepByStep;

class EnginePropertyTest {
  /** Raise it with -Dnoncross.seeds=N for a longer search. */
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);

  static Stream<RandomBounds> moderate() {
    return IntStream.range(0, 4 * SEEDS)
        .mapToObj(seed -> RandomBounds.of(seed, seed < SEEDS ? 2000 : seed < 2 * SEEDS ? 200 : 25));
  }

  static Stream<RandomBounds> large() {
    return IntStream.range(0, SEEDS).mapToObj(seed -> RandomBounds.of(seed, 60_000));
  }

  @ParameterizedTest
  @MethodSource("moderate")
  void agreesWithThePlainRecursion(RandomBounds bounds) {
    double staying = bounds.probability(Quantity.NON_CROSSING);
    double crossing = bounds.probability(Quantity.CROSSING);
    double cutoff = Math.max(1e-320, 1e-22 * Math.min(staying, crossing));
    double[] expected = StepByStep.solve(bounds.lower(), bounds.upper(), cutoff);
    double tolerance = bounds.size() <= 1000 ? 1e-12 : 1e-10;
    assertClose(expected[0], staying, tolerance, bounds);
    assertClose(expected[1], crossing, tolerance, bounds);
  }

  @ParameterizedTest
  @MethodSource("large")
  void theTwoResultsAddUpToOne(RandomBounds random) {
    SampleProblem bounds = SampleProblem.of(random.size(), random.lower(), random.upper());
    Outcome outcome = bounds.isTrivial() ? bounds.trivial() : bounds.solve(1e-20 * Sweep.SCALE);
    assertEquals(1, outcome.staying() + outcome.crossing(), 1e-12, random.toString());
  }

  @ParameterizedTest
  @MethodSource("large")
  void reflectionChangesNothing(RandomBounds random) {
    RandomBounds bounds = random.onGrid();
    for (Quantity quantity : new Quantity[] {Quantity.NON_CROSSING, Quantity.CROSSING}) {
      assertClose(
          bounds.probability(quantity), bounds.reflected().probability(quantity), 1e-10, bounds);
    }
  }

  /** One sweep from 0 to 1 shares no block, and no join, with the two halves. */
  @ParameterizedTest
  @MethodSource("large")
  void oneSweepAgreesWithTwoHalves(RandomBounds random) {
    if (random.lower() != null) {
      int n = random.size();
      SampleProblem bounds = SampleProblem.of(n, random.lower(), null);
      Problem forward = new ExemptProblem(bounds.lower(), 1e-300, n);
      for (boolean crossing : new boolean[] {false, true}) {
        assertClose(
            bounds.probability(crossing, false),
            forward.probability(crossing, false),
            1e-10,
            random);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("large")
  void looserBoundsAreCrossedNoMoreOften(RandomBounds bounds) {
    Random random = new Random(bounds.size());
    double step = 3.0 / bounds.size();
    RandomBounds looser =
        new RandomBounds(
            "", moved(bounds.lower(), -step, random), moved(bounds.upper(), step, random));
    double slack = 1 + 1e-10;
    assertTrue(
        looser.probability(Quantity.CROSSING)
            <= slack * bounds.probability(Quantity.CROSSING) + 1e-300);
    assertTrue(
        slack * looser.probability(Quantity.NON_CROSSING) + 1e-300
            >= bounds.probability(Quantity.NON_CROSSING));
  }

  private static double[] moved(double[] bounds, double step, Random random) {
    return bounds == null
        ? null
        : Arrays.stream(bounds).map(b -> b + step * random.nextDouble()).toArray();
  }

  @Test
  void resultsDoNotDependOnThreads() {
    int before = Noncross.threads();
    try {
      Noncross.setThreads(1);
      double[] alone =
          large().limit(18).mapToDouble(b -> b.probability(Quantity.CROSSING)).toArray();
      Noncross.setThreads(3);
      double[] shared =
          large().limit(18).parallel().mapToDouble(b -> b.probability(Quantity.CROSSING)).toArray();
      assertTrue(Arrays.equals(alone, shared));
    } finally {
      Noncross.setThreads(before);
    }
  }
}
