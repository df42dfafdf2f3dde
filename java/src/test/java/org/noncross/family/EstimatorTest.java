package org.noncross.family;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.family.ParametricTest.r;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.noncross.Tables;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Digits;

class EstimatorTest {
  private static final String[] MEMBERS = {
    "norm mean=5 sd=2",
    "lnorm sdlog=2",
    "exp rate=3",
    "gamma shape=0.05",
    "gamma shape=2",
    "gamma shape=1e4",
    "weibull shape=0.3",
    "weibull shape=50",
    "gumbel",
    "logis",
    "pareto shape=3 min=2",
    "beta shape1=0.2 shape2=0.4",
    "beta shape1=3 shape2=1e4",
    "pois lambda=30",
    "geom prob=0.05",
    "nbinom size=2 mu=40",
    "binom size=100 prob=0.9"
  };

  static Estimator estimator(Family family) {
    return Estimator.of(
        family, Spelling.R, family == Family.BINOMIAL ? Map.of("size", 100.0) : Map.of());
  }

  private static double[] draw(Parametric member, int n, UniformRandomProvider random) {
    double[] x = new double[n];
    Standard.EXPONENTIAL.drawSorted(random, x);
    Arrays.setAll(x, i -> member.quantile(Standard.EXPONENTIAL.cdf(x[i])));
    return x;
  }

  @Test
  void estimatesMatchMpmath() {
    assertAll(Tables.rows("reference/estimates.json").stream().map(row -> () -> check(row)));
  }

  private static void check(JsonObject row) {
    Family family = Spelling.SCIPY.family(row.get("family").getAsString()).orElseThrow();
    double h = row.get("resolution").getAsDouble();
    int[] counts =
        Arrays.stream(Tables.numbers(row.get("counts"))).mapToInt(c -> (int) c).toArray();
    Map<String, Double> fitted =
        Estimator.of(family, Spelling.SCIPY, Map.of())
            .fit(Tables.numbers(row.get("x")), counts, h)
            .parameters(Spelling.SCIPY);
    JsonObject estimates = row.getAsJsonObject("estimates");
    for (String name : estimates.keySet()) {
      double ratio = fitted.get(name) / estimates.get(name).getAsDouble();
      assertEquals(1, ratio, h > 0 ? 1e-7 : 1e-10, family + " " + estimates + " " + name);
    }
  }

  @Test
  void closedFormsHold() {
    double[] x = {1, 2, 2, 7};
    assertEquals("normal with mean 3 and sd 2.708013", fit(Family.NORMAL, 0, x).description());
    assertEquals("exponential with rate 0.3333333", fit(Family.EXPONENTIAL, 0, x).description());
    assertEquals("Poisson with mean 3", fit(Family.POISSON, 1, x).description());
    assertEquals("geometric with prob 0.25", fit(Family.GEOMETRIC, 0, x).description());
    assertEquals("binomial with size 100 and prob 0.03", fit(Family.BINOMIAL, 0, x).description());
    assertArrayEquals(
        new double[] {4 / Math.log(28), 1}, fit(Family.PARETO, 0, x).parameters.values(), 1e-15);
    Parametric known = Estimator.of(Family.PARETO, Spelling.R, Map.of("min", 0.5)).fit(x, null, 0);
    assertArrayEquals(new double[] {4 / Math.log(448), 0.5}, known.parameters.values(), 1e-15);
    Parametric limit = fit(Family.NEGATIVE_BINOMIAL, 0, 2, 3, 3, 4);
    assertEquals("negative binomial with size Inf and mu 3", limit.description());
    assertEquals(Math.exp(-3), limit.cdf(0), 1e-16);
  }

  private static Parametric fit(Family family, double h, double... x) {
    return estimator(family).fit(x, null, h);
  }

  @Test
  void theFittedCdfDoesNotRestOnRoundedEstimates() {
    double[] x = {0, 1, 3, 4, 9};
    double[] far = Arrays.stream(x).map(value -> value + 0x1p52).toArray();
    Family[][] limits = {
      {Family.NORMAL, Family.NORMAL}, {Family.NORMAL, Family.LOGNORMAL},
      {Family.GUMBEL, Family.GUMBEL}, {Family.LOGISTIC, Family.LOGISTIC}
    };
    for (Family[] pair : limits) {
      assertArrayEquals(fit(pair[0], 0, x).cdf(x), fit(pair[1], 0, far).cdf(far), 1e-13);
    }
    double z = (0 - 3.4) / Math.sqrt(49.2 / 5);
    assertEquals(Standard.NORMAL.cdf(z), fit(Family.GAMMA, 0, far).cdf(far[0]), 1e-13);
  }

