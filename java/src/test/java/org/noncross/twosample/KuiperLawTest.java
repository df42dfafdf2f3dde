package org.noncross.twosample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;
import static org.noncross.twosample.FrequenciesTest.table;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.distribution.Frequencies;
import org.noncross.engine.Chance;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Hypergeometric;
import org.noncross.statistic.Scope;
import org.noncross.twosample.Contrast.Finding;

class KuiperLawTest {
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);
  private static final Contrast KUIPER = new Contrast("kuiper", Scope.BOTH, 0, null);

  /** The fractions are those of tests/reference/two_sample.py. */
  @Test
  void givesTheOraclesFractions() {
    double[] x = {10, 25, 40, 330, 345, 355};
    assertEquals(
        9.0 / 77,
        KUIPER
            .test(Frequencies.of(x), Frequencies.of(new double[] {20, 100, 130, 170, 200, 250}))
            .pvalue()
            .p());
    x = new double[] {0, 0, 10, 10, 20, 340, 350, 350};
    double[] y = {10, 90, 90, 100, 120, 120, 180, 200, 350};
    assertEquals(219.0 / 24310, KUIPER.test(Frequencies.of(x), Frequencies.of(y)).pvalue().p());
  }

  @Test
  void agreesWithASumOverTheLowestHeight() {
    for (int seed = 0, large = 0; large < SEEDS; seed++) {
      Case test = Case.random(seed, seed % 2 == 0 ? 25 : 400, 14);
      int n = test.x().length;
      int total = n + test.y().length;
      int[] path = test.path();
      long[] heights =
          IntStream.rangeClosed(1, total)
              .filter(s -> path[s] >= 0)
              .mapToLong(s -> (long) path[s] * total - (long) s * n)
              .sorted()
              .toArray();
      long range = heights[heights.length - 1] - heights[0];
      long unit = BigInteger.valueOf(n).gcd(BigInteger.valueOf(total)).longValue();
      if (range / unit * n * total > 4e6) {
        continue;
      }
      large += total > 150 ? 1 : 0;
      Finding found = KUIPER.test(Frequencies.of(test.x()), Frequencies.of(test.y()));
      String what = seed + ": " + test;
      assertClose((double) range / n / (total - n), found.statistic(), 1e-15, what);
      double[] shares = new double[2];
      // A lowest height of -range or less needs no highest one, so those are taken together.
      for (long low = -range; low <= 0; low += unit) {
        addOrders(path, n, low, range, shares);
      }
      double p = shares[1] / (shares[0] + shares[1]);
      assertClose(p, found.pvalue().p(), 1e-12, what);
      double logP = p < 0.5 ? Math.log(p) : Math.log1p(-shares[0] / (shares[0] + shares[1]));
      assertClose(logP, found.pvalue().logP(), 1e-11, what);
    }
  }

  /** Counts the orders with this lowest height: those with a smaller range, and the others. */
  private static void addOrders(int[] path, int n, long low, long range, double[] shares) {
    int total = path.length - 1;
    // Bit 0 of the first index is for having reached low + range, and bit 1 for having been at low.
    double[][] orders = new double[4][n + 1];
    orders[low == -range ? 1 : 0][0] = 1;
    for (int s = 1; s <= total; s++) {
      for (int kind = 3; kind >= 0; kind--) {
        for (int c = n; c > 0; c--) {
          orders[kind][c] += orders[kind][c - 1];
        }
      }
      for (int c = 0; c <= n && path[s] >= 0; c++) {
        long height = (long) c * total - (long) s * n;
        int gained = (height >= low + range ? 1 : 0) | (height <= low ? 2 : 0);
        for (int kind = 3; kind >= 0; kind--) {
          double moved = height < low && low > -range ? 0 : orders[kind][c];
          orders[kind][c] = 0;
          orders[kind | gained][c] += moved;
        }
      }
    }
    shares[0] += orders[2][n];
    shares[1] += orders[3][n];
  }

  /**
   * With equal sizes, reflection gives C(2 n, n) P(V >= k / n) / 2 as the sum over j >= 1 of k C(2
   * n, n + j k) - (k + 1) C(2 n, n + j (k + 1)).
   */
  @ParameterizedTest
  @CsvSource({
    "500, 40",
    "500, 499",
    "5000, 70",
    "5000, 1800",
    "5000, 4000",
    "30000, 330",
    "30000, 4400",
    "30000, 15000"
  })
  void equalSizesFollowTheirClosedForm(int n, int k) {
    double logFirst = Binomial.logPmf(n + k, 2 * n, 0.5);
    double sum = 0;
    double term = 1;
    for (int d = k; d <= n; term *= (n - d) / (n + d + 1.0), d++) {
      sum += term * ((d % k == 0 ? k : 0) - (d % (k + 1) == 0 ? k + 1 : 0));
    }
    double expected = Math.log(2 * sum) + logFirst - Binomial.logPmf(n, 2 * n, 0.5);
    double logP = KUIPER.law(n, n).pvalue((double) k / n, true);
    assertEquals(expected, logP, 2e-11 * Math.max(1, -expected / 300));
  }

  /** V is 1 if the smaller sample is unbroken on the circle, and with two points it is a gap. */
  @Test
  void unequalSizesFollowTheirClosedForms() {
    int[][] sizes = {{700, 1001}, {3000, 4500}, {3, 90_000_000}, {40, 1_000_003}};
    for (int[] size : sizes) {
      int total = size[0] + size[1];
      double expected = Math.log(total) - Binomial.logCoefficient(size[0], total);
      assertClose(expected, KUIPER.law(size[0], size[1]).pvalue(1, true), 1e-12, total);
    }
    int m = 50_000_001;
    assertClose(2e7 / (m + 1), KUIPER.law(m, 2).pvalue((m - 9_999_999.0) / m, false), 1e-11, m);
  }

  /** Three values, whose two counts are simply enumerated. */
  @ParameterizedTest
  @CsvSource({
    "900, 100, 500, 100, 1300, 400",
    "1000, 5, 0, 3, 700, 1200",
    "40, 1200, 30, 900, 10, 950",
    "700, 300, 500, 650, 420, 480",
    "1000, 0, 1000, 0, 1000, 0"
  })
  void tiedLogarithmsHaveNoFloor(int x0, int x1, int x2, int y0, int y1, int y2) {
    int n = x0 + x1 + x2;
    int m = y0 + y1 + y2;
    Hypergeometric law = new Hypergeometric(n, m);
    int first = x0 + y0;
    int second = x1 + y1;
    long observed = range(law.excess(first, x0), law.excess(first + second, x0 + x1));
    double expected = Double.NEGATIVE_INFINITY;
    for (int a = Math.max(0, first - m); a <= Math.min(n, first); a++) {
      for (int b = Math.max(0, n - a - x2 - y2); b <= Math.min(n - a, second); b++) {
        if (range(law.excess(first, a), law.excess(first + second, a + b)) >= observed) {
          double term =
              law.logPmf(first, a) + new Hypergeometric(n - a, m - first + a).logPmf(second, b);
          term = a == n || first - a == m ? law.logPmf(first, a) : term;
          expected = Math.max(expected, term) + Math.log1p(Math.exp(-Math.abs(expected - term)));
        }
      }
    }
    Chance found = KUIPER.test(table(x0, x1, x2), table(y0, y1, y2)).pvalue();
    assertClose(expected, found.logP(), 1e-11, "ln p");
  }

  private static long range(long a, long b) {
    return LongStream.of(0, a, b).max().orElseThrow() - LongStream.of(0, a, b).min().orElseThrow();
  }

  @Test
  void aThresholdIsTheEdgeOfTheValuesWithinItsLevel() {
    double[] levels = {0.05, 0.5, 1e-6, 0.99, 1e-300, 1e-40, 1 - 1e-9};
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < SEEDS; seed++) {
      int n = (int) Math.pow(1500, random.nextDouble());
      int m = seed % 3 == 0 ? n : (int) Math.pow(1500, random.nextDouble());
      PermutationLaw law = KUIPER.law(n, m);
      double alpha = levels[seed % levels.length];
      double threshold = law.threshold(alpha);
      assertTrue(law.pvalue(threshold, false) <= alpha, n + ", " + m);
      assertTrue(law.pvalue(threshold - 1e-11, false) > alpha, n + ", " + m);
    }
  }

  @Test
  void aLongTiedProblemIsRefusedWithABound() {
    int[] x = new int[30_000];
    int[] y = new int[x.length];
    Arrays.fill(x, 1);
    Arrays.setAll(y, i -> i < 500 ? 0 : i < 1000 ? 2 : 1);
    double bound = KUIPER.law(30_000, 30_000).pvalue(500.0 / 30_000, false);
    assertTrue(bound > 0.00742 && bound < 0.00743);
    assertRefused(
        "its limit is 60; the law without ties shows that the p-value is at most 0.00743",
        () -> KUIPER.test(table(x), table(y)));
    Arrays.setAll(x, i -> 30_000);
    Arrays.setAll(y, i -> 30_000 + (i < 15_000 ? 5 : -5));
    assertRefused("whose large-sample limit is 0.0", () -> KUIPER.test(table(x), table(y)));
  }

  @Test
  void hasNeitherSidesNorABand() {
    double[] x = {1, 2, 3};
    assertRefused("must be \"two-sided\"", () -> new Contrast("kuiper", Case.LESS, 0, null));
    assertRefused("has no band", () -> KUIPER.band(Frequencies.of(x), Frequencies.of(x), 0.05));
  }
}
