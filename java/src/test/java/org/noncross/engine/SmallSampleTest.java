package org.noncross.engine;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.noncross.RandomBounds;
import org.noncross.StepByStep;
import org.noncross.numeric.Unit;

class SmallSampleTest {
  private static final int SEEDS = 10 * Integer.getInteger("noncross.seeds", 63);

  @Test
  void agreesWithThePlainRecursionAndWithTheSweep() {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomBounds random = RandomBounds.of(seed, seed % 4 == 0 ? 112 : 40);
      SampleProblem bounds = SampleProblem.of(random.size(), random.lower(), random.upper());
      Outcome direct = bounds.isTrivial() ? null : bounds.direct();
      if (direct != null) {
        solved++;
        double[] expected = StepByStep.solve(random.lower(), random.upper(), 1e-200);
        Outcome swept = bounds.solve(1e-20 * direct.crossing() * Sweep.SCALE);
        for (Outcome outcome : new Outcome[] {direct, swept}) {
          assertClose(expected[0], outcome.staying(), 3e-13, random);
          assertClose(expected[1], outcome.crossing(), 3e-13, random);
        }
      }
    }
    assertTrue(solved > SEEDS / 2);
  }

  /** Daniels (1945): the sample stays above the line a i / n with probability 1 - a. */
  @Test
  void aLineIsCrossedWithTheProbabilityOfItsSlopeFromEitherEnd() {
    for (int n : new int[] {1, 7, 8, 9, 64, 112}) {
      for (double slope : new double[] {0.85, 1e-3, 1e-20, 1e-140}) {
        Boundary line = line(n, slope);
        Outcome below = SmallSample.solve(line, Boundary.freeAbove(n));
        Outcome above = SmallSample.solve(Boundary.freeBelow(n), line.reflected());
        assertClose(slope, below.crossing(), 1e-13, n);
        assertClose(slope, above.crossing(), 1e-13, n);
      }
    }
  }

  @Test
  void declinesWhatSubtractionOrUnderflowCouldSpoil() {
    for (double slope : new double[] {0.999, 1e-200}) {
      assertNull(SmallSample.solve(line(30, slope), Boundary.freeAbove(30)));
    }
  }

  private static Boundary line(int n, double slope) {
    double[] bounds = new double[n];
    Arrays.setAll(bounds, i -> Unit.fold(slope * (i + 1) / n));
    return Boundary.lower(n, 0, bounds);
  }
}
