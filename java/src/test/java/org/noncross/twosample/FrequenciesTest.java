package org.noncross.twosample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.PlainTail;
import org.noncross.distribution.Frequencies;
import org.noncross.numeric.Hypergeometric;
import org.noncross.runtime.Task;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.twosample.Contrast.Finding;

class FrequenciesTest {
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);

  /** The values 0, 1, 2 and so on with these counts. */
  static Frequencies table(int... counts) {
    return Frequencies.of(IntStream.range(0, counts.length).asDoubleStream().toArray(), counts);
  }

  /** Two rows for each distinct value, of which either may be empty. */
  private static Frequencies counted(double[] sorted, SplittableRandom random) {
    double[] distinct = Arrays.stream(sorted).map(v -> v + 0.0).distinct().toArray();
    double[] values = new double[2 * distinct.length];
    int[] counts = new int[values.length];
    Arrays.setAll(values, row -> distinct[row / 2]);
    for (double value : sorted) {
      counts[2 * Arrays.binarySearch(distinct, value + 0.0) + random.nextInt(2)]++;
    }
    return Frequencies.of(values, counts);
  }

  @Test
  void aTableGivesTheVeryResultOfItsRepeatedValues() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Case test = Case.random(seed, seed < SEEDS ? 500 : 30, 40);
      SplittableRandom random = new SplittableRandom(seed);
      Frequencies x = counted(test.x(), random);
      Frequencies y = counted(test.y(), random);
      Finding found = test.contrast().test(x, y);
      assertEquals(test.test().pvalue(), found.pvalue(), seed + ": " + test);
      assertEquals(test.test().statistic(), found.statistic(), seed + ": " + test);
      assertEquals(test.test().location(), found.location(), 0, seed + ": " + test);
      QuantileBand expected =
          test.contrast().band(Frequencies.of(test.x()), Frequencies.of(test.y()), 0.1);
      QuantileBand band = test.contrast().band(x, y, 0.1);
      assertArrayEquals(Arrays.stream(test.x()).map(v -> v + 0.0).distinct().toArray(), band.x());
      assertArrayEquals(expected.lower(), band.lower(), 0);
      assertArrayEquals(expected.upper(), band.upper(), 0);
      assertArrayEquals(expected.y(), band.y(), 0);
    }
  }

  @Test
  void logarithmsUnderHeavyTiesAgreeWithThePlainRecursion() {
    for (int seed = 0, rare = 0; rare < SEEDS / 4; seed++) {
      Case test = Case.random(seed, 3000, 150);
      double step = Math.pow(2, seed % 5 - 3) * spread(test.x());
      test = test.with(rounded(test.x(), step), rounded(test.y(), step));
      double logP = test.test().pvalue().logP();
      if (logP < -650) {
        assertClose(new PlainTerms(test).logPvalue(), logP, 1e-12, seed + ": " + test);
        rare++;
      }
    }
  }

  private static double spread(double[] sorted) {
    return (1 + sorted[sorted.length - 1] - sorted[0]) / 6;
  }

  private static double[] rounded(double[] values, double step) {
    return Arrays.stream(values).map(v -> Math.rint(v / step)).toArray();
  }

  /** On two values every statistic is Fisher's exact test. */
  @ParameterizedTest
  @CsvSource({
    "1000000000, 1000000000, 1000000000, 0.3", "1000000000, 1000000000, 700000001, 2.5",
    "999999937, 1000000063, 1200000000, 36", "300000001, 1699999999, 1999000000, 20",
    "999999937, 1000000063, 900000000, 300", "1000, 1999999000, 500000000, 9",
    "999999937, 1000000063, 40, 5", "1500000000, 500000000, 100000000, 45"
  })
  void twoBillionOnTwoValues(int n, int m, int s, double deviations) {
    Hypergeometric law = new Hypergeometric(n, m);
    double mean = (double) s * n / (n + m);
    int c = (int) Math.ceil(mean + deviations * Math.sqrt(law.variance(s)));
    Frequencies x = table(c, n - c);
    Frequencies y = table(s - c, m - s + c);
    double expected = logTailByRatios(n, m, s, c);
    for (String name : List.of("ks", "hc", "mn")) {
      assertLog(expected, new Contrast(name, Case.GREATER, 0, null).test(x, y));
    }
    assertLog(expected, new Contrast("mn", Case.LESS, 0, null).test(y, x));
    int mirrored = (int) Math.floorDiv(2L * s * n - (long) c * (n + m), n + m);
    double other = mirrored < 0 ? -1e300 : logTailByRatios(m, n, s, s - mirrored);
    double both = logSum(expected, other);
    assertLog(both, new Contrast("ks", Scope.BOTH, 0, null).test(x, y));
    assertLog(both, new Contrast("ks", Scope.BOTH, 0.3, null).test(x, y));
    assertLog(both, new Contrast("kuiper", Scope.BOTH, 0, null).test(x, y));
  }

  /** ln P(X >= c) from the ratios of neighbouring probabilities alone, for c above the mean. */
  private static double logTailByRatios(double n, double m, double s, int c) {
    return PlainTail.log(
        (int) (s * n / (n + m)), c, k -> (n - k) * (s - k) / ((k + 1) * (m - s + k + 1)));
  }

  /**
   * Given c of x on the first value, the chance T(c) of a large distance after the second is a
   * hypergeometric tail, and T(c + 1) - T(c) is a single term.
   */
  @ParameterizedTest
  @CsvSource({
    "600000000, 700000000, 1.2", "900000000, 3000000, 3", "990000000, 20000000, 36",
    "1000000000, 400000, 120", "950000000, 100000000, 50", "1000000000, 30, 70"
  })
  void twoBillionOnThreeValues(int first, int second, double deviations) {
    int n = 999_999_937;
    int total = 2_000_000_000;
    Hypergeometric law = new Hypergeometric(n, total - n);
    double deviation = Math.sqrt(law.variance(first));
    int c = (int) ((double) first * n / total + deviations * deviation);
    int least = (int) ((law.excess(first, c) + (long) (first + second) * n + total - 1) / total);
    double expected = law.logTail(first, c);
    double logT = Double.NEGATIVE_INFINITY;
    int rest = total - first;
    List<Double> terms = new ArrayList<>();
    for (int j = (int) (c - (deviations + 12) * deviation); j < c; j++) {
      int wanted = least - j;
      Hypergeometric after = new Hypergeometric(n - j, rest - (n - j));
      double undrawn = 1 - (double) (second - wanted) / after.m();
      logT =
          logT == Double.NEGATIVE_INFINITY
              ? after.logTail(second, wanted)
              : logSum(logT, after.logPmf(second, wanted) + Math.log(undrawn));
      terms.add(law.logPmf(first, j) + logT);
    }
    double largest = Math.max(expected, terms.stream().mapToDouble(t -> t).max().orElseThrow());
    double sum = terms.stream().mapToDouble(t -> Math.exp(t - largest)).sum();
    expected = largest + Math.log(sum + Math.exp(expected - largest));
    int middle = (int) ((long) second * n / total) - 5;
    Frequencies x = table(c, middle, n - c - middle);
    Frequencies y = table(first - c, second - middle, rest - second - (n - c - middle));
    assertLog(expected, new Contrast("ks", Case.GREATER, 0, null).test(x, y));
    assertLog(expected, new Contrast("ks", Case.LESS, 0, null).test(y, x));
  }

  /** Here n m d passes 2^53, and the two distances differ by 1 / (n m), which a double loses. */
  @Test
  void distancesAreComparedInWholeNumbers() {
    int n = 999_999_999;
    int m = 1_000_000_000;
    Frequencies x = table(600_000_000, 1, n - 600_000_001);
    Frequencies y = table(400_000_000, 1, m - 400_000_001);
    Finding found = new Contrast("ks", Case.GREATER, 0, null).test(x, y);
    assertEquals(1, found.location());
    // The first checkpoint needs one more of x, which implies the second's.
    double expected = new Hypergeometric(n, m).logTail(1_000_000_002, 600_000_001);
    assertEquals(expected, found.pvalue().logP(), 1e-6);
  }

  @Test
  void aBandOfBillionsHoldsWhatItsTestAccepts() {
    Frequencies x = table(300_040_000, 400_000_000, 299_960_000);
    Frequencies y = table(300_000_000, 400_000_000, 300_000_000);
    for (String name : List.of("ks", "mn")) {
      Contrast contrast = new Contrast(name, Scope.BOTH, 0, null);
      double p = contrast.test(x, y).pvalue().p();
      for (double alpha : new double[] {p * (1 - 1e-7), p * (1 + 1e-7)}) {
        QuantileBand band = contrast.band(x, y, alpha);
        boolean holds =
            IntStream.range(0, 3).allMatch(i -> band.lower()[i] <= i && i <= band.upper()[i]);
        assertEquals(p > alpha, holds, name);
        assertClose(alpha, band.level(), 1e-3, name);
      }
    }
  }

  @Test
  void reportsProgressAndStopsWhenCancelled() throws InterruptedException {
    int[] counts = new int[20_000];
    Arrays.fill(counts, 50_000);
    Frequencies y = table(counts);
    counts[0] += 40_000;
    counts[counts.length - 1] -= 40_000;
    Contrast contrast = new Contrast("ks", List.of(Side.GREATER), 0, null);
    Task task = new Task();
    Thread watcher =
        new Thread(
            () -> {
              while (task.progress() == 0) {
                Thread.yield();
              }
              task.cancel();
            });
    watcher.setDaemon(true);
    watcher.start();
    assertThrows(
        CancellationException.class, () -> task.run(() -> contrast.test(table(counts), y)));
    watcher.join();
    assertTrue(task.progress() < 0.5);
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  private static void assertLog(double expected, Finding found) {
    assertEquals(expected, found.pvalue().logP(), 3e-10 * Math.max(1, -expected / 700));
    assertClose(Math.exp(expected), found.pvalue().p(), 3e-10, "p");
  }
}
