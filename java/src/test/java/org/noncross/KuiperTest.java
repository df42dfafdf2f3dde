package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Kuiper's statistic through the public API. {@link TailsTest} holds it to the oracle. */
class KuiperTest {
  private static final Statistic KUIPER = Statistic.of("kuiper");

  @Test
  void knownValues() {
    assertClose(0.008, Noncross.pvalue(0.8, 5, KUIPER), 1e-13, 5);
    assertClose(0.02271456217106, Noncross.pvalue(0.4, 20, KUIPER), 1e-12, 20);
    assertClose(6.07986096871e-58, Noncross.pvalue(0.9, 60, KUIPER), 1e-11, 60);
  }

  @Test
  void itIsTheSumOfTheOneSidedDistancesHoweverTheDataAreRotated() {
    SplittableRandom random = new SplittableRandom(1);
    Statistic ks = Statistic.of("ks");
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + (int) Math.pow(3000, random.nextDouble());
      double arc = trial % 2 == 0 ? 1 : random.nextDouble();
      // Multiples of 2^-40 rotate without rounding.
      double[] x = random.doubles(n).map(u -> Math.floor(u * arc * 0x1p40) * 0x1p-40).toArray();
      double turn = trial % 5 == 0 ? 1 - x[0] : random.nextInt(1024) / 1024.0;
      GofResult result = Noncross.gofTest(x, null, KUIPER);
      GofResult rotated =
          Noncross.gofTest(Arrays.stream(x).map(u -> (u + turn) % 1).toArray(), null, KUIPER);
      double sum =
          Noncross.gofTest(x, null, ks.alternative(Alternative.GREATER)).statistic()
              + Noncross.gofTest(x, null, ks.alternative(Alternative.LESS)).statistic();
      assertEquals(sum, result.statistic(), 1e-15);
      assertEquals(sum, rotated.statistic(), 1e-15);
      assertClose(result.logPvalue(), rotated.logPvalue(), 1e-11, trial);
    }
  }

  @Test
  void pointsInATinyArcKeepTheirDigits() {
    double[] x = {1e-200, 1.5e-200, 2e-200, 4e-200};
    double inOneArc = Math.log(4) + 3 * Math.log(3e-200);
    assertClose(inOneArc, Noncross.gofTest(x, null, KUIPER).logPvalue(), 1e-14, "near 0");
    double[] middle = {0.3, 0.3 + 1e-14, 0.3 + 3e-14};
    inOneArc = Math.log(3) + 2 * Math.log(middle[2] - middle[0]);
    assertClose(inOneArc, Noncross.gofTest(middle, null, KUIPER).logPvalue(), 1e-14, "inside");
    assertEquals(1, Noncross.gofTest(new double[] {0.3}, null, KUIPER).pvalue());
  }

  @Test
  void thresholdsHaveTheirLevel() {
    for (int n : new int[] {2, 3, 10, 55, 300, 5000, 1_000_000}) {
      for (double alpha : new double[] {1 - 1e-9, 0.9, 0.5, 0.05, 1e-4, 1e-30, 1e-300}) {
        double value = Noncross.threshold(alpha, n, KUIPER);
        double level = Noncross.pvalue(value, n, KUIPER);
        boolean nearest = level < alpha && Noncross.pvalue(Math.nextDown(value), n, KUIPER) > alpha;
        assertTrue(nearest || Math.abs(level / alpha - 1) < 1e-9, n + ", " + alpha + ": " + level);
      }
    }
  }
}
