package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The coordinates of plots, against the tests that they picture and against enumeration. */
class PlotsTest {
  private static final Statistic MN = Statistic.of("mn");
  private static final DataOptions DATA = DataOptions.DEFAULT;
  private static final PlotOptions PLAIN = PlotOptions.DEFAULT;
  private static final Distribution EXPONENTIAL = of(x -> -Math.expm1(-Math.max(x, 0)));
  private static final Distribution DIGITS =
      of(x -> Math.max(0, Math.min(1, (x + 1) / 10))).lattice(0, 1, 0, 9);
  private static final Distribution CENSORED =
      of(x -> x >= 1 ? 1 : -Math.expm1(-Math.max(x, 0))).atoms(1);

  private final SplittableRandom random = new SplittableRandom(1);

  private static Distribution of(DoubleUnaryOperator cdf) {
    return Distribution.of(x -> Arrays.stream(x).map(cdf).toArray());
  }

  private static double[] draw(int n, DoubleSupplier source) {
    return DoubleStream.generate(source).limit(n).toArray();
  }

  private static boolean anyOutside(Plot plot) {
    return IntStream.range(0, plot.outside().length).anyMatch(k -> plot.outside()[k]);
  }

  /** The marks agree with the picture: the heights against the edges that are drawn. */
  private static void assertMarksMatch(Plot plot, double[] heights) {
    for (int k = 0; k < heights.length; k++) {
      boolean beyond = heights[k] < plot.lower()[k] || heights[k] > plot.upper()[k];
      assertEquals(beyond, plot.outside()[k], "point " + k);
    }
  }

  @Test
  void aPointIsOutsideExactlyWhenTheTestRejects() {
    List<Statistic> statistics = new ArrayList<>();
    for (String name : List.of("mn", "ks", "hc", "bj")) {
      for (Alternative side : Alternative.values()) {
        statistics.add(Statistic.of(name).alternative(side));
      }
    }
    statistics.add(MN.k0(3).k1(12));
    statistics.add(Statistic.omnibus(Statistic.of("ks"), Statistic.of("hc")));
    int rejected = 0;
    int runs = 0;
    for (Statistic statistic : statistics) {
      for (int run = 0; run < 12; run++, runs++) {
        Distribution dist = List.of(EXPONENTIAL, DIGITS, CENSORED).get(run % 3);
        double[] x =
            draw(
                random.nextInt(12, 60),
                dist == DIGITS
                    ? () -> random.nextInt(10)
                    : () -> Math.min(random.nextExponential(), dist == CENSORED ? 1 : 99));
        boolean rejects = Noncross.gofTest(x, dist, statistic, DATA).pvalue() <= 0.4;
        rejected += rejects ? 1 : 0;
        PlotOptions options = PLAIN.alpha(0.4);
        for (Plot plot :
            List.of(
                Plots.qq(x, dist, statistic, DATA, options),
                Plots.pp(x, dist, statistic, DATA, options))) {
          assertEquals(rejects, anyOutside(plot), statistic.name() + " in run " + run);
          assertMarksMatch(plot, plot.observed());
        }
      }
    }
    assertTrue(rejected > runs / 5 && rejected < runs * 3 / 5);
  }

  @Test
  void aFittedBandIsLeftExactlyWhenTheSimulatedTestRejects() {
    int rejected = 0;
    for (int run = 0; run < 30; run++) {
      Distribution dist =
          Distribution.fitted(List.of("norm", "lnorm", "exp").get(run % 3), 99, run);
      Statistic statistic =
          run % 2 == 0 ? MN : Statistic.omnibus(Statistic.of("ks"), Statistic.of("hc"));
      double[] x = draw(20, () -> random.nextExponential() + random.nextDouble());
      boolean rejects = Noncross.gofTest(x, dist, statistic, DATA).pvalue() <= 0.1;
      Plot plot = Plots.qq(x, dist, statistic, DATA, PLAIN.alpha(0.1));
      assertEquals(rejects, anyOutside(plot), "run " + run);
      assertMarksMatch(plot, plot.observed());
      rejected += rejects ? 1 : 0;
    }
    assertTrue(rejected > 3 && rejected < 27);
  }

