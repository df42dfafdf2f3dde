package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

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
    assertTrue(table.warnings().stream().allMatch(text -> text.endsWith("(2 sets)")));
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
