package org.noncross.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.noncross.engine.Boundary;
import org.noncross.engine.Problem;
import org.noncross.engine.SampleProblem;
import org.noncross.numeric.Unit;

/** The formulas for straight boundaries, against the engine, closed forms and one another. */
class DistancesTest {
  private interface ExactLaw {
    Problem at(int n, double d, double rest);

    default Problem at(int n, double d) {
      return at(n, d, 1 - d);
    }
  }

  private static final ExactLaw ONE = Distances::oneSided;
  private static final ExactLaw TWO = Distances::twoSided;
  private static final ExactLaw KUIPER = Distances::kuiper;

  @Test
  void bothTailsMatchTheEngine() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 600; trial++) {
      int n = (int) Math.pow(trial % 25 == 0 ? 20_000 : 600, random.nextDouble());
      double d =
          switch (trial % 3) {
            case 0 -> random.nextDouble();
            case 1 -> Math.sqrt(7 * random.nextDouble() / n);
            default -> (0.6 + 20 * random.nextDouble()) / n;
          };
      d = trial % 7 == 0 ? Math.ceil(2 * n * d) / (2 * n) : d;
      if (d < 1 && n * d > 0.51) {
        matchTheEngine(n, d);
      }
    }
  }

  @Test
  void aMillionPointsMatchTheEngine() {
    matchTheEngine(1_000_000, 0.0007);
    matchTheEngine(1_000_000, 0.0013);
  }

  private static void matchTheEngine(int n, double d) {
    double[] bounds = new double[n];
    Arrays.setAll(
        bounds, i -> Unit.fold(Math.fma(-n, d, i + 1) / n, Math.fma(n, d, n - i - 1) / n));
    Boundary lower = Boundary.lower(n, 0, bounds);
    String what = "n = " + n + ", d = " + d;
    match(new SampleProblem(lower, Boundary.freeAbove(n)), ONE.at(n, d), n, what);
    match(new SampleProblem(lower, lower.reflected()), TWO.at(n, d), n, what);
    if (n > 1 && n * d > 1.01) {
      // One of the n rotations of a sample starts at its lowest point.
      double[] low = new double[n - 1];
      double[] high = new double[n - 1];
      Arrays.setAll(low, j -> (j + 1.0) / n);
      Arrays.setAll(high, j -> (double) j / n + d);
      double one = SampleProblem.of(n - 1, low, high).probability(false, false);
      if (one > 1e-300) {
        assertClose(n * one, KUIPER.at(n, d).probability(false, false), 1e-10, what);
      }
    }
  }

  private static void match(Problem engine, Problem formula, int n, String what) {
    // Near 0 a logarithm is minus the probability of staying.
    double logP = engine.probability(true, true);
    double relative = logP > -1 ? 5e-11 : Math.max(2e-15, (n > 1000 ? 3e-11 : 1e-12) / -logP);
    assertClose(logP, formula.probability(true, true), relative, what);
  }

  @Test
  void kuipersTailMatchesStephensSumAtLargeSizes() {
    // Below 1/2 the sum lacks the paths that span the range twice, a share of exp(-6 n v^2).
    for (int n : new int[] {300, 5000, 200_000}) {
      for (double z : new double[] {2.7, 6, 17}) {
        double v = z / Math.sqrt(n);
        double logP = KUIPER.at(n, v).probability(true, true);
        assertEquals(FiniteSums.logRange(n, v, 1 - v), logP, 2e-11, n + ", " + v);
      }
    }
  }

  @Test
  void theEndsHaveClosedForms() {
    for (int n : new int[] {1, 2, 3, 10, 100, 1_000_000, 100_000_000}) {
      for (double rest : new double[] {0.3 / n, 1e-20, 1e-300, Double.MIN_VALUE}) {
        double logP = n * Math.log(rest);
        assertClose(logP, ONE.at(n, 1 - rest, rest).probability(true, true), 1e-14, n);
        assertClose(logP + Math.log(2), TWO.at(n, 1 - rest, rest).chance(true).logP(), 1e-14, n);
        double inOneArc = Math.log(n) + (n - 1) * Math.log(rest);
        assertClose(inOneArc, KUIPER.at(n, 1 - rest, rest).chance(true).logP(), 1e-14, n);
      }
      assertClose(1e-200, ONE.at(n, 1e-200).probability(false, false), 1e-14, n);
      for (ExactLaw law : List.of(ONE, TWO, KUIPER)) {
        for (double d : new double[] {Double.NEGATIVE_INFINITY, -1, 0}) {
          assertEquals(0, law.at(n, d).probability(true, true));
        }
        for (double d : new double[] {1.5, Double.POSITIVE_INFINITY}) {
          assertEquals(Double.NEGATIVE_INFINITY, law.at(n, d).probability(true, true));
        }
      }
    }
    // Just above its least value, each point has a slot of its own.
    double room = 0x1p-40;
    assertClose(
        24 * Math.pow(2 * room, 4), TWO.at(4, 0.125 + room).probability(false, false), 1e-14, "ks");
    assertClose(
        24 * Math.pow(room, 3), KUIPER.at(4, 0.25 + room).probability(false, false), 1e-14, "V");
    assertEquals(1, KUIPER.at(1, 1).probability(true, false));
    assertEquals(0, KUIPER.at(2, 1).probability(true, false));
  }

  @Test
  void noChangeOfMethodLeavesAStep() {
    for (ExactLaw law : List.of(ONE, TWO, KUIPER)) {
      for (int n : new int[] {9, 30, 64, 95, 200, 430, 1001, 10_000, 100_000_000}) {
        DoubleStream.concat(
                DoubleStream.of(0.35, 0.7, 1.5, 3, 4.6).map(z -> Math.sqrt(z / n)),
                DoubleStream.of(16, n / 2.0, n - 40, 0.999 * n).map(k -> k / n))
            .filter(d -> d > 0 && d < 1)
            .forEach(d -> checkSmooth(law, n, d));
      }
    }
  }

  /** The logarithm falls across d by as much as it does just before. */
  private static void checkSmooth(ExactLaw law, int n, double d) {
    double[] logP = new double[3];
    for (int j = 0; j < 3; j++) {
      double shift = (j - 1.5) * 1e-9 * Math.min(d, 1 - d);
      logP[j] = law.at(n, d + shift, 1 - d - shift).probability(true, true);
    }
    String what = "n = " + n + ", d = " + d;
    assertTrue(logP[0] >= logP[1] && logP[1] >= logP[2], what);
    assertClose(2 * logP[1] - logP[0], logP[2], 1e-10, what);
  }
}
