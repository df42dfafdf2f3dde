package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.noncross.inference.Warnings;

/**
 * Each warning of a question that was not meant fires on the slip, and on fewer than one in a
 * thousand sound calls. With -Dnoncross.thorough=true the rates are printed, from more calls.
 */
class WarningsTest {
  private static final int SCALE = Boolean.getBoolean("noncross.thorough") ? 10 : 1;
  private static final Statistic KS = Statistic.of("ks");
  private static final Statistic MN = Statistic.of("mn");
  private static final DataOptions PLAIN = DataOptions.DEFAULT;
  private static final Distribution STANDARD = normal(0, 1);

  private final SplittableRandom random = new SplittableRandom(1);

  private static Distribution normal(double mean, double sd) {
    return Distribution.named("norm", Map.of("mean", mean, "sd", sd));
  }

  private static double[] draw(int n, DoubleSupplier each) {
    return DoubleStream.generate(each).limit(n).toArray();
  }

  private static double rate(String key, int calls, Supplier<List<String>> call) {
    int fired = 0;
    for (int k = 0; k < calls * SCALE; k++) {
      fired +=
          Warnings.behind(call.get()).kinds().stream().anyMatch(kind -> kind.key().equals(key))
              ? 1
              : 0;
    }
    if (SCALE > 1) {
      System.out.println(key + ": " + fired + " of " + calls * SCALE);
    }
    return (double) fired / calls / SCALE;
  }

  private static void assertFires(String key, Supplier<List<String>> slip) {
    assertEquals(1, rate(key, 50, slip));
  }

  private static void assertQuiet(String key, int calls, Supplier<List<String>> sound) {
    double rate = rate(key, calls, sound);
    assertTrue(rate < 1e-3, key + " fires at the rate " + rate);
  }

  @Test
  void tiesNameTheResolutionAndTheirNumber() {
    for (int n : new int[] {30, 500, 2000}) {
      assertFires(
          "ties",
          () ->
              Noncross.gofTest(
                      draw(n, () -> Math.rint(random.nextGaussian(170, 7))), normal(170, 7), KS)
                  .warnings());
    }
    for (double h : new double[] {1, 0.1, 0.25, 0.01, 5, 2.54, 1.0 / 60}) {
      double[] x = draw(300, () -> h * (0.5 + Math.rint(random.nextGaussian(1000, 5))));
      long repeats = 300 - Arrays.stream(x).distinct().count();
      Distribution dist = normal(1000.5 * h, 5 * h);
      String text = Plots.qq(x, dist, MN, PLAIN, PlotOptions.DEFAULT).warnings().get(0);
      assertTrue(text.startsWith("x has ties (" + repeats + " of 300 values"), text);
      double advised = Double.parseDouble(text.replaceAll(".*resolution\\((.*)\\)", "$1"));
      assertEquals(h, advised);
      assertEquals(List.of(), Noncross.gofTest(x, dist, MN, PLAIN.resolution(advised)).warnings());
    }
  }

  @Test
  void aResolutionThatIsTooFineIsNoticed() {
    DataOptions whole = PLAIN.resolution(1);
    Supplier<double[]> tens = () -> draw(100, () -> 10 * Math.rint(random.nextGaussian(80, 8)));
    assertFires("ties", () -> Noncross.gofTest(tens.get(), normal(800, 80), KS, whole).warnings());
    String text =
        Noncross.gofTest(tens.get(), normal(800, 80), KS, PLAIN.resolution(0.1)).warnings().get(0);
    assertTrue(text.endsWith("DataOptions.resolution(10)"), text);
    for (double sd : new double[] {1, 5, 30}) {
      assertQuiet(
          "ties",
          2000,
          () ->
              Noncross.gofTest(
                      draw(8, () -> Math.rint(random.nextGaussian(0, sd))),
                      normal(0, sd),
                      KS,
                      whole)
                  .warnings());
    }
    // Under a null on the whole numbers, the cells between them have no mass to skip.
    double[] counts = draw(200, () -> random.nextInt(15));
    Distribution poisson = Distribution.named("pois", Map.of("lambda", 7.0));
    assertEquals(
        List.of(), Noncross.gofTest(counts, poisson, KS, PLAIN.resolution(0.1)).warnings());
  }

  @Test
  void tiesThatCannotMatterAreLetPass() {
    MathContext four = new MathContext(4);
    double[] digits = draw(200_000, () -> new BigDecimal(random.nextDouble(), four).doubleValue());
    Supplier<double[]> pvalues = () -> draw(2000, () -> digits[random.nextInt(digits.length)]);
    assertQuiet("ties", 1000, () -> Noncross.gofTest(pvalues.get(), null, KS).warnings());
    assertEquals(List.of(), Noncross.gofTest(digits, null, KS).warnings());
    assertEquals(List.of(), Noncross.gofTest(digits, null, MN.k1(1000)).warnings());
    // Those that were rounded up to 1 are the most extreme for a statistic that looks there.
    assertTrue(Noncross.gofTest(digits, null, MN).warnings().get(0).startsWith("x has ties"));
    assertQuiet(
        "ties",
        2000,
        () ->
            Noncross.gofTest(draw(50, () -> (float) random.nextGaussian()), STANDARD, KS)
                .warnings());
  }