  /** No nearby member gives the cells a greater likelihood, by plain differences of its cdf. */
  @Test
  void roundedFitsAreMaxima() {
    UniformRandomProvider random = new SplitMix64(1L);
    for (String call : MEMBERS) {
      Parametric truth = r(call);
      Estimator estimator = estimator(truth.family());
      for (int trial = 0; trial < 12; trial++) {
        double spread = truth.quantile(-0.05) - truth.quantile(0.05);
        double step = Math.scalb(1.0, Math.getExponent(spread) - trial % 4);
        double h = truth.isDiscrete() ? Math.max(1, step) : step;
        double[] x = draw(truth, trial < 4 ? 8 : 200, random);
        Arrays.setAll(x, i -> Math.ceil(x[i] / h - 0.5) * h);
        Parametric fitted = estimator.refit(x, null, h, trial % 3 == 0 ? truth : null).orElse(null);
        String where = call + " by " + h + ": " + fitted;
        if (fitted == null) {
          assertTrue(estimator.tooFewCells(CountedValues.distinct(x, null), h), where);
          continue;
        }
        for (String name : fitted.parameters(Spelling.R).keySet()) {
          for (double factor : new double[] {0.9999, 1.0001}) {
            Map<String, Double> near = new HashMap<>(fitted.parameters(Spelling.R));
            near.compute(name, (key, value) -> value * factor);
            if (truth.family() != Family.BINOMIAL && near.getOrDefault("prob", 0.0) <= 1
                || name.equals("prob") && near.get(name) <= 1) {
              Parametric other = Spelling.R.member(truth.family(), near).orElse(fitted);
              assertTrue(height(other, x, h) <= height(fitted, x, h) + 1e-10, where + " " + name);
            }
          }
        }
      }
    }
  }

  private static double height(Parametric member, double[] x, double h) {
    return Arrays.stream(x)
        .map(value -> Math.log(Unit.gap(member.cdf(value - h / 2), member.cdf(value + h / 2))))
        .sum();
  }

  @Test
  void hugeCountsAndRemoteCellsAreFitted() {
    double[] x = {10, 11, 12, 13, 14, 5000};
    int[] counts = {100_000_000, 500_000_000, 800_000_000, 500_000_000, 99_999_999, 1};
    for (Family family : Family.values()) {
      if (Estimator.serves(family) && family != Family.BETA && family != Family.BINOMIAL) {
        for (double h : new double[] {0, 1}) {
          Parametric fitted = estimator(family).fit(x, counts, h);
          assertEquals(12, fitted.quantile(0.5), 4.5, fitted.description());
        }
      }
    }
    // Under the Poisson family the estimate is the mean of the counts expected in the cells.
    // At that mean the first cell holds 1, and the last 2999, 3000 and 3001 in the ratio 4 : 2 : 1.
    Parametric poisson = estimator(Family.POISSON).fit(new double[] {0, 3000}, new int[] {1, 1}, 3);
    assertEquals((1 + 2999 + 4. / 7) / 2, poisson.parameters.values()[0], 1e-3);
  }

  @Test
  void runsWithoutAMaximumFailQuietly() {
    assertTrue(estimator(Family.GAMMA).refit(new double[] {1, 2, 2}, null, 1, null).isEmpty());
    assertTrue(estimator(Family.EXPONENTIAL).refit(new double[3], null, 1, null).isEmpty());
    for (Family family : new Family[] {Family.NORMAL, Family.WEIBULL, Family.GAMMA, Family.BETA}) {
      double[] constant = {0.5, 0.5, 0.5};
      assertTrue(estimator(family).refit(constant, null, 0, null).isEmpty(), family.title());
    }
    Stream.of(Family.values())
        .filter(Family::isDiscrete)
        .map(family -> estimator(family).refit(new double[3], null, 0, null).orElseThrow())
        .forEach(fitted -> assertEquals(Unit.ONE, fitted.cdf(0)));
  }

  @Test
  void dataThatCannotBeFittedSayWhy() {
    refused("must be positive to fit the gamma family, but it holds 0", Family.GAMMA, 0, 0, 1, 2);
    refused(
        "must be 0 or more to fit the gamma family, but it holds -1", Family.GAMMA, 1, -1, 1, 2);
    refused("must be strictly between 0 and 1", Family.BETA, 0, 0.1, 0.5, 1);
    refused("must be between 0 and 100", Family.BINOMIAL, 0, 1, 101);
    refused("must be whole numbers", Family.POISSON, 0, 1, 1.5, 2);
    refused("must not be constant", Family.POISSON, 0, 0, 0, 0);
    refused("must have at least 3 values", Family.WEIBULL, 0, 1, 2);
    refused("must be finite", Family.GUMBEL, 0, 1, 2, Double.POSITIVE_INFINITY);
    refused("must take more values", Family.NORMAL, 1, 1, 2, 2);
    refused("must take more values", Family.BETA, 0.1, 0, 1, 1);
    refused("is too narrow", Family.BETA, 0, 0.5, 0.5 + 1e-9, 0.5 + 2e-9);
    assertThrows(BadInput.class, () -> Estimator.of(Family.BINOMIAL, Spelling.R, Map.of()));
    assertThrows(BadInput.class, () -> Estimator.of(Family.GAMMA, Spelling.R, Map.of("rate", 1.0)));
  }

