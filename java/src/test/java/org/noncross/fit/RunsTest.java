package org.noncross.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.noncross.family.Standard;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.Scope;

/** The variates, the sparse runs and the cache, which no public result shows on their own. */
class RunsTest {
  private static Ranking ranking(String name, int first, int n) {
    return new Ranking(Catalogue.find(name), new Scope(n, first, n, Scope.BOTH), false);
  }

  private static void assertShare(double expected, long count, int draws, String what) {
    BinomialDistribution law = BinomialDistribution.of(draws, expected);
    double tail =
        Math.min(law.cumulativeProbability((int) count), law.survivalProbability((int) count - 1));
    assertTrue(tail > 1e-5, what + ": " + count + " of " + draws + " against " + expected);
  }

  @Test
  void variatesHaveTheirDistributions() {
    Variates variates = new Variates(new Runs.Plan(1, 1, 0).stream(0));
    int draws = 20_000;
    double[] levels = {0.001, 0.1, 0.5, 0.9, 0.999};
    for (int n : new int[] {0, 1, 7, 60, 1000, 2_000_000_000}) {
      for (double p : new double[] {0, 1e-9, 0.02, 0.45, 0.5, 0.97, 1}) {
        int[] drawn = IntStream.range(0, draws).map(k -> variates.binomial(n, p)).toArray();
        BinomialDistribution exact = BinomialDistribution.of(n, p);
        for (double level : levels) {
          int x = exact.inverseCumulativeProbability(level);
          long count = Arrays.stream(drawn).filter(k -> k <= x).count();
          assertShare(exact.cumulativeProbability(x), count, draws, n + " " + p + " " + level);
        }
      }
    }
    for (int shape : new int[] {1, 2, 3, 10, 100_000}) {
      double[] drawn =
          IntStream.range(0, 10 * draws).mapToDouble(k -> variates.gamma(shape)).toArray();
      for (double level : levels) {
        double x = GammaDistribution.of(shape, 1).inverseCumulativeProbability(level);
        assertShare(
            level, Arrays.stream(drawn).filter(g -> g <= x).count(), 10 * draws, "" + shape);
      }
    }
  }

  /**
   * Drawn to its last value, a sparse run is an exact sample, whose own fit gives the statistic
   * that the run stands for. The error of a p-value is the mean change in the statistic times the
   * density, which this estimates from the runs near three quantiles. For the figures in the
   * manual, run it with -Druns=9999.
   */
  @ParameterizedTest
  @EnumSource(Standard.class)
  void sparseRunsAreNearlyExact(Standard standard) {
    int n = Integer.getInteger("n", 5000);
    int runs = Integer.getInteger("runs", 150);
    IntFunction<LazySample> sparse =
        new SparseRuns(standard, new Runs.Plan(n, 9999, 0)).batch(0, runs);
    List<Ranking> rankings = List.of(ranking("ks", 1, n), ranking("mn", 2, n));
    double[][] rough = new double[2][runs];
    double[][] exact = new double[2][runs];
    for (int run = 0; run < runs; run++) {
      LazySample sample = sparse.apply(run);
      double[] x = sample.all().stream().mapToDouble(p -> standard.quantile(p.key())).toArray();
      Standard.Scale scale = standard.estimate(x);
      double[] at = Arrays.stream(x).map(value -> standard.cdf(scale.score(value))).toArray();
      for (int j = 0; j < 2; j++) {
        rough[j][run] = rankings.get(j).extreme(sample).value();
        exact[j][run] = rankings.get(j).extreme(LazySample.of(at, at)).value();
      }
    }
    for (int j = 0; j < 2; j++) {
      double[] sorted = exact[j].clone();
      double[] moved = rough[j].clone();
      Arrays.sort(sorted);
      Arrays.sort(moved);
      for (double p : new double[] {0.5, 0.05}) {
        int from = (int) (runs * (1 - 1.6 * p));
        int to = (int) (runs * (1 - 0.4 * p));
        double shift = IntStream.range(from, to).mapToDouble(k -> moved[k] - sorted[k]).sum();
        double error = shift / runs / (sorted[to] - sorted[from]);
        double ofSimulation = Math.sqrt(p * (1 - p) / 9999);
        String what = standard + " " + rankings.get(j).statistic().name() + " at " + p;
        if (Integer.getInteger("runs") != null) {
          System.out.printf(
              "%s: %.1e, or %.3f standard errors%n", what, error, error / ofSimulation);
        }
        assertEquals(0, error, (runs < 2000 ? 1 : 0.2) * ofSimulation, what);
      }
    }
  }

  @Test
  void aSparseRunIsASampleOfUniforms() {
    int n = 20_000;
    int runs = 2000;
    IntFunction<LazySample> sparse =
        new SparseRuns(Standard.NORMAL, new Runs.Plan(n, runs, 1)).batch(0, runs);
    int below = 0;
    for (int run = 0; run < runs; run++) {
      LazySample sample = sparse.apply(run);
      LazySample.Point left = sample.landmarks()[100];
      LazySample.Point right = sample.landmarks()[101];
      LazySample.Point middle = sample.between(left, right);
      assertEquals(middle, sample.between(left, right));
      double sd = Math.sqrt(middle.first() * (1.0 - middle.first() / (double) n)) / n;
      below += Unit.p(middle.key()) < middle.first() / (n + 1.0) - sd ? 1 : 0;
    }
    assertShare(0.1587, below, runs, "one standard deviation below the mean");
  }

  @Test
  void moreRunsNeedLargerSamplesToBeSparse() {
    assertFalse(SparseRuns.pay(new Runs.Plan(4999, 9999, 0)));
    assertTrue(SparseRuns.pay(new Runs.Plan(5000, 9999, 0)));
    assertFalse(SparseRuns.pay(new Runs.Plan(10_000, 999_999, 0)));
  }

  @Test
  void theCacheIsBounded() {
    Runs runs = Runs.of(Standard.NORMAL, new Runs.Plan(5, 9, 0));
    Supplier<Simulation> fresh = () -> new Simulation(runs, List.of(ranking("ks", 1, 5)));
    Simulation first = Recent.get("first", fresh);
    assertSame(first, Recent.get("first", fresh));
    IntStream.range(0, 100).forEach(k -> Recent.get(k, fresh));
    assertNotSame(first, Recent.get("first", fresh));
  }
}
