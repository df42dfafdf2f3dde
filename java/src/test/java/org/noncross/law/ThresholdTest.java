package org.noncross.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noncross.Alternative;
import org.noncross.Band;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.Statistic;
import org.noncross.numeric.Extended;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.Member;

class ThresholdTest {
  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void pvalueUndoesThreshold(Statistic statistic) {
    for (int n : new int[] {1, 2, 7, 100, 1500}) {
      for (double alpha : new double[] {0.999, 0.6, 0.05, 1e-5, 1e-40, 1e-300}) {
        assertRoundTrip(statistic, n, alpha);
        assertRoundTrip(statistic.k0(1 + n / 5).k1(1 + n / 2), n, alpha);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void pvalueUndoesThresholdAtLargeN(Statistic statistic) {
    assertRoundTrip(statistic, 100_000, 0.05);
    if (Boolean.getBoolean("noncross.thorough") || statistic.name().equals("mn")) {
      for (double alpha : new double[] {0.999, 1e-40, 1e-300}) {
        assertRoundTrip(statistic, 100_000, alpha);
      }
    }
  }

  /** Either the p-value is alpha, or it jumps across alpha between adjacent doubles. */
  private static void assertRoundTrip(Statistic statistic, int n, double alpha) {
    double threshold = Noncross.threshold(alpha, n, statistic);
    double p = Noncross.pvalue(threshold, n, statistic);
    if (Math.abs(p / alpha - 1) > 1e-9) {
      double below = Noncross.pvalue(Math.nextDown(threshold), n, statistic);
      double above = Noncross.pvalue(Math.nextUp(threshold), n, statistic);
      String what = "n = " + n + ", alpha = " + alpha + ", p = " + p + " at " + threshold;
      // Where the last digit of the value matters, the p-value need not be monotone in it.
      assertTrue(
          p > alpha ? Math.min(below, above) <= alpha : Math.max(below, above) >= alpha, what);
      assertTrue(p < alpha, what);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ks", "hc", "hc-plus", "bj", "mn", "phi"})
  void aSearchTypicallyTakesAtMostSixRuns(String name) {
    Member member = new Member(Catalogue.find(name).withOption(0.5), null, 1, null);
    int[] runs = new int[9];
    for (int k = 0; k < runs.length; k++) {
      int n = new int[] {100, 1000, 10_000}[k / 3];
      ExactLaw law = Sampling.INDEPENDENT.law(member, n);
      Counted counted = new Counted(law, new AtomicInteger());
      ThresholdSearch.find(counted, new double[] {0.05, 1e-3, 1e-8}[k % 3]);
      runs[k] = counted.runs().get();
    }
    Arrays.sort(runs);
    assertTrue(runs[runs.length / 2] <= 6, Arrays.toString(runs));
  }

  private record Counted(ExactLaw law, AtomicInteger runs) implements Tails {
    @Override
    public Tail tail(double value) {
      runs.incrementAndGet();
      return law.tail(value);
    }

    @Override
    public Extended range() {
      return law.range();
    }

    @Override
    public double roughLogPvalue(double value) {
      return law.roughLogPvalue(value);
    }

    @Override
    public Sampling sampling() {
      return law.sampling();
    }
  }

  @Test
  void thresholdsFallAsAlphaGrowsToOne() {
    double[] alpha = {1e-9, 0.01, 0.5, 0.9, 0.999, 1 - 1e-6, 1 - 1e-12, Math.nextDown(1.0)};
    for (int n : new int[] {1, 2, 40}) {
      double[] found =
          Noncross.threshold(
              alpha, new int[] {n}, Statistic.of("ks").alternative(Alternative.GREATER));
      for (int k = 1; k < found.length; k++) {
        assertTrue(found[k] < found[k - 1], Arrays.toString(found));
      }
    }
  }

  @Test
  void anAtomThatSkipsAlphaGivesItsEdge() {
    // With tmin = 0 the first "less" term is always 1.
    assertEquals(
        Math.nextUp(1.0),
        Noncross.threshold(0.05, 20, Statistic.of("renyi").alternative(Alternative.LESS)));
    // One point is at most tmin with probability 0.2, and the statistic is then 1 / 0.2 - 1.
    Statistic renyi = Statistic.of("renyi").tmin(0.2).alternative(Alternative.GREATER);
    assertClose(4, Noncross.threshold(0.05, 1, renyi), 1e-12, "edge");
    assertClose(0.2, Noncross.pvalue(4, 1, renyi), 1e-12, "atom");
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void aBandHoldsItsLevel(Statistic statistic) {
    if (statistic.name().equals("hc-plus")) {
      assertRefused("has no band", () -> Noncross.band(300, 0.04, statistic));
      return;
    }
    Band band = Noncross.band(300, 0.04, statistic);
    // Only "renyi" has values of positive probability that can skip this alpha.
    assertTrue(band.level() == 0.04 || statistic.name().equals("renyi") && band.level() < 0.04);
    double crossing = Noncross.ncprob(band.lower(), band.upper(), Quantity.CROSSING, Method.AUTO);
    assertClose(band.level(), crossing, 1e-9, "level");
    // The test accepts a sample inside the band, and rejects one that is just below it.
    double[] inside = new double[300];
    Arrays.setAll(inside, i -> (band.lower()[i] + band.upper()[i]) / 2);
    assertTrue(Noncross.gofTest(inside, null, statistic).pvalue() > 0.04, "inside");
    double[] below = inside.clone();
    for (int i = 0; i < 150; i++) {
      below[i] = Math.min(below[i], band.lower()[149] * (1 - 1e-6));
    }
    assertTrue(band.lower()[149] == 0 || Noncross.gofTest(below, null, statistic).pvalue() <= 0.04);
  }
}
