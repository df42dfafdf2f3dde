package org.noncross.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.PlainTail;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/** Limits on the cumulative counts of a multinomial, which the engine holds in runs. */
public class CountLimitsTest {
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);
  private static final int HUGE = 2_000_000_000;

  @Test
  void runsGiveWhatTheSameBoundsGiveOneByOne() {
    int rare = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) (300 * Math.pow(100, random.nextDouble()));
      double spread = Math.pow(60, random.nextDouble());
      double[] logits =
          random.doubles((int) Math.pow(n / 5, random.nextDouble()), -spread, spread).toArray();
      Arrays.sort(logits);
      double[] points = new double[logits.length];
      int[] least = new int[points.length];
      int[] most = new int[points.length];
      double[] lower = new double[n];
      double[] upper = new double[n];
      Arrays.fill(upper, Unit.ONE);
      double depth = Math.pow(Math.exp(random.nextDouble(-1.5, 4.5)), 2) / 2;
      double shift = seed % 5 == 0 ? Math.sqrt(n) * random.nextGaussian() * 3 : 0;
      for (int k = 0; k < points.length; k++) {
        double point = Unit.fold(1 / (1 + Math.exp(-logits[k])), 1 / (1 + Math.exp(logits[k])));
        points[k] = point;
        double moved = shift * Unit.p(point) * Unit.q(point);
        int below = n - limit(n, Unit.reflect(point), depth);
        least[k] = seed % 3 == 1 ? 0 : (int) Math.max(0, Math.min(n, below + moved));
        most[k] =
            seed % 3 == 2 ? n : (int) Math.max(0, Math.min(n, limit(n, point, depth) + moved));
        if (most[k] < n) {
          lower[most[k]] = point;
        }
        if (least[k] > 0 && Unit.less(point, upper[least[k] - 1])) {
          upper[least[k] - 1] = point;
        }
      }
      Problem expected =
          new SampleProblem(Boundary.lower(n, 0, lower), Boundary.upper(n, 0, upper));
      Problem inRuns = ofCounts(n, points, least, most);
      Chance chance = inRuns.chance(true);
      assertClose(expected.chance(true).logP(), chance.logP(), 1e-10, seed);
      assertClose(expected.probability(true, false), chance.p(), 1e-10, seed);
      assertClose(
          expected.probability(false, false), inRuns.probability(false, false), 1e-10, seed);
      rare += chance.p() == 0 && Double.isFinite(chance.logP()) ? 1 : 0;
    }
    assertTrue(rare > SEEDS / 8, rare + " were rare");
  }

  /** The largest count whose Chernoff bound is above exp(-depth). */
  private static int limit(int n, double point, double depth) {
    int count = (int) Math.ceil(n * Unit.p(point));
    while (count < n && Binomial.deviance(count + 1, n, point) < depth) {
      count++;
    }
    return count;
  }

  /** Two cells: a binomial tail, crossed or kept, from either end. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.4",
    "0.3, 2.5",
    "0.8, 36",
    "0.499999, 20",
    "1e-6, 30",
    "0.999999, 9",
    "0.6, 300",
    "2e-9, 40"
  })
  void twoBillionInTwoCells(double p, double deviations) {
    int count = (int) Math.ceil(HUGE * p + deviations * Math.sqrt(HUGE * p * (1 - p)));
    double expected =
        PlainTail.log((int) (HUGE * p), count, k -> (HUGE - k) * p / ((k + 1) * (1 - p)));
    double[] point = {Unit.fold(p)};
    double[] mirrored = {Unit.reflect(point[0])};
    int[] none = {0};
    int[] all = {HUGE};
    assertLog(expected, ofCounts(HUGE, point, none, new int[] {count - 1}), true);
    assertLog(expected, ofCounts(HUGE, mirrored, new int[] {HUGE - count + 1}, all), true);
    if (expected > -690) {
      assertLog(expected, ofCounts(HUGE, point, new int[] {count}, all), false);
    }
  }

  /**
   * Three cells. Given j points in the first, the chance T(j) of too many in the first two is a
   * binomial tail, and T(j + 1) - T(j) is a single term.
   */
  @ParameterizedTest
  @CsvSource({
    "0.25, 0.625, 1.5",
    "0.4375, 0.5625, 3",
    "0.5625, 0.578125, 36",
    "0.5, 0.5009765625, 100",
    "0.125, 0.1328125, 50"
  })
  void twoBillionInThreeCells(double p, double next, double deviations) {
    double deviation = Math.sqrt(HUGE * p * (1 - p));
    int first = (int) (HUGE * p + deviations * deviation);
    int second = (int) (HUGE * next + deviations * Math.sqrt(HUGE * next * (1 - next)));
    double share = (next - p) / (1 - p);
    double folded = Unit.fold(share);
    int from = (int) (first - (deviations + 9) * deviation);
    double logFirst = Binomial.logTail(first, HUGE, Unit.fold(p));
    double logT = Binomial.logTail(second - from, HUGE - from, folded);
    double sum = 1;
    for (int j = from + 1; j < first; j++) {
      double gain = Binomial.logPmf(second - j, HUGE - j, folded) + Math.log1p(-share);
      logT = Math.max(logT, gain) + Math.log1p(Math.exp(-Math.abs(logT - gain)));
      sum += Math.exp(Binomial.logPmf(j, HUGE, Unit.fold(p)) + logT - logFirst);
    }
    double[] points = Unit.fold(new double[] {p, next});
    int[] most = {first - 1, second - 1};
    assertLog(logFirst + Math.log(sum), ofCounts(HUGE, points, new int[2], most), true);
  }

  private static void assertLog(double expected, Problem problem, boolean crossing) {
    Chance found = problem.chance(crossing);
    assertEquals(expected, found.logP(), 3e-10 * Math.max(1, -expected / 700));
    assertClose(Math.exp(expected), found.p(), 3e-10, "p");
  }

  /**
   * The event that, of n uniforms, at least least[k] and at most most[k] lie at or below each of
   * the ascending folded points: limits on the cumulative counts of a multinomial.
   */
  public static SampleProblem ofCounts(int n, double[] points, int[] least, int[] most) {
    int[] ceilings = new int[points.length];
    int[] floors = new int[points.length];
    // A limit that a neighbour's implies is tightened to it, so that both ascend.
    for (int k = 0, back = points.length - 1; back >= 0; k++, back--) {
      ceilings[back] = Math.min(most[back], k == 0 ? n : ceilings[back + 1]);
      floors[back] = Math.min(n - least[k], k == 0 ? n : floors[back + 1]);
    }
    return new SampleProblem(
        Boundary.lowerSteps(n, ceilings, points),
        Boundary.lowerSteps(n, floors, Unit.reflectAll(points.clone())).reflected());
  }
}
