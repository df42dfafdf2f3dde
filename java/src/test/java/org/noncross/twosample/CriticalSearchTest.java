package org.noncross.twosample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.distribution.Frequencies;
import org.noncross.statistic.Scope;

class CriticalSearchTest {
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);
  private static final double[] LEVELS = {0.05, 0.5, 1e-6, 0.99, 1e-300, 0.1, 1e-40, 1 - 1e-9};

  @Test
  void aThresholdIsTheEdgeOfTheValuesWithinItsLevel() {
    for (int seed = 0; seed < 12 * SEEDS; seed++) {
      Case test = Case.random(seed, seed < SEEDS ? 3000 : seed < 6 * SEEDS ? 100 : 6, 0);
      PermutationLaw law = test.contrast().law(test.x().length, test.y().length);
      double alpha = LEVELS[seed % LEVELS.length];
      double threshold = law.threshold(alpha);
      double milder =
          test.name().equals("mn") ? threshold * (1 + 1e-10) : threshold * (1 - 1e-10) - 1e-12;
      assertTrue(law.pvalue(threshold, false) <= alpha, seed + ": " + test);
      assertTrue(law.pvalue(milder, false) > alpha, seed + ": " + test);
    }
  }

  @Test
  void theDiagonalLeavesTheBandExactlyWhenTheTestRejects() {
    for (int seed = 0; seed < 12 * SEEDS; seed++) {
      Case test = Case.random(seed, seed < SEEDS ? 2000 : 40, 6);
      double p = test.test().pvalue().p();
      for (double alpha : new double[] {0.05, p * (1 + 1e-9), p * (1 - 1e-9)}) {
        if (alpha < 1) {
          QuantileBand band =
              test.contrast().band(Frequencies.of(test.x()), Frequencies.of(test.y()), alpha);
          assertEquals(p > alpha, covers(band, v -> v), seed + ": " + test);
          assertTrue(band.level() <= alpha);
          if (p <= alpha && alpha != 0.05) {
            assertClose(p, band.level(), 1e-9, seed + ": " + test);
          }
        }
      }
    }
  }

  /**
   * With ties the level is exact for the diagonal alone; another curve must be covered as often.
   */
  @ParameterizedTest
  @CsvSource({"mn, 30, 17, 1e12", "ks, 12, 40, 1e12", "hc, 25, 25, 1e12", "mn, 30, 40, 2"})
  void theBandCoversTheTrueCurveAtItsLevel(String name, int n, int m, double grid) {
    SplittableRandom random = new SplittableRandom(n);
    Contrast contrast = new Contrast(name, Scope.BOTH, 0, null);
    DoubleUnaryOperator curve = v -> 2 * v + 3;
    DoubleSupplier draw = () -> Math.rint(random.nextGaussian() * grid);
    int runs = 3000;
    double missed = 0;
    double level = 0;
    for (int run = 0; run < runs; run++) {
      double[] x = DoubleStream.generate(draw).limit(n).sorted().toArray();
      double[] y = DoubleStream.generate(draw).limit(m).map(curve).sorted().toArray();
      QuantileBand band = contrast.band(Frequencies.of(x), Frequencies.of(y), 0.2);
      missed += covers(band, curve) ? 0 : 1.0 / runs;
      level += band.level() / runs;
    }
    double error = 3 * Math.sqrt(0.2 * 0.8 / runs);
    assertTrue(level > 0.15 && missed < level + error, missed + " against " + level);
    assertTrue(grid < 100 || missed > level - error, missed + " against " + level);
  }

  private static boolean covers(QuantileBand band, DoubleUnaryOperator curve) {
    double[] image = Arrays.stream(band.x()).map(curve).toArray();
    return IntStream.range(0, image.length)
        .allMatch(i -> band.lower()[i] <= image[i] && image[i] <= band.upper()[i]);
  }
}
