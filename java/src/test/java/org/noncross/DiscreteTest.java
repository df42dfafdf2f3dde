package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Discrete nulls, against the enumeration of every sample. */
class DiscreteTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final int[][] WEIGHTS = {
    {1, 1, 1, 1}, {1, 3, 3, 1}, {1, 2, 7}, {5, 1, 0, 2, 1}, {1}
  };

  /** The cdf that gives the value k a probability in proportion to weights[k], by a running sum. */
  static Distribution steps(int... weights) {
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

  /** Every way to say where the atoms are. */
  private static List<Distribution> supports(int... weights) {
    double[] atoms = IntStream.range(0, weights.length).asDoubleStream().toArray();
    Distribution cdf = steps(weights);
    return List.of(
        cdf.lattice(0, 1, 0, weights.length - 1),
        cdf.discreteOn(atoms),
        cdf.atoms(atoms),
        cdf.integerAtoms(),
        cdf.discrete());
  }

  /** Every sorted sample of the values below a limit. */
  private static List<double[]> samples(int values, int n) {
    List<double[]> samples = new ArrayList<>();
    for (int code = 0; code < Math.pow(values, n); code++) {
      double[] x = new double[n];
      boolean sorted = true;
      for (int i = 0, rest = code; i < n; i++, rest /= values) {
        x[i] = rest % values;
        sorted &= i == 0 || x[i - 1] <= x[i];
      }
      if (sorted) {
        samples.add(x);
      }
    }
    return samples;
  }

  private static double chance(double[] x, int[] weights) {
    double chance = 1;
    for (int i = 0, run = 0; i < x.length; i++) {
      run = i > 0 && x[i] == x[i - 1] ? run + 1 : 1;
      chance *= (i + 1.0) / run * weights[(int) x[i]] / Arrays.stream(weights).sum();
    }
    return chance;
  }

  private static double value(PlainTerms terms, double[] x, int[] weights) {
    double total = Arrays.stream(weights).sum();
    DoubleUnaryOperator cdf = k -> Arrays.stream(weights).limit((long) k + 1).sum() / total;
    return terms.value(
        Arrays.stream(x).map(cdf).toArray(), Arrays.stream(x).map(k -> k - 1).map(cdf).toArray());
  }

  private static double tail(double value, double[] values, double[] chances) {
    return IntStream.range(0, values.length)
        .filter(j -> PlainTerms.reaches(values[j], value))
        .mapToDouble(j -> chances[j])
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5})
  void pvaluesAgreeWithEnumeration(int n) {
    Random random = new Random(n);
    for (int[] weights : WEIGHTS) {
      List<double[]> samples = samples(weights.length, n);
      samples.removeIf(x -> chance(x, weights) == 0);
      double[] chances = samples.stream().mapToDouble(x -> chance(x, weights)).toArray();
      for (PlainTerms terms : PlainTerms.all(n)) {
        double[] values = samples.stream().mapToDouble(x -> value(terms, x, weights)).toArray();
        for (int way = 0; way < 5; way++) {
          int k = random.nextInt(values.length);
          Distribution dist = supports(weights).get(way);
          String what = terms + Arrays.toString(weights) + Arrays.toString(samples.get(k)) + way;
          GofResult result = Noncross.gofTest(samples.get(k), dist, terms.statistic());
          double expected = tail(values[k], values, chances);
          assertEquals(values[k], terms.turned(result.statistic()), 1e-12, what);
          assertClose(expected, result.pvalue(), 1e-11, what);
          assertEquals(List.of(), result.warnings(), what);
          double[] again =
              Noncross.pvalue(
                  new double[] {result.statistic()}, new int[] {n}, terms.statistic(), dist);
          assertClose(expected, again[0], 1e-11, "pvalue of " + what);
        }
      }
    }
  }

  /** The band is the largest of level at most alpha, and its power is that of leaving it. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.0625, 0.4, 0.9})
  void bandsAndPowerAgreeWithEnumeration(double alpha) {
    int n = 4;
    int way = 0;
    for (int[] weights : WEIGHTS) {
      // The truth also has an atom past the null's last.
      int[] truth = IntStream.rangeClosed(0, weights.length).map(k -> 1 + k % 3).toArray();
      int[] padded = Arrays.copyOf(weights, truth.length);
      List<double[]> samples = samples(truth.length, n);
      double[] chances = samples.stream().mapToDouble(x -> chance(x, padded)).toArray();
      for (PlainTerms terms : PlainTerms.all(n)) {
        double[] values = samples.stream().mapToDouble(x -> value(terms, x, padded)).toArray();
        Distribution dist = supports(weights).get(way++ % 5);
        String what = terms + Arrays.toString(weights) + way % 5;
        Band band = Noncross.band(n, alpha, terms.statistic(), dist);
        double level = 0;
        double power = 0;
        for (int j = 0; j < values.length; j++) {
          double[] x = samples.get(j);
          boolean rejected = tail(values[j], values, chances) <= alpha * (1 + 1e-12);
          boolean outside =
              IntStream.range(0, n).anyMatch(i -> x[i] < band.lower()[i] || x[i] > band.upper()[i]);
          assertTrue(chances[j] == 0 || rejected == outside, what + Arrays.toString(x));
          level += rejected ? chances[j] : 0;
          power += values[j] >= terms.turned(band.threshold()) ? chance(x, truth) : 0;
        }
        assertClose(level, band.level(), 1e-11, what);
        assertTrue(band.level() <= alpha, what);
        double[] atThreshold =
            Noncross.pvalue(
                new double[] {band.threshold()}, new int[] {n}, terms.statistic(), dist);
        assertClose(level, atThreshold[0], 1e-11, "threshold of " + what);
        Distribution actual = supports(truth).get(way % 4);
        double found = Noncross.gofPower(new int[] {n}, actual, dist, alpha, terms.statistic())[0];
        assertClose(power, found, 1e-11, "power of " + what);
      }
    }
  }

  @Test
  void valuesThatPeersGetWrong() {
    GofResult ones = Noncross.gofTest(new double[] {1, 1, 1}, steps(0, 1, 1, 1).discrete(), KS);
    assertClose(2.0 / 27, ones.pvalue(), 1e-13, "three ones");
    double[] x = new double[400];
    Arrays.setAll(x, i -> i < 70 ? 0 : i < 200 ? 1 : i < 350 ? 2 : 3);
    GofResult binomial = Noncross.gofTest(x, steps(1, 3, 3, 1).discrete(), KS);
    assertClose(0.05, binomial.statistic(), 1e-13, "D");
    assertClose(0.056118494513674, binomial.pvalue(), 1e-12, "binomial");
  }

  @Test
  void anInfiniteSupportKeepsItsFarTail() {
    Distribution geometric =
        SimulationTest.of(x -> x < 0 ? 0 : 1 - Math.pow(2, -Math.floor(x) - 1))
            .survival(x -> Arrays.stream(x).map(t -> Math.pow(2, -Math.floor(t) - 1)).toArray());
    for (Distribution dist : List.of(geometric.discrete(), geometric.integerAtoms())) {
      // Both points must be at least 100.
      double p = Noncross.gofTest(new double[] {100, 130}, dist, KS).pvalue();
      assertClose(Math.pow(2, -200), p, 1e-12, "geometric");
    }
  }

  /** P(X > k) = 1 / sqrt(k + 1), whose atoms run on past the doubles that are whole. */
  @Test
  void aHeavyTailNeedsFewValuesOfItsCdfAndOnlyAtAtoms() {
    int[] asked = {0};
    Distribution heavy =
        SimulationTest.of(
                k -> {
                  assertTrue(k >= 1 && k == Math.rint(k));
                  asked[0]++;
                  return 1 - 1 / Math.sqrt(k + 1);
                })
            .survival(x -> Arrays.stream(x).map(k -> 1 / Math.sqrt(k + 1)).toArray())
            .lattice(0, 1, 1, Double.POSITIVE_INFINITY);
    int n = 20_000;
    double[] x = new Random(5).doubles(n).map(u -> Math.ceil(1 / (u * u) - 1)).toArray();
    Noncross.gofTest(x, heavy, KS);
    assertTrue(asked[0] < n, asked[0] + " values");
    // With one point, mn rejects just the tail that it is in.
    Statistic less = Statistic.of("mn").alternative(Alternative.LESS);
    for (double far : new double[] {4, 1e12, 1e40, 1e300}) {
      GofResult result = Noncross.gofTest(new double[] {far}, heavy, less);
      assertClose(1 / Math.sqrt(far), result.pvalue(), 1e-10, far);
      assertEquals(List.of(), result.warnings());
    }
  }

  @Test
  void statisticsWithoutABandAreRefusedByName() {
    for (String name : List.of("hc-plus", "kuiper")) {
      Assert.assertRefused(
          "\"" + name + "\" needs a continuous null",
          () -> Noncross.gofTest(new double[] {1}, steps(1, 1).discrete(), Statistic.of(name)));
    }
  }
}
