package org.noncross.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.noncross.Noncross;
import org.noncross.PlainWalk;
import org.noncross.numeric.BinomialTerms;
import org.noncross.numeric.Window;

class WalkTest {
  /** Raise it with -Dnoncross.seeds=N for a longer search. */
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);

  /** Irregular bounds on ranks: one side or both, narrow to far out, smooth or in steps. */
  private record Ranks(int total, int[] after, int[] latest) {
    static Ranks of(int seed, int largest) {
      SplittableRandom random = new SplittableRandom(seed);
      int total = 2 + random.nextInt(largest);
      double share = seed % 3 == 0 ? 0.5 : Math.pow(random.nextDouble(), 1 + seed % 4);
      int n = (int) Math.max(1, Math.min(total - 1, share * total));
      double width = Math.exp(random.nextDouble(-1.5, 3.6));
      double power = random.nextDouble(0, 0.6);
      double noise = random.nextBoolean() ? 0 : random.nextDouble(0.2);
      int grid = random.nextBoolean() ? 1 : (int) Math.pow(total / 2, random.nextDouble());
      int[] after = new int[n];
      int[] latest = new int[n];
      int sides = random.nextInt(4);
      for (int i = 0; i < n; i++) {
        double u = (i + 0.5) / n;
        double scale = Math.sqrt(total * (total - n + 0.0) / n) * Math.pow(4 * u * (1 - u), power);
        double room = width * scale / 2 * (1 + noise * random.nextDouble());
        int early = (int) Math.max(0, u * total - room - 1) / grid * grid;
        after[i] = sides == 0 ? 0 : Math.max(early, i == 0 ? 0 : after[i - 1]);
        int late = (int) ((u * total + room) / grid + 1) * grid;
        latest[i] = sides == 1 ? total : Math.min(total, late);
      }
      for (int i = n - 1; i >= 0; i--) {
        int next = i == n - 1 ? total : latest[i + 1];
        latest[i] = sides == 2 ? total - after[n - 1 - i] : Math.min(latest[i], next);
      }
      return new Ranks(total, after, latest);
    }

    WalkProblem problem() {
      int[] late = new int[latest.length];
      Arrays.setAll(late, i -> total - latest[late.length - 1 - i]);
      return new WalkProblem(total, RankLimits.of(after), RankLimits.of(late));
    }

    boolean rejects(int s, int c) {
      return c > 0 && s <= after[c - 1] || c < after.length && s >= latest[c];
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 8 * SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithThePlainRecursion(int seed) {
    Ranks ranks = Ranks.of(seed, seed < SEEDS ? 30_000 : seed < 4 * SEEDS ? 2000 : 40);
    double staying = ranks.problem().probability(false, false);
    double crossing = ranks.problem().probability(true, false);
    int n = ranks.after().length;
    double cutoff = Math.max(1e-320, 1e-22 * Math.min(staying, crossing));
    double[] expected = PlainWalk.solve(n, ranks.total() - n, ranks::rejects, cutoff);
    double tolerance = n <= 1000 ? 1e-12 : 1e-10;
    assertClose(expected[0], staying, tolerance, "staying");
    assertClose(expected[1], crossing, tolerance, "crossing");
  }

  @Test
  void theTwoResultsAddUpToOneOnAnyNumberOfThreads() {
    int before = Noncross.threads();
    try {
      for (int seed = 0; seed < SEEDS / 4; seed++) {
        WalkProblem problem = Ranks.of(seed, 300_000).problem();
        if (!problem.isTrivial()) {
          Noncross.setThreads(1);
          Outcome alone = problem.solve(1e-20 * Sweep.SCALE);
          Noncross.setThreads(3);
          assertEquals(alone, problem.solve(1e-20 * Sweep.SCALE));
          assertEquals(1, alone.staying() + alone.crossing(), 1e-12, "seed " + seed);
        }
      }
    } finally {
      Noncross.setThreads(before);
    }
  }

  /** By the ballot theorem, a share d / t of the paths to (t, f) first reach its line there. */
  @Test
  void theLedgerHoldsTheFirstBreaks() {
    for (int gap : new int[] {2, 3, 50}) {
      int delay = 20 * gap;
      double[] times = new double[3000];
      Arrays.setAll(times, f -> delay + gap * f);
      double end = times[times.length - 1];
      CountProcess process = Walk.unconditioned(1.0 / gap);
      Sweep sweep = new Sweep(process, 1e-30 * Sweep.SCALE, end);
      Window ledger = Window.zeros(0, times.length);
      sweep.recordFloors(ledger);
      sweep.advance(Sweep.origin(), Block.of(0, end, new Times(0, times), null));
      for (int f = 0; f < times.length; f++) {
        double all = BinomialTerms.pmf(f, (int) times[f], process.rate());
        assertTrue(all > 1e-15);
        assertClose(all * delay / times[f], ledger.at(f) / Sweep.SCALE, 1e-11, gap + ", " + f);
      }
    }
  }
}
