package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ties the statistic that is computed from data to the bounds that stand for it. */
class SimulationTest {
  private static final int N = 24;
  private static final int RUNS = 4000;
  private static final double ALPHA = 0.2;

  static Distribution of(DoubleUnaryOperator cdf) {
    return Distribution.of(x -> Arrays.stream(x).map(cdf).toArray());
  }

  private static double clip(double x) {
    return Math.max(0, Math.min(1, x));
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void sizeMatchesSimulation(Statistic statistic) {
    assertRejects(statistic, of(SimulationTest::clip), u -> u, null);
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void powerMatchesSimulation(Statistic statistic) {
    assertRejects(statistic, of(x -> Math.pow(clip(x), 0.8)), u -> Math.pow(u, 1.25), null);
    assertRejects(
        statistic.k0(3).k1(15), of(x -> Math.pow(clip(x), 1.25)), u -> Math.pow(u, 0.8), null);
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void aTruthMayLeaveTheSupportOfTheNull(Statistic statistic) {
    Distribution wider = of(x -> clip((x + 0.02) / 1.05));
    assertRejects(statistic, wider, u -> 1.05 * u - 0.02, of(SimulationTest::clip));
  }

  private static void assertRejects(
      Statistic statistic, Distribution truth, DoubleUnaryOperator quantile, Distribution dist) {
    double power = Noncross.gofPower(new int[] {N}, truth, dist, ALPHA, statistic)[0];
    Random random = new Random(5);
    int rejected = 0;
    for (int run = 0; run < RUNS; run++) {
      double[] x = random.doubles(N).map(quantile).toArray();
      rejected += Noncross.gofTest(x, dist, statistic).pvalue() <= ALPHA ? 1 : 0;
    }
    assertEquals(power, (double) rejected / RUNS, 4 * Math.sqrt(power * (1 - power) / RUNS) + 1e-9);
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void powerAgainstTheNullIsTheSize(Statistic statistic) {
    Distribution logistic =
        of(x -> 1 / (1 + Math.exp(-x)))
            .survival(x -> Arrays.stream(x).map(t -> 1 / (1 + Math.exp(t))).toArray());
    int[] n = {1, 9, 400};
    for (double alpha : new double[] {0.05, 1e-25}) {
      double[] size =
          Noncross.pvalue(Noncross.threshold(new double[] {alpha}, n, statistic), n, statistic);
      double[] uniform = Noncross.gofPower(n, of(SimulationTest::clip), null, alpha, statistic);
      double[] own = Noncross.gofPower(n, logistic, logistic, alpha, statistic);
      for (int k = 0; k < n.length; k++) {
        assertClose(size[k], uniform[k], 1e-10, "uniform, n = " + n[k]);
        assertClose(size[k], own[k], 1e-10, "logistic, n = " + n[k]);
      }
    }
  }
}
