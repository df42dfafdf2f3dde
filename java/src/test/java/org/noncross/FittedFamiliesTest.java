package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noncross.runtime.Task;

/** Fits of every family, to exact, rounded and counted data, and by a user's estimator. */
class FittedFamiliesTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final Statistic MN = Statistic.of("mn");
  private static final DataOptions EXACT = DataOptions.DEFAULT;
  private static final double[] LIFETIMES = {
    0.6, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.7, 1.9, 2.2, 2.8, 3.9, 6, 9.5
  };

  /** R's discoveries: how many years had 0 to 12 of them (McNeil 1977). */
  private static final Sample DISCOVERIES =
      Sample.counted(
          IntStream.rangeClosed(0, 12).asDoubleStream().toArray(),
          new double[] {9, 12, 26, 20, 12, 7, 6, 4, 1, 1, 1, 0, 1});

  private static final Function<double[], Distribution> OWN_EXPONENTIAL =
      x -> {
        double mean = Arrays.stream(x).average().orElseThrow();
        return Distribution.ofScalar(t -> t <= 0 ? 0 : -Math.expm1(-t / mean));
      };

  private static DoubleUnaryOperator quantile(String family) {
    return switch (family) {
      case "norm" -> NormalDistribution.of(3, 1)::inverseCumulativeProbability;
      case "lnorm" -> u -> Math.exp(0.3 * quantile("norm").applyAsDouble(u));
      case "exp" -> u -> -2 * Math.log(u);
      case "weibull" -> u -> 3 * Math.sqrt(-Math.log(u));
      case "gumbel" -> u -> -Math.log(-Math.log(u));
      case "logis" -> u -> Math.log(u / (1 - u));
      case "pareto" -> u -> 4.1 / Math.cbrt(u);
      case "gamma" -> GammaDistribution.of(1.5, 1)::inverseCumulativeProbability;
      case "beta" -> BetaDistribution.of(0.8, 2)::inverseCumulativeProbability;
      case "pois" -> PoissonDistribution.of(9)::inverseCumulativeProbability;
      case "geom" -> PascalDistribution.of(1, 0.2)::inverseCumulativeProbability;
      case "nbinom" -> PascalDistribution.of(3, 0.3)::inverseCumulativeProbability;
      default -> BinomialDistribution.of(40, 0.4)::inverseCumulativeProbability;
    };
  }

  private static Distribution fitted(String family, int runs, long seed) {
    return Distribution.fitted(
        family, family.equals("binom") ? Map.of("size", 40.0) : Map.of(), runs, seed);
  }

  private static double[] rounded(double[] x, double h) {
    return h == 0 ? x : Arrays.stream(x).map(value -> h * Math.ceil(value / h - 0.5)).toArray();
  }

  private static GofResult test(Sample x, Distribution dist, Statistic statistic, double h) {
    return Noncross.gofTest(x, dist, statistic, h == 0 ? EXACT : EXACT.resolution(h));
  }

  private static void assertTest(GofResult found, double ks, double p, double... estimates) {
    assertArrayEquals(estimates, found.fit().estimates(), 1e-6);
    assertEquals(ks, found.statistic(), 1e-7);
    // Both p-values are simulated.
    assertEquals(p, found.pvalue(), 0.012);
  }

  /** Against the fits and simulations of R and SciPy. */
  @Test
  void knownValues() {
    GofResult weibull = Noncross.gofTest(LIFETIMES, Distribution.fitted("weibull"), KS);
    assertTest(weibull, 0.1923325, 0.131, 1.257355, 2.684202);
    assertEquals(List.of("shape", "scale"), weibull.fit().names());
    assertFalse(weibull.fit().bootstrap());
    GofResult gamma = Noncross.gofTest(LIFETIMES, Distribution.fitted("gamma"), KS);
    assertTest(gamma, 0.1999946, 0.127, 1.822057, 0.738672);
    assertEquals(List.of("shape", "rate"), gamma.fit().names());
    assertTrue(gamma.fit().bootstrap());
    assertTest(test(DISCOVERIES, Distribution.fitted("pois"), KS, 0), 0.06883685, 0.066, 3.1);

    double[] cutDown = new double[400];
    Arrays.setAll(cutDown, i -> 0.05 + 0.1 * Math.floor(-10 * Math.log1p(-(i + 0.5) / 400)));
    assertTrue(test(Sample.of(cutDown), fitted("exp", 199, 0), KS, 0.1).pvalue() > 0.99);
  }

  /** Stephens' 5% points of sqrt(n) D for large n, here from sparse runs. */
  @Test
  void largeSamplesHaveStephensCriticalValues() {
    int n = 10_000;
    Map.of("weibull", 0.874, "gumbel", 0.874, "logis", 0.780)
        .forEach(
            (family, point) -> {
              double[] x = new SplittableRandom(1).doubles(n).map(quantile(family)).toArray();
              Plot plot = Plots.pp(x, fitted(family, 1999, 0), KS, EXACT, PlotOptions.DEFAULT);
              assertEquals(point, Math.sqrt(n) * plot.upper()[0], 0.035, family);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "norm", "lnorm", "exp", "weibull", "gumbel", "logis", "pareto", "gamma", "beta", "pois",
        "geom", "nbinom", "binom"
      })
  void testsAndPlotsAgreeAndKeepTheirLevel(String family) {
    boolean counts = List.of("pois", "geom", "nbinom", "binom").contains(family);
    List<Statistic> statistics =
        List.of(
            KS,
            MN,
            Statistic.of("hc"),
            Statistic.of("bj").alternative(Alternative.LESS).k0(2),
            Statistic.of("phi").s(-1),
            Statistic.of("renyi").tmin(0.4),
            Statistic.omnibus(KS, MN));
    SplittableRandom random = new SplittableRandom(family.hashCode());
    for (double h : new double[] {0, counts ? 3 : family.equals("beta") ? 0.1 : 0.5}) {
      DataOptions options = h == 0 ? EXACT : EXACT.resolution(h);
      int rejected = 0;
      int sets = 56;
      for (int k = 0; k < sets; k++) {
        double[] x = rounded(random.doubles(20).map(quantile(family)).toArray(), h);
        Statistic statistic = statistics.get(k % statistics.size());
        Distribution dist = fitted(family, 19, k);
        GofResult result = Noncross.gofTest(x, dist, statistic, options);
        String what = statistic + ", h = " + h + ", set " + k;
        PlotOptions level = PlotOptions.DEFAULT.alpha(0.3);
        Plot plot =
            k >= 3
                ? Plots.qq(x, dist, statistic, options, level)
                : Plots.pp(x, dist, statistic, options, level);
        boolean leaves = IntStream.range(0, plot.outside().length).anyMatch(i -> plot.outside()[i]);
        assertEquals(result.pvalue() <= 0.3, leaves, what);
        assertEquals(List.of(), result.warnings(), what);
        rejected += leaves ? 1 : 0;
        if (k < statistics.size()) {
          TestTable table = Noncross.gofTests(Sets.of(x, x), dist, statistic, options);
          assertEquals(result.pvalue(), table.pvalue()[1], what);
        }
        if (k < 2 && (counts || h > 0)) {
          assertEquals(
              ofKnownNull(family, result.fit(), x, statistic, options),
              result.statistic(),
              1e-9,
              what);
        }
      }
      assertEquals(0.3, (double) rejected / sets, 3.5 * Math.sqrt(0.21 / sets), "h = " + h);
    }
  }

  private static double ofKnownNull(
      String family, Fit fit, double[] x, Statistic statistic, DataOptions options) {
    Map<String, Double> named = new HashMap<>();
    for (int j = 0; j < fit.estimates().length; j++) {
      named.put(fit.names().get(j), fit.estimates()[j]);
    }
    if (family.equals("binom")) {
      named.put("size", 40.0);
    }
    Map<String, Double> parameters =
        family.equals("exp") ? Map.of("rate", 1 / named.get("mean")) : named;
    return Noncross.gofTest(x, Distribution.named(family, parameters), statistic, options)
        .statistic();
  }

  /**
   * With two trials, the bootstrap's p-value is a sum over the tables of n, each with its own fit.
   */
  @Test
  void aBootstrapOfCountsMatchesEnumeration() {
    int n = 12;
    double observed = distanceOfTwoTrials(5, 3, n);
    BinomialDistribution first = BinomialDistribution.of(n, Math.pow(13.0 / 24, 2));
    double oneGivenSome = 2 * 11.0 * 13 / (24 * 24 - 13 * 13);
    double expected = 0;
    for (int zeros = 0; zeros <= n; zeros++) {
      for (int ones = 0; zeros + ones <= n; ones++) {
        double chance = BinomialDistribution.of(n - zeros, oneGivenSome).probability(ones);
        boolean extreme = distanceOfTwoTrials(zeros, ones, n) > observed - 1e-12;
        expected += extreme ? first.probability(zeros) * chance : 0;
      }
    }
    Sample x = Sample.counted(new double[] {0, 1, 2}, new double[] {5, 3, 4});
    GofResult result = test(x, Distribution.fitted("binom", Map.of("size", 2.0), 99_999, 0), KS, 0);
    assertEquals(observed, result.statistic(), 1e-14);
    assertEquals(expected, result.pvalue(), 4 * result.fit().standardError());

    Sample coin = Sample.counted(new double[] {0, 1}, new double[] {3, 7});
    assertEquals(
        1, test(coin, Distribution.fitted("binom", Map.of("size", 1.0), 99, 0), KS, 0).pvalue());
  }

  private static double distanceOfTwoTrials(int zeros, int ones, double n) {
    double q = (2 * zeros + ones) / (2 * n);
    return Math.max(Math.abs(zeros / n - q * q), Math.abs((zeros + ones) / n - q * (2 - q)));
  }

  @Test
  void aTableOfBillionsIsTestedFromItsCells() {
    double[] values = IntStream.rangeClosed(-14, 14).asDoubleStream().toArray();
    NormalDistribution truth = NormalDistribution.of(0.2, 2);
    double[] counts =
        Arrays.stream(values)
            .map(x -> Math.floor(2e9 * truth.probability(x - 0.5, x + 0.5)))
            .toArray();
    for (Statistic statistic : List.of(KS, MN)) {
      GofResult result = test(Sample.counted(values, counts), fitted("norm", 99, 0), statistic, 1);
      assertArrayEquals(new double[] {0.2, 2}, result.fit().estimates(), 1e-6);
      assertTrue(result.pvalue() > 0.5, statistic + " " + result.pvalue());
    }
    // Twenty standard deviations move from one cell to the next.
    counts[14] -= 4e5;
    counts[15] += 4e5;
    assertEquals(0.01, test(Sample.counted(values, counts), fitted("norm", 99, 0), KS, 1).pvalue());
  }

  /** With far more cells than data, rounding changes next to nothing. */
  @Test
  void aFineResolutionIsLikeNone() {
    for (String family : List.of("weibull", "gamma", "pareto")) {
      GofResult exact = test(Sample.of(LIFETIMES), fitted(family, 1999, 0), KS, 0);
      GofResult fine = test(Sample.of(LIFETIMES), fitted(family, 1999, 0), KS, 1e-7);
      assertEquals(exact.statistic(), fine.statistic(), 1e-6, family);
      assertEquals(exact.pvalue(), fine.pvalue(), 6 * exact.fit().standardError(), family);
      assertEquals(List.of(), fine.warnings(), family);
    }
  }

  @Test
  void anEstimatedMinimumLeavesEveryStatisticItsPower() {
    double[] x = new SplittableRandom(3).doubles(200, 1, 2).toArray();
    for (String name : List.of("ks", "kuiper", "mn", "hc", "bj")) {
      double p = Noncross.gofTest(x, fitted("pareto", 99, 0), Statistic.of(name)).pvalue();
      assertTrue(p <= 0.1, name + " " + p);
    }
    assertRefused(
        "k1 must be at least 2", () -> Noncross.gofTest(x, fitted("pareto", 9, 0), MN.k1(1)));
  }

  @Test
  void oneSeedGivesOneAnswerOnAnyNumberOfThreads() {
    int threads = Noncross.threads();
    List<List<GofResult>> answers = new ArrayList<>();
    try {
      for (int count : new int[] {1, 3}) {
        Noncross.setThreads(count);
        answers.add(
            List.of(
                test(Sample.of(LIFETIMES), fitted("gamma", 1999, 5), MN, 0),
                test(Sample.of(LIFETIMES), fitted("lnorm", 499, 5), KS, 0.1),
                test(DISCOVERIES, fitted("nbinom", 499, 5), KS, 0)));
      }
    } finally {
      Noncross.setThreads(threads);
    }
    assertEquals(answers.get(0), answers.get(1));
  }

  /** Both draw their runs from the same exponential variates. */
  @Test
  void aUsersEstimatorMatchesTheBuiltInOne() {
    Distribution own = Distribution.fitted(OWN_EXPONENTIAL, 499, 2);
    for (Statistic statistic : List.of(KS, Statistic.of("kuiper"), Statistic.omnibus(KS, MN))) {
      GofResult expected = Noncross.gofTest(LIFETIMES, fitted("exp", 499, 2), statistic);
      GofResult found = Noncross.gofTest(LIFETIMES, own, statistic);
      assertEquals(expected.statistic(), found.statistic(), 1e-12);
      assertEquals(expected.pvalue(), found.pvalue());
      assertTrue(found.fit().bootstrap() && found.fit().names().isEmpty());
    }
    Function<double[], Distribution> poisson =
        x -> Distribution.named("pois", Map.of("lambda", Arrays.stream(x).average().orElseThrow()));
    GofResult counted = test(DISCOVERIES, Distribution.fitted(poisson, 1999, 0), KS, 0);
    assertEquals(0.06883685, counted.statistic(), 1e-8);
    assertEquals(0.066, counted.pvalue(), 0.02);
  }

  @Test
  void aUsersEstimatorGetsRoundedRunsOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    AtomicInteger sound = new AtomicInteger();
    Function<double[], Distribution> watched =
        x -> {
          boolean onGrid =
              Arrays.stream(x).allMatch(t -> Math.abs(10 * t - Math.rint(10 * t)) < 1e-9);
          sound.addAndGet(onGrid && Thread.currentThread() == caller ? 1 : 0);
          return OWN_EXPONENTIAL.apply(x);
        };
    double[] x = rounded(new SplittableRandom(1).doubles(600).map(quantile("exp")).toArray(), 0.1);
    Noncross.gofTests(
        Sets.of(x, x, x, x), Distribution.fitted(watched, 9, 0), KS, EXACT.resolution(0.1));
    assertEquals(4 * 10, sound.get());
  }

  @Test
  void aFewRoundedValuesGetAWarning() {
    Sample ten = Sample.of(Arrays.copyOf(LIFETIMES, 10));
    assertTrue(test(ten, fitted("weibull", 9, 0), KS, 0.1).warnings().get(0).contains("liberal"));
    assertEquals(List.of(), test(ten, fitted("weibull", 9, 0), KS, 0).warnings());
    assertEquals(List.of(), test(ten, fitted("exp", 9, 0), KS, 0.1).warnings());
    assertEquals(
        List.of(), test(Sample.of(LIFETIMES), fitted("weibull", 9, 0), KS, 0.1).warnings());
  }

  @Test
  void failedRunsAreCountedAsExtreme() {
    AtomicInteger calls = new AtomicInteger();
    Function<double[], Distribution> fragile =
        x ->
            switch (calls.getAndIncrement() % 10) {
              case 1 -> null;
              case 2 -> throw new ArithmeticException();
              case 3 -> Distribution.ofScalar(t -> Double.NaN);
              default -> OWN_EXPONENTIAL.apply(x);
            };
    double[] x = new SplittableRandom(1).doubles(50, 5, 6).toArray();
    GofResult result = Noncross.gofTest(x, Distribution.fitted(fragile, 99, 0), KS);
    assertEquals(0.31, result.pvalue());
    assertTrue(result.warnings().get(0).contains("30 of the 99 runs"), result.warnings().get(0));
    Plot plot = Plots.qq(x, Distribution.fitted(fragile, 99, 0), KS, EXACT, PlotOptions.DEFAULT);
    assertEquals(0, plot.shareOutside());
    assertEquals(result.warnings(), plot.warnings());
  }

  @Test
  void nonsenseFromTheDataIsAnError() {
    Map<String, Distribution> wrong =
        Map.of(
            "returned NaN", Distribution.ofScalar(t -> Double.NaN),
            "decreases",
                Distribution.ofScalar(t -> Double.isInfinite(t) ? Double.NaN : 1 / (1 + t)),
            "given in full", Distribution.fitted("norm"));
    wrong.forEach(
        (message, dist) ->
            assertRefused(
                message,
                () -> Noncross.gofTest(LIFETIMES, Distribution.fitted(x -> dist, 9, 0), KS)));
    assertRefused(
        "given in full",
        () -> Noncross.gofTest(LIFETIMES, Distribution.fitted(x -> null, 9, 0), KS));
  }

  @Test
  void aFitShowsProgressAndStopsWhenCancelled() {
    Task task = new Task();
    AtomicInteger calls = new AtomicInteger();
    Function<double[], Distribution> cancelling =
        x -> {
          if (calls.incrementAndGet() == 500) {
            task.cancel();
          }
          return OWN_EXPONENTIAL.apply(x);
        };
    Distribution dist = Distribution.fitted(cancelling, 999, 0);
    assertThrows(
        CancellationException.class, () -> task.run(() -> Noncross.gofTest(LIFETIMES, dist, KS)));
    assertEquals(500, calls.get());
    assertEquals(0.5, task.progress(), 0.05);
  }
}