  @Test
  void theBandOfAnEcdfHasItsLevel() {
    Distribution thirds = of(x -> Math.max(0, Math.min(1, (x + 1) / 3))).lattice(0, 1, 0, 2);
    int n = 9;
    Plot plot = Plots.pp(new double[n], thirds, MN, DATA, PLAIN.alpha(0.2));
    assertArrayEquals(new double[] {0, 1, 2}, plot.value());
    int samples = (int) Math.pow(3, n);
    int leaving = 0;
    for (int code = 0; code < samples; code++) {
      int[] counts = new int[3];
      for (int i = 0, rest = code; i < n; i++, rest /= 3) {
        for (int atom = rest % 3; atom < 3; atom++) {
          counts[atom]++;
        }
      }
      boolean leaves = false;
      for (int atom = 0; atom < 3; atom++) {
        double share = (double) counts[atom] / n;
        leaves |= share < plot.lower()[atom] || share > plot.upper()[atom];
      }
      leaving += leaves ? 1 : 0;
    }
    assertEquals((double) leaving / samples, plot.level(), 1e-12);
    assertTrue(plot.level() <= 0.2);
  }

  @Test
  void evenRanksAndEvenTopHitsAreInside() {
    double[] ranks = IntStream.range(0, 1000).mapToDouble(i -> i % 10).toArray();
    Plot flat = Plots.pp(ranks, DIGITS, MN, DATA, PLAIN.detrend(true));
    assertArrayEquals(new double[10], flat.observed(), 1e-15);
    assertFalse(anyOutside(flat));
    assertTrue(flat.bottom() < -0.03 && flat.top() > 0.03);
    double[] hits = IntStream.range(0, 1000).mapToDouble(i -> (i + 0.5) / 1e5).toArray();
    Plot top = Plots.qq(hits, null, MN, DATA.total(100_000), PLAIN.log10(true));
    assertEquals(1000, top.observed().length);
    assertFalse(anyOutside(top));
  }

  @Test
  void thinningKeepsTheEndsTheGapsAndALoneCrossing() {
    int n = 200_000;
    Statistic ks = Statistic.of("ks");
    double[] p = IntStream.range(0, n).mapToDouble(i -> (i + 0.5) / n).toArray();
    // The points before this one are moved up to it, until one of them is outside.
    int gap = 123_457;
    int moved = (int) Math.ceil(Noncross.band(n, 0.05, ks, null).threshold() * n - 0.5);
    Arrays.fill(p, gap - moved, gap, p[gap]);
    Plot plot = Plots.qq(p, null, ks, DATA, PLAIN);
    assertTrue(plot.rank().length < 5000);
    assertEquals(1.0 / n, plot.shareOutside());
    assertTrue(anyOutside(plot));
    for (int rank : new int[] {0, 1, gap - moved - 1, gap - moved, n - 2, n - 1}) {
      assertTrue(Arrays.binarySearch(plot.rank(), rank) >= 0, "rank " + rank);
    }
  }

  @Test
  void theBandOfTwoSamplesCoversTheTrueCurveAtItsLevel() {
    int runs = 2000;
    int missed = 0;
    double level = 0;
    for (int run = 0; run < runs; run++) {
      double[] x = draw(15, random::nextGaussian);
      double[] y = draw(22, () -> Math.exp(random.nextGaussian()));
      Plot plot = Plots.twoSample(x, y, MN, DATA, PLAIN.alpha(0.2));
      assertMarksMatch(plot, plot.reference());
      level = plot.level();
      boolean misses = false;
      for (int i = 0; i < x.length; i++) {
        double truth = Math.exp(plot.expected()[i]);
        misses |= truth < plot.lower()[i] || truth > plot.upper()[i];
      }
      missed += misses ? 1 : 0;
    }
    assertTrue(level > 0.17 && level <= 0.2);
    assertEquals(level, (double) missed / runs, 3.5 * Math.sqrt(level * (1 - level) / runs));
  }

  @Test
  void infiniteDataLeaveFiniteCoordinates() {
    double[] x = {1, 2, 3, Double.POSITIVE_INFINITY};
    double[] y = {Double.NEGATIVE_INFINITY, 2, 4, 6};
    Plot plot = Plots.twoSample(x, y, MN, DATA, PLAIN.detrend(true));
    assertArrayEquals(new double[] {1, 2, 3}, plot.expected());
    assertArrayEquals(new boolean[] {true, false, false}, plot.offScale());
    assertTrue(plot.observed()[0] < 0 && plot.observed()[0] == plot.bottom());
    assertEquals(1, plot.warnings().size());
  }
}