  private static void refused(String reason, Family family, double h, double... x) {
    String message = assertThrows(BadInput.class, () -> fit(family, h, x)).getMessage();
    assertTrue(message.startsWith("x " + reason), message);
  }

  @Test
  void theGammaSeriesKeepsTheDigitsOfBothTails() {
    UniformRandomProvider random = new SplitMix64(2L);
    for (int trial = 0; trial < 2000; trial++) {
      double a = Math.pow(10, random.nextDouble(-2, 2.2));
      double tail = Math.pow(10, random.nextDouble(-2.3, -0.3));
      LogOfGamma shape = new LogOfGamma(a);
      double t = shape.quantile(random.nextBoolean() ? tail : -tail);
      assertEquals(
          1, shape.cdf(t) / IncompleteIntegrals.gamma(a, a * Math.exp(t)), 5e-12, a + " " + t);
    }
  }

  @Test
  void gammaVariatesFollowTheirCdf() {
    for (double a : new double[] {1e-3, 0.7, 1, 30, 1e18}) {
      double[] t = new double[40_000];
      LogOfGamma.draw(a, new SplitMix64(3L), t);
      for (double p : new double[] {0.01, 0.2, 0.5, 0.9, 0.995}) {
        double quantile = new LogOfGamma(a).quantile(Unit.fold(p));
        double share = Arrays.stream(t).filter(value -> value <= quantile).count() / 4e4;
        assertEquals(p, share, 4 * Math.sqrt(p * (1 - p) / t.length), "shape " + a);
      }
    }
  }

  /** The fast runs have the law of drawing by inversion, fitting and evaluating. */
  @Test
  void runsAreFittedSamples() {
    UniformRandomProvider random = new SplitMix64(4L);
    int runs = 400;
    for (String call : MEMBERS) {
      Parametric member = r(call);
      Estimator estimator = estimator(member.family());
      if (member.isDiscrete() || estimator.standard().isPresent()) {
        continue;
      }
      double[] differences = new double[runs];
      double[] folded = new double[8];
      for (int run = 0; run < runs; run++) {
        DoubleUnaryOperator cdf = estimator.simulate(member, random, folded);
        Arrays.setAll(folded, i -> cdf.applyAsDouble(folded[i]));
        double[] x = draw(member, folded.length, random);
        double[] plain = estimator.refit(x, null, 0, null).orElseThrow().cdf(x);
        differences[run] = Unit.gap(folded[1], folded[7]) - Unit.gap(plain[1], plain[7]);
      }
      CountedValues sample = new CountedValues(differences, null);
      assertEquals(0, sample.mean(), 4 * Math.sqrt(sample.squaresAbout(0)) / runs, call);
    }
  }

  @Test
  void ownEstimatesAreRecognised() {
    UniformRandomProvider random = new SplitMix64(5L);
    for (String call : MEMBERS) {
      Parametric truth = r(call);
      if (!truth.isDiscrete()) {
        double[] x = draw(truth, 60, random);
        Map<String, Double> typed = new HashMap<>(fit(truth.family(), 0, x).parameters(Spelling.R));
        typed.replaceAll((name, value) -> Digits.round(value, 6));
        assertTrue(Spelling.R.member(truth.family(), typed).get().isOwnEstimate(x), call);
      }
    }
    double[] x = {1.31, 2.07, 2.5, 4.22, 4.9, 9.13, 9.2};
    CountedValues sample = new CountedValues(x, null);
    double mean = sample.mean();
    double variance = sample.squaresAbout(mean) / 6;
    assertTrue(
        r("gamma shape=" + mean * mean / variance + " scale=" + variance / mean).isOwnEstimate(x));
    assertTrue(r("norm mean=" + mean + " sd=" + Math.sqrt(variance * 6 / 7)).isOwnEstimate(x));
    assertTrue(r("unif min=1.31 max=9.2").isOwnEstimate(x));
    double[] scaled = Arrays.stream(x).map(value -> (value - mean) / Math.sqrt(variance)).toArray();
    assertTrue(r("norm").isOwnEstimate(scaled));
  }

  @Test
  void soundParametersAreRarelySuspected() {
    UniformRandomProvider random = new SplitMix64(6L);
    for (String call : new String[] {"norm", "exp", "unif", "logis", "weibull shape=2"}) {
      Parametric member = r(call);
      for (double h : new double[] {0, 0.1, 1}) {
        int alarms = 0;
        for (int run = 0; run < 10_000; run++) {
          double[] x = draw(member, 10, random);
          Arrays.setAll(x, i -> h == 0 ? x[i] : Math.rint(x[i] / h) * h);
          alarms += member.isOwnEstimate(x) ? 1 : 0;
        }
        assertTrue(alarms < 10, call + " by " + h + ": " + alarms);
      }
    }
  }
}
