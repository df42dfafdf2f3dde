package org.noncross.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/** Logarithms below 1e-300, against a plain recursion and against the ordinary sweep above it. */
class RareCrossingTest {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  @Test
  void smallSamplesMatchARecursionInLogarithms() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      int n = 1 + random.nextInt(trial % 10 == 0 ? 160 : 40);
      double level = -720 * Math.pow(200, random.nextDouble() * random.nextDouble());
      double[] below = raggedLogs(random, n, level);
      double[] above = raggedLogs(random, n, level + random.nextDouble());
      Boundary upper = trial % 2 == 0 ? Boundary.freeAbove(n) : withLogs(above).reflected();
      double expected = trial % 2 == 0 ? plain(below) : sum(plain(below), plain(above));
      SampleProblem bounds = new SampleProblem(withLogs(below), upper);
      assertClose(expected, bounds.probability(true, true), 1e-13, trial);
      assertEquals(0, bounds.chance(true).p());
    }
  }

  @Test
  void anIntersectionKeepsItsLogarithms() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 30; trial++) {
      int n = 1 + random.nextInt(30);
      double[] a = raggedLogs(random, n, -9000);
      double[] b = raggedLogs(random, n, -9000);
      double[] both = new double[n];
      Arrays.setAll(both, i -> Math.max(a[i], b[i]));
      Boundary lower = Boundary.highest(withLogs(a), withLogs(b));
      Boundary upper = Boundary.lowest(withLogs(a).reflected(), withLogs(b).reflected());
      double actual = new SampleProblem(lower, upper).probability(true, true);
      assertClose(plain(both) + Math.log(2), actual, 1e-13, trial);
    }
  }

  @Test
  void largeSamplesMatchTheOrdinarySweepJustAboveItsLimit() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 36; trial++) {
      int n = (int) (300 * Math.pow(100, random.nextDouble()));
      Boundary lower = Boundary.lower(n, 0, ragged(random, n, trial % 6));
      Boundary upper =
          trial % 4 == 0
              ? Boundary.freeAbove(n)
              : Boundary.lower(n, 0, ragged(random, n, random.nextInt(6))).reflected();
      double expected = Math.log(new SampleProblem(lower, upper).probability(true, false));
      assertTrue(expected > -690);
      assertEquals(
          expected, new SampleProblem(lower, upper).logOfRareCrossing(), 7e-11, "trial " + trial);
    }
  }

  @Test
  void exemptBoundsMatchTheOrdinarySweepJustAboveItsLimit() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 30; trial++) {
      int n = 400 + random.nextInt(3000);
      int last = trial % 3 == 0 ? n : 140 + random.nextInt(n / 4);
      double[] bounds = Arrays.copyOf(ragged(random, n, trial % 6), last);
      // A cut just under a bound, so that the exemption matters.
      double cut = Unit.p(bounds[last - 1 - random.nextInt(last / 3)]) * (1 - 3.0 / last);
      Problem problem = new ExemptProblem(Boundary.lower(n, 0, bounds), cut, last);
      double expected = Math.log(problem.probability(true, false));
      if (expected > -690) {
        assertEquals(expected, problem.logOfRareCrossing(), 7e-11, "trial " + trial);
      }
    }
  }

  @Test
  void aMillionTiedBoundsAreOneBinomialTail() {
    int n = 3_000_000;
    for (double time : new double[] {1e-200, 1e-3, 0.3, 0.32}) {
      double[] bounds = new double[n - 1_000_000];
      Arrays.fill(bounds, time);
      SampleProblem tied =
          new SampleProblem(Boundary.lower(n, 1_000_000, bounds), Boundary.freeAbove(n));
      assertClose(Binomial.logTail(1_000_001, n, time), tied.probability(true, true), 1e-13, time);
    }
  }

  @Test
  void logarithmsFallSteadilyAcrossTheLimit() {
    int n = 3000;
    DoubleFunction<SampleProblem> line =
        d -> {
          double[] lower = new double[n];
          Arrays.setAll(lower, i -> (i + 1.0) / n - d);
          return SampleProblem.of(n, lower, null);
        };
    double low = 0.3;
    double high = 0.4;
    while (high - low > 1e-13) {
      double middle = (low + high) / 2;
      boolean ordinary = line.apply(middle).chance(true).p() > 0;
      low = ordinary ? middle : low;
      high = ordinary ? high : middle;
    }
    double step = line.apply(low).chance(true).logP() - line.apply(high).chance(true).logP();
    double wide =
        line.apply(low - 1e-6).chance(true).logP() - line.apply(low + 1e-6).chance(true).logP();
    assertEquals(wide / 2e-6 * (high - low), step, 1e-10);
    assertTrue(step > 0);
  }

  @Test
  void logarithmsMayBeAsLargeAsADouble() {
    for (double level : new double[] {-1e12, -1e19, -1e100, -1e307}) {
      double[] logs = new double[50];
      Arrays.setAll(logs, i -> level / (i + 1));
      SampleProblem bounds = new SampleProblem(withLogs(logs), Boundary.freeAbove(50));
      assertClose(level + 50 * Math.log(2), bounds.probability(true, true), 1e-13, level);
    }
  }

  /** Lower bounds whose own crossings have logarithms near -650, in one of six irregular ways. */
  private static double[] ragged(SplittableRandom random, int n, int kind) {
    double[] bounds = new double[n];
    int step = kind == 1 ? 2 + random.nextInt(40) : kind == 2 ? n / 7 : 1;
    double root = Double.NaN;
    for (int i = random.nextInt(step); i < n; i += step) {
      double noise = kind == 3 ? 30 * random.nextDouble() : kind == 4 ? 20 * Math.sin(i / 50.) : 0;
      root = Binomial.invertTail(i + 1, n, -645 - noise, root);
      bounds[i] = kind == 5 && i % 100 > 60 ? 0 : root;
    }
    return bounds;
  }

  /** The logarithms of lower bounds, some tied, free or hidden, each crossed about that rarely. */
  private static double[] raggedLogs(SplittableRandom random, int n, double level) {
    double[] logs = new double[n];
    double logWays = 0;
    for (int i = 0; i < n; i++) {
      logWays += Math.log((n - i) / (i + 1.0));
      logs[i] = (level - logWays - 5 * random.nextDouble()) / (i + 1);
      if (i > 0 && random.nextInt(4) == 0) {
        logs[i] = random.nextBoolean() ? logs[i - 1] : NEVER;
      }
    }
    return logs;
  }

  private static double[] underflowed(double[] logs) {
    return Arrays.stream(logs)
        .map(x -> x == NEVER ? 0 : Math.max(Double.MIN_VALUE, Math.exp(x)))
        .toArray();
  }

  private static Boundary withLogs(double[] logs) {
    return Boundary.lower(logs.length, 0, underflowed(logs), k -> logs[k]);
  }

  /** Binomial steps from each lower bound to the next, with every number a logarithm. */
  private static double plain(double[] logs) {
    int n = logs.length;
    TreeSet<Double> cuts = new TreeSet<>();
    Arrays.stream(logs).filter(x -> x > NEVER).forEach(cuts::add);
    double[] counts = new double[n + 1];
    Arrays.fill(counts, 1, n + 1, NEVER);
    double crossed = NEVER;
    double before = NEVER;
    for (double cut : cuts) {
      double logRest = Math.log1p(-Math.exp(before));
      double logP = cut + Math.log(-Math.expm1(before - cut)) - logRest;
      double logQ = Math.log1p(-Math.exp(cut)) - logRest;
      int most = 0;
      while (logs[most] < cut) {
        most++;
      }
      double[] next = new double[n + 1];
      Arrays.fill(next, NEVER);
      for (int j = 0; j <= n && counts[j] > NEVER; j++) {
        double logWays = 0;
        for (int k = 0; j + k <= n; k++) {
          double term = counts[j] + logWays + k * logP + (n - j - k) * logQ;
          if (j + k > most) {
            crossed = sum(crossed, term);
          } else {
            next[j + k] = sum(next[j + k], term);
          }
          logWays += Math.log((n - j - k) / (k + 1.0));
        }
      }
      counts = next;
      before = cut;
    }
    return crossed;
  }

  private static double sum(double a, double b) {
    double larger = Math.max(a, b);
    return larger == NEVER ? NEVER : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
