package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/** Data as they were measured: rounded to a resolution, and counted into frequency tables. */
class RoundedAndCountedTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final Statistic MN = Statistic.of("mn");
  private static final DataOptions PLAIN = DataOptions.DEFAULT;
  private static final Distribution NORMAL = normal(10, 1.5);
  private static final double[] VALUES = {8, 9, 10, 11, 12, 13};
  private static final double[] COUNTS = {2, 5, 12, 10, 8, 3};

  private static Distribution normal(double mean, double sd) {
    return Distribution.named("norm", Map.of("mean", mean, "sd", sd));
  }

  private static double[] repeated(double[] values, double[] counts) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> DoubleStream.generate(() -> values[i]).limit((long) counts[i]))
        .flatMapToDouble(run -> run)
        .toArray();
  }

  @Test
  void theOracleHasThesePvalues() {
    Sample table = Sample.counted(VALUES, COUNTS);
    GofResult ks = Noncross.gofTest(table, NORMAL, KS, PLAIN.resolution(1));
    assertEquals(0.02480010853637, ks.pvalue(), 1e-13);
    assertEquals(List.of(), ks.warnings());
    assertEquals(
        0.03945042476404, Noncross.gofTest(table, NORMAL, MN, PLAIN.resolution(1)).pvalue(), 1e-13);
    double[] value = {ks.statistic()};
    assertEquals(
        ks.pvalue(), Noncross.pvalue(value, new int[] {40}, KS, NORMAL.rounded(1))[0], 1e-13);
  }

  /** The null that a user would have to write by hand, on the numbers of the cells. */
  @Test
  void anyGridGivesTheTestOfItsCells() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      double h = new double[] {1, 0.1, 0.25, 5, 1.0 / 3, 1e-3, 2.54}[trial % 7];
      double origin = new double[] {0, h / 2, 1e4, -7.123456789}[random.nextInt(4)];
      double sd = h * new double[] {0.4, 3, 200}[random.nextInt(3)];
      double[] cells =
          DoubleStream.generate(() -> Math.rint(random.nextGaussian() * sd / h))
              .limit(2 + random.nextInt(60))
              .toArray();
      double[] x = Arrays.stream(cells).map(k -> origin + k * h).toArray();
      Distribution byHand =
          Distribution.ofScalar(k -> Erf.erfc(-(k + 0.5) * h / sd / Math.sqrt(2)) / 2)
              .lattice(0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      Statistic statistic =
          Statistic.of(List.of("ks", "mn", "bj", "hc").get(random.nextInt(4)))
              .alternative(Alternative.values()[random.nextInt(3)]);
      GofResult expected = Noncross.gofTest(cells, byHand, statistic);
      GofResult found = Noncross.gofTest(x, normal(origin, sd), statistic, PLAIN.resolution(h));
      // Around 1e4 the edges of the cells have only so many digits.
      double tolerance = 1e-10 + 100 * Math.ulp(origin) / sd;
      assertEquals(
          expected.statistic(),
          found.statistic(),
          tolerance * (1 + expected.statistic()),
          "" + trial);
      if (origin != 1e4) {
        assertEquals(expected.pvalue(), found.pvalue(), tolerance, "" + trial);
      }
      Plot plot =
          Plots.qq(
              x,
              normal(origin, sd),
              statistic,
              PLAIN.resolution(h),
              PlotOptions.DEFAULT.alpha(0.4));
      assertEquals(found.pvalue() <= 0.4, plot.shareOutside() > 0, "" + trial);
    }
  }

  @Test
  void aRoundedTestHasItsLevelAndItsPower() {
    SplittableRandom random = new SplittableRandom(2);
    int[] n = {30};
    for (double mean : new double[] {10, 10.6}) {
      double[][] sets = new double[4000][];
      Arrays.setAll(
          sets,
          k ->
              DoubleStream.generate(() -> Math.rint(random.nextGaussian(mean, 1.5)))
                  .limit(30)
                  .toArray());
      double[] p = Noncross.gofTests(Sets.of(sets), NORMAL, KS, PLAIN.resolution(1)).pvalue();
      double power =
          Noncross.gofPower(n, normal(mean, 1.5).rounded(1), NORMAL.rounded(1), 0.05, KS)[0];
      double share = Arrays.stream(p).filter(each -> each <= 0.05).count() / 4000.0;
      assertEquals(power, share, 4 * Math.sqrt(power * (1 - power) / 4000));
      assertTrue(mean > 10 ? power > 0.3 : power <= 0.05);
    }
  }

  @Test
  void eachSetHasItsOwnGridAndTheEndsOfASupportCutTheirCells() {
    Distribution exponential = Distribution.named("exp", Map.of());
    double[][] sets = {{0}, {0.5}, {2.5}, {1}};
    Statistic greater = KS.alternative(Alternative.GREATER);
    // One datum is at most itself with the probability of the cells up to its own.
    double[] expected = Arrays.stream(sets).mapToDouble(x -> -Math.expm1(-x[0] - 0.5)).toArray();
    TestTable table = Noncross.gofTests(Sets.of(sets), exponential, greater, PLAIN.resolution(1));
    assertArrayEquals(expected, table.pvalue(), 1e-14);
    assertEquals(0, Noncross.band(1, 0.05, MN, exponential.rounded(0.1)).lower()[0]);
    assertEquals(
        0.005,
        Noncross.gofTest(new double[] {0}, null, greater, PLAIN.resolution(0.01)).pvalue(),
        1e-16);
    // Poisson counts in pairs: 0 and 1 stand at 0.5.
    Distribution poisson = Distribution.named("pois", Map.of("lambda", 3.0));
    assertEquals(
        4 * Math.exp(-3),
        Noncross.gofTest(new double[] {0.5}, poisson, greater, PLAIN.resolution(2)).pvalue(),
        1e-14);
    GofResult negative =
        Noncross.gofTest(new double[] {0.3, -0.1}, exponential, KS, PLAIN.resolution(0.1));
    assertTrue(negative.warnings().get(0).startsWith("x[1] is -0.1, which has probability zero"));
  }

  @Test
  void aTableGivesTheResultOfItsRepeatedValues() {
    SplittableRandom random = new SplittableRandom(3);
    Distribution poisson = Distribution.named("pois", Map.of("lambda", 10.0));
    for (int trial = 0; trial < 60; trial++) {
      double[] values = random.ints(12, 6, 15).asDoubleStream().toArray();
      double[] counts = random.ints(12, 0, 5).asDoubleStream().toArray();
      double[] others = random.ints(12, 0, 4).asDoubleStream().toArray();
      values[trial % 12] = Double.NaN;
      Sample table = Sample.counted(values, counts);
      Sample all = Sample.of(repeated(values, counts));
      Statistic statistic = Statistic.of(List.of("ks", "mn", "hc").get(trial % 3));
      DataOptions omit = PLAIN.omitMissing(true);
      DataOptions options = trial % 4 == 0 ? omit.resolution(1) : omit;
      Distribution dist = trial % 5 < 2 ? poisson : NORMAL;
      PlotOptions plot = PlotOptions.DEFAULT;
      assertEquals(
          Noncross.gofTest(all, dist, statistic, options),
          Noncross.gofTest(table, dist, statistic, options));
      assertEquals(
          Plots.qq(all, dist, statistic, options, plot),
          Plots.qq(table, dist, statistic, options, plot));
      assertEquals(
          Plots.pp(all, dist, statistic, options, plot),
          Plots.pp(table, dist, statistic, options, plot));
      assertEquals(
          Noncross.ecdfBand(all, 0.1, statistic, omit),
          Noncross.ecdfBand(table, 0.1, statistic, omit));
      assertEquals(
          TwoSample.test(all, Sample.of(repeated(values, others)), statistic, options),
          TwoSample.test(table, Sample.counted(values, others), statistic, options));
    }
  }

  /** The tests' heap could not hold these data. */
  @Test
  void billionsAreTestedAndPlottedFromTheirCounts() {
    Distribution coin = Distribution.named("binom", Map.of("size", 1.0, "prob", 0.5));
    Distribution fitted = Distribution.fitted("binom", Map.of("size", 2.0), 99, 0);
    // The standard deviation of a count is 22,361, so these lie on both sides of the 5% point.
    for (double excess : new double[] {43_000, 45_000}) {
      Sample table = Sample.counted(new double[] {0, 1}, new double[] {1e9 + excess, 1e9 - excess});
      double p = Noncross.gofTest(table, coin, KS, PLAIN).pvalue();
      assertEquals(Erf.erfc((excess - 0.5) / Math.sqrt(1e9)), p, 1e-8);
      for (Plot plot :
          List.of(
              Plots.qq(table, coin, KS, PLAIN, PlotOptions.DEFAULT),
              Plots.pp(table, coin, KS, PLAIN, PlotOptions.DEFAULT))) {
        assertEquals(p <= 0.05, plot.shareOutside() > 0);
        assertEquals(
            p <= 0.05, IntStream.range(0, plot.outside().length).anyMatch(i -> plot.outside()[i]));
        assertTrue(plot.outside().length < 10_000);
      }
      Sample three =
          Sample.counted(
              new double[] {0, 1, 2}, new double[] {5e8, 1e9 - excess * excess / 1e4, 5e8});
      assertEquals(0.01, Noncross.gofTest(three, fitted, KS, PLAIN).pvalue());
      assertTrue(Plots.qq(three, fitted, MN, PLAIN, PlotOptions.DEFAULT).shareOutside() > 0);
    }
  }

  @Test
  void twoSamplesAreRoundedToTheNearestMultiple() {
    Sample x = Sample.of(0.26, 0.31, 0.34, 0.52);
    Sample y = Sample.of(0.29, 0.349, 0.48, 0.61, 0.7);
    assertEquals(
        TwoSample.test(
            new double[] {0.3, 0.3, 0.3, 0.5}, new double[] {0.3, 0.3, 0.5, 0.6, 0.7}, KS, false),
        TwoSample.test(x, y, KS, PLAIN.resolution(0.1)));
  }

  @Test
  void badTablesAndGridsAreRefusedByName() {
    double[] x = {1, 2};
    Map<String, double[]> bad =
        Map.of(
            "counts[1] must be a whole number of 0 or more, not -1", new double[] {1, -1},
            "counts[0] must be a whole number of 0 or more, not 0.5: weights",
                new double[] {0.5, 1},
            "counts[1] is missing", new double[] {1, Double.NaN},
            "counts must have an entry for each of the 2 values, not 1", new double[] {1},
            "counts add up to 2000000001, past the limit", new double[] {1, 2e9},
            "counts add up to Inf", new double[] {1, Double.POSITIVE_INFINITY},
            "counts may add up to more than 100000000 only with", new double[] {1, 1e8},
            "x must hold at least one value", new double[] {0, 0});
    bad.forEach(
        (text, counts) ->
            assertRefused(
                text, () -> Noncross.gofTest(Sample.counted(x, counts), NORMAL, KS, PLAIN)));
    Sample half = Sample.counted(x, new double[] {1, 1e9});
    assertRefused(
        "counts of the two samples add up to 2000000002",
        () -> TwoSample.test(half, half, KS, PLAIN));
    assertRefused(
        "x[2] is 10.25, which does not differ from the first value, 10.1, by",
        () ->
            Noncross.gofTest(
                new double[] {10.1, 9.9, 10.25, 3.33}, NORMAL, KS, PLAIN.resolution(0.1)));
    assertRefused(
        "resolution is too fine", () -> Noncross.gofTest(x, NORMAL, KS, PLAIN.resolution(1e-20)));
    assertRefused("resolution must be positive", () -> PLAIN.resolution(0));
    assertRefused(
        "resolution is not available with correlation",
        () ->
            Noncross.gofTest(
                new double[] {0.5}, Distribution.correlated(0.5, 1), KS, PLAIN.resolution(0.1)));
  }

  @Test
  void quantilesComeFromWhereTheLimitsReachTheirProbability() {
    double[] x = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
    // The distance at the 5% level is 0.134, so the median lies between the ranks 37 and 64.
    EcdfBand band = Noncross.ecdfBand(x, 0.05, KS);
    assertArrayEquals(new double[] {50, 37, 64}, band.quantile(0.5));
    assertArrayEquals(new double[] {10, Double.NEGATIVE_INFINITY, 24}, band.quantile(0.1));
    assertArrayEquals(new double[] {90, 77, Double.POSITIVE_INFINITY}, band.quantile(0.9));
  }
}
