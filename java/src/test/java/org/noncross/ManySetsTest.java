package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.noncross.inference.Warning;
import org.noncross.inference.Warnings;

/** Many sets in one call give the numbers of the single tests. */
class ManySetsTest {
  private static final DataOptions OMIT = DataOptions.DEFAULT.omitMissing(true);
  private static final Statistic KS = Statistic.of("ks");

  private static double[][] sets(int count, DoubleUnaryOperator quantile) {
    Random random = new Random(count);
    double[][] sets = new double[count][];
    Arrays.setAll(sets, k -> random.doubles(3 + k % 40).map(quantile).toArray());
    return sets;
  }

  private static void assertAsSingles(
      double[][] sets, Distribution dist, Statistic statistic, DataOptions options) {
    TestTable table = Noncross.gofTests(Sets.of(sets), dist, statistic, options);
    assertSameWarnings(Arrays.copyOf(sets, Math.min(sets.length, 5)), dist, statistic, options);
    for (int k = 0; k < sets.length; k += 1 + sets.length / 25) {
      GofResult single = Noncross.gofTest(sets[k], dist, statistic, options);
      assertEquals(single.statistic(), table.statistic()[k]);
      assertEquals(single.pvalue(), table.pvalue()[k]);
      assertEquals(single.logPvalue(), table.logPvalue()[k]);
      assertEquals(single.location(), table.location()[k]);
      assertEquals(single.n(), table.n()[k]);
      assertEquals(single.alternative(), table.alternative());
      assertEquals(single.member(), table.member() == null ? null : table.member()[k]);
    }
  }

  /** Each kind of warning comes as it does for the first set alone, and names all its sets. */
  private static List<String> assertSameWarnings(
      double[][] sets, Distribution dist, Statistic statistic, DataOptions options) {
    Map<Warning.Kind, String> texts = new TreeMap<>();
    Map<Warning.Kind, List<String>> concerned = new TreeMap<>();
    for (int k = 0; k < sets.length; k++) {
      Warnings single = (Warnings) Noncross.gofTest(sets[k], dist, statistic, options).warnings();
      for (int j = 0; j < single.size(); j++) {
        texts.putIfAbsent(single.kinds().get(j), single.get(j));
        concerned.computeIfAbsent(single.kinds().get(j), kind -> new ArrayList<>()).add("" + k);
      }
    }
    List<String> expected = new ArrayList<>();
    concerned.forEach(
        (kind, where) ->
            expected.add(
                "%s (%d set%s: %s)"
                    .formatted(
                        texts.get(kind),
                        where.size(),
                        where.size() > 1 ? "s" : "",
                        String.join(", ", where))));
    assertEquals(expected, Noncross.gofTests(Sets.of(sets), dist, statistic, options).warnings());
    return expected;
  }

  @Test
  void everySetGetsTheWarningsThatItWouldAlone() {
    DoubleUnaryOperator jumping = x -> x < 0 ? 0 : 1 - Math.exp(-x) / 2;
    double[][] sets = {{0.5, 1, 2}, {0, 1, 2}, {3, 3, 3}, {1, 0, 900}};
    List<String> warnings = assertSameWarnings(sets, SimulationTest.of(jumping), KS, OMIT);
    assertTrue(
        warnings.get(0).matches("dist jumps at the data.*\\(2 sets: 1, 3\\)"), warnings.get(0));

    // A cdf that fails beside the data of one set must not hide its jump at those of another.
    Distribution failing =
        SimulationTest.of(
            x -> {
              if (x < -1) {
                throw new IllegalStateException();
              }
              return jumping.applyAsDouble(x);
            });
    assertEquals(1, assertSameWarnings(new double[][] {{-1, 1}, {0, 1}}, failing, KS, OMIT).size());

    Distribution die = SimulationTest.of(x -> x / 6).lattice(0, 1, 1, 6);
    assertEquals(
        1, assertSameWarnings(new double[][] {{1, 2}, {2, 7, 1.5}, {0}}, die, KS, OMIT).size());
    double[][] logs = {{1, 2}, {400, 1}};
    assertEquals(1, assertSameWarnings(logs, null, Statistic.of("mn"), OMIT.neglog10(true)).size());
  }

  @Test
  void emptySetsKeepTheAlternativeThatWasAskedFor() {
    Sets empty = Sets.of(new double[0], new double[0]);
    for (Alternative side : Alternative.values()) {
      assertEquals(side, Noncross.gofTests(empty, null, KS.alternative(side), OMIT).alternative());
    }
    Statistic hc = Statistic.of("hc").k1(7);
    assertEquals(
        Noncross.gofTest(sets(9, u -> u)[8], null, hc).alternative(),
        Noncross.gofTests(empty, null, hc, OMIT).alternative());
  }

