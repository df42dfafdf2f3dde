package org.noncross.twosample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.engine.RankLimits;

class LocalLevelTermTest {
  /** One two-by-two table can be read in four ways, and all have the same tail. */
  @Test
  void equalTermsAreWithinTheirRoundingErrors() {
    SplittableRandom random = new SplittableRandom(5);
    for (int run = 0; run < 5000; run++) {
      int total = 2 + (int) Math.pow(2e9 - 2, random.nextDouble());
      int n = (int) Math.pow(total, Math.sqrt(random.nextDouble()));
      int s = random.nextInt(1, total);
      double mean = (double) s * n / total;
      double away = Math.sqrt(mean) * Math.pow(random.nextGaussian(), 5);
      int c = (int) Math.max(Math.max(0, s + n - total), Math.min(Math.min(n, s), mean + away));
      Term term = new LocalLevelTerm(Checkpoints.untied(n, total - n));
      double score = term.score(s - 1, c);
      double allowed = term.roundingError(s - 1, score) + Double.MIN_NORMAL;
      String table = total + ", " + n + ", " + s + ", " + c;
      assertEquals(score, score(total, s, n, c), allowed, table);
      assertEquals(score, score(total, total - n, total - s, total - n - s + c), allowed, table);
    }
  }

  private static double score(int total, int n, int s, int c) {
    return new LocalLevelTerm(Checkpoints.untied(n, total - n)).score(s - 1, c);
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, 1000001, 9", "200000, 1800000, 700", "300000, 300000, 1e5", "2000, 1998000, 12",
    "40, 90000000, 3", "100000, 150000, 0.69", "100000, 150000, 0.7", "100000, 130000, 1e-40"
  })
  void runningTailsFindTheEdgeOfDirectOnes(int n, int m, double cutoff) {
    Term term = new LocalLevelTerm(Checkpoints.untied(n, m));
    RankLimits after = Staircase.trace(term, cutoff);
    for (int c = n; c > 0; c -= 1 + Math.min(c, n - c) / 300) {
      int s = after.at(c - 1);
      assertTrue(s == 0 || term.reaches(s - 1, c, cutoff), "count " + c);
      assertTrue(s == n + m - 1 || !term.reaches(Math.max(s, c - 1), c, cutoff), "count " + c);
    }
  }
}
