package org.noncross.twosample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.twosample.Contrast.Finding;

/** Samples of up to two million, for which the p-value has a formula. */
class ClosedFormsTest {
  /** Gnedenko and Korolyuk: one side reaches k / n with probability C(2n, n - k) / C(2n, n). */
  @ParameterizedTest
  @CsvSource({
    "1000000, 700", "1000000, 1921", "1000000, 26200", "1000000, 26400", "1000000, 300000",
    "1000000, 1000000", "30001, 1", "30001, 4500", "30001, 4600", "30001, 29999"
  })
  void equalSizesFollowTheReflectionFormula(int n, int k) {
    double logOneSided = logReflected(n, k);
    double series = 0;
    for (int j = 1; j * k <= Math.min(n, k + 7 * Math.sqrt(n)); j++) {
      series += (j % 2 == 1 ? 2 : -2) * Math.exp(logReflected(n, j * k) - logOneSided);
    }
    for (List<Side> sides : List.of(Case.LESS, Scope.BOTH)) {
      double expected = logOneSided + (sides.size() == 2 ? Math.log(series) : 0);
      double logP = new Contrast("ks", sides, 0, null).law(n, n).pvalue((double) k / n, true);
      assertLog(expected, logP);
    }
  }

  private static double logReflected(int n, int k) {
    return IntStream.range(0, k).mapToDouble(j -> Math.log((n - j) / (n + j + 1.0))).sum();
  }

  /**
   * If m is a multiple of n, y leads by at least k / m only by passing through that very lead, and
   * by the ballot theorem a share k / s of the orders that have it at s have not had it before.
   */
  @ParameterizedTest
  @CsvSource({
    "666666, 2, 2500",
    "666666, 2, 36900",
    "20000, 99, 20000",
    "20000, 99, 258000",
    "20000, 99, 900000",
    "300, 6000, 1700000",
    "300, 6000, 1799000"
  })
  void aMultipleFollowsTheBallotTheorem(int n, int ratio, int k) {
    int m = n * ratio;
    DoubleSummaryStatistics logPoint = new DoubleSummaryStatistics();
    DoubleStream.Builder logs = DoubleStream.builder();
    for (double a = 0, b = 0; b < m; ) {
      logPoint.accept(Math.log((m - b) * (a + b + 1) / ((b + 1) * (n + m - a - b))));
      if (++b == k + ratio * a) {
        logs.add(logPoint.getSum() + Math.log(k / (a + b)));
        logPoint.accept(Math.log((n - a) * (a + b + 1) / ((a + 1) * (n + m - a - b))));
        a++;
      }
    }
    double[] terms = logs.build().toArray();
    double peak = Arrays.stream(terms).max().orElseThrow();
    double expected = peak + Math.log(Arrays.stream(terms).map(t -> Math.exp(t - peak)).sum());
    assertLog(
        expected, new Contrast("ks", Case.LESS, 0, null).law(n, m).pvalue((double) k / m, true));
  }

  private static void assertLog(double expected, double logP) {
    assertEquals(expected, logP, expected > -691 ? 1e-10 : -1e-12 * expected);
  }

  /** The one value has each rank with the same chance, and every term falls towards the middle. */
  @ParameterizedTest
  @CsvSource({"ks, 0", "ks, 0.3", "ks, 1", "hc, 0", "mn, 0"})
  void oneAgainstAMillion(String name, double power) {
    double[] y = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
    for (int below : new int[] {0, 12_345, 999_998}) {
      double[] x = {below - 0.5};
      Case test = new Case(x, y, name, power, below < 500_000 ? Scope.BOTH : Case.GREATER);
      double expected = test.sides().size() * (below + 1) / 1_000_001.0;
      assertClose(expected, test.test().pvalue().p(), 1e-12, test);
      assertClose(expected, test.swapped().test().pvalue().p(), 1e-12, test);
    }
  }

  /** With two values every one-sided test is Fisher's. */
  @ParameterizedTest
  @CsvSource({"ks, 301000", "hc, 303000", "mn, 300100", "ks, 322000", "mn, 400000"})
  void twoValuesInTwoMillion(String name, int zeros) {
    int n = 1_000_000;
    int m = 999_999;
    double[] x = IntStream.range(0, n).mapToDouble(i -> i < zeros ? 0 : 1).toArray();
    double[] y = IntStream.range(0, m).mapToDouble(i -> i < 300_000 ? 0 : 1).toArray();
    int s = zeros + 300_000;
    // Relative to the probability of a count well below the mean.
    int least = s / 2 - 4000;
    double[] logs = new double[zeros + 4000 - least];
    for (int j = 1; j < logs.length; j++) {
      double c = least + j;
      logs[j] = Math.log((n - c + 1) * (s - c + 1) / (c * (m - s + c)));
    }
    double expected = logSum(logs, zeros - least) - logSum(logs, 0);
    double logP = new Case(x, y, name, 0, Case.GREATER).test().pvalue().logP();
    assertLog(expected, logP);
  }

  /** Of the 8,000 terms from one on, given the logarithms of their ratios. */
  private static double logSum(double[] logRatios, int from) {
    double sum = 1;
    double log = 0;
    for (int j = from + 1; j < Math.min(logRatios.length, from + 8000); j++) {
      log += logRatios[j];
      sum += Math.exp(log);
    }
    return Arrays.stream(logRatios, 0, from + 1).sum() + Math.log(sum);
  }

  /** Interleaved samples put half of the terms of mn at exactly 1/2. */
  @Test
  void aMillionEqualTermsAreOneValue() {
    int n = 1_000_000;
    double[] x = IntStream.range(0, n).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(v -> v + 0.5).toArray();
    Finding observed = new Case(x, y, "mn", 0, Case.GREATER).test();
    assertEquals(0.5, observed.statistic());
    assertEquals(0, observed.location());
    // By the ballot theorem, x never leads in one order of n + 1.
    assertClose(Math.log1p(-1.0 / (n + 1)), observed.pvalue().logP(), 1e-10, "ln p");
  }
}
