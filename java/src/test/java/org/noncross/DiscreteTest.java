package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nulls with atoms, against full enumeration in whole numbers. */
class DiscreteTest {
  private static final Statistic KS = Statistic.of("ks");

  /** The null that gives the value k the probability weights[k] / their sum. */
  private static Distribution lattice(int... weights) {
    double total = Arrays.stream(weights).sum();
    return SimulationTest.of(
        x -> {
          double sum = 0;
          for (int k = 0; k < weights.length && k <= x; k++) {
            sum += weights[k] / total;
          }
          return sum;
        });
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void agreesWithEnumeration(Alternative side) {
    for (int[] weights : new int[][] {{1, 1, 1}, {1, 3, 3, 1}, {1, 2, 7}, {5, 1, 1, 2, 1}, {1}}) {
      for (int n = 1; n <= 5; n++) {
        List<double[]> samples = samples(weights.length, n);
        int total = Arrays.stream(weights).sum();
        long[] distances = samples.stream().mapToLong(x -> distance(x, weights, side)).toArray();
        for (int k = 0; k < samples.size(); k += 1 + samples.size() / 40) {
          double expected = 0;
          for (int j = 0; j < samples.size(); j++) {
            double chance =
                Arrays.stream(samples.get(j)).reduce(1, (p, x) -> p * weights[(int) x] / total);
            expected += distances[j] >= distances[k] ? chance : 0;
          }
          for (Distribution dist :
              List.of(lattice(weights).discrete(), lattice(weights).atoms(0, 1, 2, 3, 4))) {
            GofResult result = Noncross.gofTest(samples.get(k), dist, KS.alternative(side));
            assertEquals((double) distances[k] / total / n, result.statistic(), 1e-15);
            assertClose(expected, result.pvalue(), 1e-12, Arrays.toString(samples.get(k)));
            assertTrue(result.warnings().isEmpty());
          }
        }
      }
    }
  }

  private static List<double[]> samples(int values, int n) {
    List<double[]> samples = new ArrayList<>();
    for (int code = 0; code < Math.pow(values, n); code++) {
      double[] x = new double[n];
      for (int i = 0, rest = code; i < n; i++, rest /= values) {
        x[i] = rest % values;
      }
      samples.add(x);
    }
    return samples;
  }

  /** The supremum distance times n and the total weight. */
  private static long distance(double[] x, int[] weights, Alternative side) {
    long total = Arrays.stream(weights).sum();
    long largest = 0;
    long weight = 0;
    for (int k = 0; k < weights.length; k++) {
      int value = k;
      weight += weights[k];
      long gap = total * Arrays.stream(x).filter(t -> t <= value).count() - weight * x.length;
      largest =
          Math.max(
              largest,
              side == Alternative.GREATER ? gap : side == Alternative.LESS ? -gap : Math.abs(gap));
    }
    return largest;
  }

  @Test
  void valuesThatPeersGetWrong() {
    GofResult ones = Noncross.gofTest(new double[] {1, 1, 1}, lattice(0, 1, 1, 1).discrete(), KS);
    assertClose(2.0 / 27, ones.pvalue(), 1e-13, "three ones");
    double[] x = new double[400];
    Arrays.setAll(x, i -> i < 70 ? 0 : i < 200 ? 1 : i < 350 ? 2 : 3);
    GofResult binomial = Noncross.gofTest(x, lattice(1, 3, 3, 1).discrete(), KS);
    assertClose(0.05, binomial.statistic(), 1e-13, "D");
    assertClose(0.056118494513674, binomial.pvalue(), 1e-12, "binomial");
  }

  @Test
  void anInfiniteSupportKeepsItsFarTail() {
    Distribution geometric =
        SimulationTest.of(x -> x < 0 ? 0 : 1 - Math.pow(2, -Math.floor(x) - 1))
            .survival(x -> Arrays.stream(x).map(t -> Math.pow(2, -Math.floor(t) - 1)).toArray())
            .discrete();
    // Both points must be at least 100.
    double p = Noncross.gofTest(new double[] {100, 130}, geometric, KS).pvalue();
    assertClose(Math.pow(2, -200), p, 1e-12, "geometric");
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void aMixedNullMatchesSimulation(Alternative side) {
    // A uniform, censored at 0.3 and 0.8.
    Distribution censored = SimulationTest.of(x -> x < 0.3 ? 0 : x < 0.8 ? x : 1).atoms(0.8, 0.3);
    Random random = new Random(3);
    GofResult[] results = new GofResult[6000];
    for (int run = 0; run < results.length; run++) {
      double[] x = random.doubles(10).map(u -> Math.max(0.3, Math.min(0.8, u))).toArray();
      results[run] = Noncross.gofTest(x, censored, KS.alternative(side));
    }
    for (GofResult one : Arrays.copyOf(results, 25)) {
      long count =
          Arrays.stream(results).filter(r -> r.statistic() >= one.statistic() - 1e-9).count();
      assertEquals(
          (double) count / results.length, one.pvalue(), 4 * 0.5 / Math.sqrt(results.length));
    }
  }

  @Test
  void statisticsWithoutABandAreRefusedByName() {
    for (String name : List.of("hc-plus", "kuiper")) {
      Assert.assertRefused(
          "\"" + name + "\" needs a continuous null",
          () -> Noncross.gofTest(new double[] {1}, lattice(1, 1).discrete(), Statistic.of(name)));
    }
  }
}