  @Test
  void pairsAreMatchedByName() {
    double[] low = {1, 2, 3};
    double[] high = {4, 5, 6};
    Sets x = Sets.of(low, high).named(List.of("low", "high"));
    Sets y = Sets.of(high, low);
    double[] apart = {0.1, 0.1};
    assertArrayEquals(apart, TwoSample.tests(x, y, KS, false).pvalue(), 1e-14);
    assertArrayEquals(
        new double[] {1, 1},
        TwoSample.tests(x, y.named(List.of("high", "low")), KS, false).pvalue());
    Assert.assertRefused(
        "y has no set \"high\"", () -> TwoSample.tests(x, y.named(List.of("a", "low")), KS, false));
  }

  @Test
  void everyKindOfNullAndStatistic() {
    Statistic mn = Statistic.of("mn");
    Distribution exponential = SimulationTest.of(x -> -Math.expm1(-Math.max(0, x)));
    Distribution harmonic =
        SimulationTest.of(k -> k / (k + 1)).lattice(0, 1, 1, Double.POSITIVE_INFINITY);
    assertAsSingles(sets(300, u -> u), null, mn, OMIT.total(1000));
    assertAsSingles(sets(300, u -> 400 * u), null, Statistic.of("hc"), OMIT.neglog10(true));
    assertAsSingles(sets(300, u -> -Math.log(u)), exponential, Statistic.of("kuiper"), OMIT);
    assertAsSingles(sets(300, u -> Math.floor(1 / u)), harmonic, mn, OMIT);
    assertAsSingles(sets(20, u -> u), null, Statistic.omnibus(KS, mn), OMIT);
    assertAsSingles(sets(50, u -> u), Distribution.fitted("norm", 99, 1), KS, OMIT);
    assertAsSingles(sets(4, u -> u), Distribution.correlated(0.2, 2), mn, OMIT);
  }

  @Test
  void theCdfIsCalledAFewTimesOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    int[] calls = {0};
    UnaryOperator<double[]> geometric =
        x -> {
          assertEquals(caller, Thread.currentThread());
          calls[0]++;
          return Arrays.stream(x).map(t -> 1 - Math.pow(2, -Math.max(0, t))).toArray();
        };
    Sets sets = Sets.of(sets(8000, u -> Math.ceil(-Math.log(u) / Math.log(2))));
    for (Distribution dist :
        List.of(
            Distribution.of(geometric),
            Distribution.of(geometric).lattice(0, 1, 1, Double.POSITIVE_INFINITY))) {
      calls[0] = 0;
      Noncross.gofTests(sets, dist, KS, OMIT);
      assertTrue(calls[0] <= 10, calls[0] + " calls");
    }
  }

  @Test
  void warningsComeOnceAndErrorsNameTheFirstSet() {
    double nan = Double.NaN;
    Sets sets = Sets.by(new double[] {0.5, nan, 0.5, 0.2, 0.2}, new int[] {0, 1, 0, 3, 3}, 4);
    TestTable table = Noncross.gofTests(sets, null, KS, OMIT);
    assertArrayEquals(new double[] {0.5, nan, nan, 0.08}, table.pvalue(), 1e-14);
    assertArrayEquals(new int[] {2, 0, 0, 2}, table.n());
    assertEquals(2, table.warnings().size());
    assertTrue(table.warnings().get(0).endsWith("(2 sets: 0, 3)"), table.warnings().get(0));
    assertEquals("a set with no values gets NaN (2 sets: 1, 2)", table.warnings().get(1));
    InvalidSetException failure =
        assertThrows(
            InvalidSetException.class,
            () ->
                Noncross.gofTests(
                    sets.named(List.of("a", "b", "c", "d")), null, KS, DataOptions.DEFAULT));
    assertEquals(1, failure.set());
    assertEquals(
        "set \"b\": x[0] is missing (1 missing value in all); leave them out with omitMissing",
        failure.getMessage());
    Assert.assertRefused(
        "set 1: x[0] is missing", () -> Noncross.gofTests(sets, null, KS, DataOptions.DEFAULT));
    Assert.assertRefused("set 0: k1 must", () -> Noncross.gofTests(sets, null, KS.k1(3), OMIT));
    double[][] constant = sets(500, u -> u);
    constant[170] = constant[400] = new double[] {1, 1, 1};
    Assert.assertRefused(
        "set 170: x must not be constant",
        () -> Noncross.gofTests(Sets.of(constant), Distribution.fitted("norm"), KS, OMIT));
    assertEquals(0, Noncross.gofTests(Sets.of(), null, KS, OMIT).pvalue().length);
  }
}