  @Test
  void parametersFromTheSampleItselfAreNoticed() {
    for (int n : new int[] {5, 200}) {
      assertFires(
          "own_estimates",
          () -> {
            double[] x = draw(n, () -> random.nextGaussian(3, 2));
            double mean = Arrays.stream(x).sum() / n;
            double sd =
                Math.sqrt(Arrays.stream(x).map(t -> (t - mean) * (t - mean)).sum() / (n - 1));
            return Noncross.gofTest(x, normal(mean, sd), KS).warnings();
          });
      assertQuiet(
          "own_estimates",
          4000,
          () -> Noncross.gofTest(draw(n, random::nextGaussian), STANDARD, KS).warnings());
    }
    double[][] sets = new double[20_000][];
    Arrays.setAll(sets, k -> draw(5, random::nextExponential));
    assertEquals(
        List.of(),
        Noncross.gofTests(Sets.of(sets), Distribution.named("exp", Map.of()), KS, PLAIN)
            .warnings());
  }

  @Test
  void ksCannotSeeAFewHits() {
    double[] hits = {1e-30, 1e-20, 1e-12};
    DataOptions million = PLAIN.total(1_000_000);
    assertTrue(
        Noncross.gofTest(hits, null, KS, million)
            .warnings()
            .get(0)
            .contains("Statistic.of(\"mn\")"));
    GofResult advised = Noncross.gofTest(hits, null, MN, million);
    assertTrue(advised.pvalue() < 1e-20 && advised.warnings().isEmpty());
    // It warns only where even hits at 0 would not be rejected.
    for (int k = 1; k < 100; k++) {
      double[] x = draw(k, () -> 1e-9 * random.nextDouble());
      GofResult test =
          Noncross.gofTest(x, null, KS.alternative(Alternative.GREATER), PLAIN.total(1000));
      assertEquals(test.pvalue() > 0.05, !test.warnings().isEmpty(), k + " hits");
    }
  }

  @Test
  void dataOutsideTheSupportAreCounted() {
    Distribution circle = Distribution.named("unif", Map.of("min", 0.0, "max", 360.0));
    assertFires(
        "outside_support",
        () ->
            Noncross.gofTest(draw(40, () -> random.nextDouble(-180, 180)), circle, KS).warnings());
    assertQuiet(
        "outside_support",
        2000,
        () -> Noncross.gofTest(draw(40, () -> random.nextInt(361)), circle, KS).warnings());
    String text = Noncross.gofTest(new double[] {-5, 0, 10, 400}, circle, KS).warnings().get(0);
    assertTrue(
        text.startsWith("x has 2 values outside the support of dist, which runs from 0 to 360"),
        text);
  }

  @Test
  void oneValueInTwoPrecisionsIsNoticed() {
    for (int n : new int[] {20, 5000}) {
      assertFires(
          "near_ties",
          () -> {
            double[] x = draw(n, () -> random.nextInt(1, 4) / 10.0);
            double[] y = draw(n, () -> (float) (random.nextInt(1, 4) / 10.0));
            double[] same = Arrays.stream(y).map(t -> Math.rint(10 * t) / 10).toArray();
            List<String> warnings = TwoSample.test(x, y, KS, false).warnings();
            double advised =
                Double.parseDouble(warnings.get(0).replaceAll(".*resolution\\((.*)\\)", "$1"));
            assertEquals(
                TwoSample.test(x, same, KS, false),
                TwoSample.test(Sample.of(x), Sample.of(y), KS, PLAIN.resolution(advised)));
            return warnings;
          });
    }
    assertFires(
        "near_ties",
        () ->
            TwoSample.test(new double[] {0.3, 0.3}, new double[] {0.1 + 0.2, 0.1 + 0.2}, KS, false)
                .warnings());
    List<DoubleSupplier> sound =
        List.of(
            random::nextGaussian,
            () -> random.nextInt(9) / 10.0,
            () -> 1.7e9 + random.nextInt(20),
            () -> 1.7e9 + random.nextInt(20) / 4.0);
    for (DoubleSupplier each : sound) {
      assertQuiet(
          "near_ties",
          1000,
          () -> TwoSample.test(draw(60, each), draw(40, each), KS, false).warnings());
    }
    assertQuiet(
        "near_ties",
        1000,
        () ->
            TwoSample.test(
                    draw(60, random::nextGaussian),
                    draw(40, () -> (float) random.nextGaussian()),
                    KS,
                    false)
                .warnings());
  }

  @Test
  void setsThatShareNoNameOrCannotBeFittedAreNamed() {
    Sets x = Sets.of(new double[] {1, 2, 4}, new double[] {3});
    Sets named = x.named(List.of("a", "b"));
    assertFires(
        "paired_by_position",
        () -> TwoSample.tests(named, x.named(List.of("c", "d")), KS, false).warnings());
    assertEquals(List.of(), TwoSample.tests(named, x, KS, false).warnings());
    TestTable table = Noncross.gofTests(named, Distribution.fitted("norm", 99, 0), KS, PLAIN);
    assertTrue(table.pvalue()[0] > 0 && Double.isNaN(table.pvalue()[1]));
    assertEquals(1, table.n()[1]);
    assertTrue(table.warnings().get(0).endsWith("cannot be fitted, and gets NaN (1 set: \"b\")"));
  }
}
