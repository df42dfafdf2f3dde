package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests and bands with estimated parameters, on data from a generator that is not theirs. */
class FitTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final Distribution NORMAL = Distribution.fitted("norm");

  private static double[] draw(String family, int n, Random random) {
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      x[i] =
          switch (family) {
            case "norm" -> 40 + 7 * random.nextGaussian();
            case "lnorm" -> Math.exp(-2 + 1.5 * random.nextGaussian());
            default -> -300 * Math.log(1 - random.nextDouble());
          };
    }
    return x;
  }

  private static double[][] draw(String family, int n, int count) {
    Random random = new Random(n + family.hashCode());
    return IntStream.range(0, count)
        .mapToObj(k -> draw(family, n, random))
        .toArray(double[][]::new);
  }

  private static TestTable test(double[][] sets, Distribution dist, Statistic statistic) {
    return Noncross.gofTests(Sets.of(sets), dist, statistic, DataOptions.DEFAULT);
  }

  private static boolean leavesBand(double[] x, Distribution dist, Statistic statistic) {
    Plot plot = Plots.qq(x, dist, statistic, DataOptions.DEFAULT, PlotOptions.DEFAULT.alpha(0.2));
    double[] sorted = Arrays.stream(x).sorted().toArray();
    return IntStream.range(0, x.length)
        .anyMatch(i -> sorted[i] < plot.lower()[i] || sorted[i] > plot.upper()[i]);
  }

  private static Plot ppOfKs(double[] x, Distribution dist, double alpha) {
    return Plots.pp(x, dist, KS, DataOptions.DEFAULT, PlotOptions.DEFAULT.alpha(alpha));
  }

  @ParameterizedTest
  @ValueSource(strings = {"norm", "lnorm", "exp"})
  void testsHaveTheirLevel(String family) {
    for (int n : new int[] {5, 50, 1000}) {
      int count = n == 1000 ? 400 : 3000;
      double[][] sets = draw(family, n, count);
      for (String name : List.of("ks", "mn", "hc")) {
        double[] p = test(sets, Distribution.fitted(family, count, 0), Statistic.of(name)).pvalue();
        for (double alpha : new double[] {0.05, 0.5}) {
          double rate = Arrays.stream(p).filter(each -> each <= alpha).count() / (double) count;
          double error = Math.sqrt(2 * alpha * (1 - alpha) / count);
          assertEquals(alpha, rate, 4 * error, name + " " + n);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"norm", "lnorm", "exp"})
  void dataLeaveTheBandExactlyIfTheTestRejects(String family) {
    Distribution dist = Distribution.fitted(family, 199, 3);
    List<Statistic> statistics =
        List.of(
            KS,
            Statistic.of("mn"),
            Statistic.of("hc"),
            Statistic.of("bj").alternative(Alternative.LESS).k0(2).k1(2),
            Statistic.of("phi").s(-1),
            Statistic.of("renyi").tmin(0.4),
            Statistic.omnibus(KS, Statistic.of("hc")));
    for (int n : new int[] {3, 5, 50}) {
      double[][] sets = draw(family, n, 10);
      for (Statistic statistic : statistics) {
        // Many sets are ranked by their values, and one alone by its band.
        double[] p = test(sets, dist, statistic).pvalue();
        for (int k = 0; k < sets.length; k++) {
          String what = statistic.name() + " " + n + " " + k;
          assertEquals(p[k], Noncross.gofTest(sets[k], dist, statistic).pvalue(), what);
          assertEquals(p[k] <= 0.2, leavesBand(sets[k], dist, statistic), what);
        }
      }
    }
  }

  @Test
  void anOmnibusRanksItsMembersByTheirPvaluesUnderTheFit() {
    Statistic[] members = {KS, Statistic.of("hc"), Statistic.of("bj").k1(5)};
    double[][] sets = draw("norm", 20, 3000);
    Distribution dist = Distribution.fitted("norm", 2999, 0);
    TestTable table = test(sets, dist, Statistic.omnibus(members));
    List<double[]> own = Arrays.stream(members).map(m -> test(sets, dist, m).pvalue()).toList();
    for (int k = 0; k < sets.length; k++) {
      int set = k;
      List<Double> p = own.stream().map(each -> each[set]).toList();
      double least = Collections.min(p);
      assertEquals(least, table.statistic()[k]);
      assertEquals(members[p.indexOf(least)].name(), table.member()[k]);
      assertTrue(table.pvalue()[k] >= least && table.pvalue()[k] <= 3 * least + 1e-15);
    }
    assertArrayEquals(own.get(0), test(sets, dist, Statistic.omnibus(KS)).pvalue());
  }

  /** With three runs, a rank that is off by one moves a share by far more than its error. */
  @Test
  void anOmnibusHasItsLevelForAnyNumberOfRuns() {
    Statistic omnibus = Statistic.omnibus(KS.alternative(Alternative.LESS), Statistic.of("hc"), KS);
    double[][] sets = draw("exp", 6, 2000);
    int[] counts = new int[4];
    for (int k = 0; k < sets.length; k++) {
      double p = Noncross.gofTest(sets[k], Distribution.fitted("exp", 3, k), omnibus).pvalue();
      counts[(int) (4 * p) - 1]++;
    }
    for (int count : counts) {
      assertEquals(500, count, 4 * Math.sqrt(500 * 0.75));
    }
  }

  @Test
  void theBandHasLillieforsWidth() {
    double[] x = {1, 2, 4, 8, 16};
    Distribution dist = Distribution.fitted("norm", 199_999, 0);
    Plot plot = ppOfKs(x, dist, 0.05);
    // The standard error of the simulated point is 0.0003.
    assertEquals(0.3431, plot.upper()[0], 0.001);
    assertEquals(0.05, plot.level());
  }

  @Test
  void oneSeedGivesOneAnswerOnAnyNumberOfThreads() {
    double[] x = draw("norm", 300, new Random(1));
    Distribution dist = Distribution.fitted("norm", 999, 7);
    int threads = Noncross.threads();
    List<double[]> answers = new ArrayList<>();
    try {
      for (int count : new int[] {1, 2, 5}) {
        Noncross.setThreads(count);
        answers.add(
            new double[] {
              Noncross.gofTest(x, dist, KS).pvalue(),
              Noncross.gofTest(x, dist, Statistic.of("kuiper")).pvalue(),
              ppOfKs(x, dist, 0.05).upper()[0]
            });
      }
    } finally {
      Noncross.setThreads(threads);
    }
    answers.forEach(answer -> assertArrayEquals(answers.get(0), answer));
    assertNotEquals(
        answers.get(0)[0], Noncross.gofTest(x, Distribution.fitted("norm", 999, 8), KS).pvalue());
  }

  @Test
  void theResultDescribesTheFit() {
    GofResult result = Noncross.gofTest(new double[] {1, 2, 4, 8, 16}, NORMAL, KS);
    double p = result.pvalue();
    assertEquals(List.of("mean", "sd"), result.fit().names());
    assertArrayEquals(new double[] {6.2, Math.sqrt(37.2)}, result.fit().estimates(), 1e-14);
    assertEquals(Math.sqrt(p * (1 - p) / 9999), result.fit().standardError(), 1e-15);
    double[] outlier = draw("norm", 2000, new Random(2));
    outlier[0] = 1e9;
    for (String name : List.of("ks", "mn", "hc", "bj", "kuiper")) {
      Distribution dist = Distribution.fitted("norm", 99, 0);
      assertEquals(0.01, Noncross.gofTest(outlier, dist, Statistic.of(name)).pvalue(), name);
    }
  }

  @Test
  void whatCannotBeFittedIsRefused() {
    double[] x = {0, 1, 3};
    assertRefused("for fit, not \"t\"", () -> Distribution.fitted("t"));
    assertRefused("size must be given", () -> Distribution.fitted("binom"));
    assertRefused("leave them out", () -> Distribution.fitted("gamma", Map.of("shape", 2.0), 9, 0));
    assertRefused(
        "whole numbers",
        () -> Noncross.gofTest(new double[] {1, 2.5}, Distribution.fitted("pois"), KS));
    assertRefused(
        "needs a continuous null",
        () -> Noncross.gofTest(x, Distribution.fitted("pois"), Statistic.of("kuiper")));
    assertRefused(
        "fit is not available",
        () -> Noncross.pvalue(new double[] {0.2}, new int[] {9}, KS, Distribution.fitted("gamma")));
    assertRefused("runs must be", () -> Distribution.fitted("norm", 0, 0));
    assertRefused("not be constant", () -> Noncross.gofTest(new double[] {2, 2, 2}, NORMAL, KS));
    assertRefused("at least 3 values", () -> Noncross.gofTest(new double[] {1, 2}, NORMAL, KS));
    assertRefused("be positive", () -> Noncross.gofTest(x, Distribution.fitted("lnorm"), KS));
    assertRefused("fit is not available", () -> Noncross.band(9, 0.05, KS, NORMAL));
    assertRefused("total", () -> Noncross.gofTest(x, NORMAL, KS, DataOptions.DEFAULT.total(9)));
    assertRefused("runs must be at least 99999", () -> ppOfKs(x, NORMAL, 1e-5));
  }
}
