package org.noncross.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.noncross.engine.Boundary;
import org.noncross.engine.Chance;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

class EqualCorrelationTest {
  private static final double[] CORRELATIONS = {1e-6, 1e-3, 0.05, 0.3, 0.7, 0.9, 0.99};

  /** Folded lower bounds with steps and corners, some standard deviations below the mean. */
  private static double[] irregular(SplittableRandom random, int n, double depth) {
    double[] bounds = new double[n];
    double used = Math.pow(n, -random.nextDouble());
    double slope = random.nextDouble();
    for (int i = 0; i < n; i++) {
      double u = (i + 1.0) / (n + 1);
      double spread = Math.pow(n * u * (1 - u), -0.5 * slope);
      double score = Normal.quantile(Unit.fold(u)) - depth * spread * random.nextDouble(1, 1.3);
      bounds[i] = i == n / 2 || random.nextDouble() < used ? Normal.cdf(score) : Unit.ZERO;
    }
    return bounds;
  }

  private static Acceptance irregularBand(SplittableRandom random, int n) {
    double depth = Math.pow(100, random.nextDouble()) / 4;
    Boundary lower = Boundary.lower(n, 0, irregular(random, n, depth));
    Boundary upper = Boundary.lower(n, 0, irregular(random, n, depth)).reflected();
    return switch (random.nextInt(5)) {
      case 0 -> new Acceptance(lower, Boundary.freeAbove(n), 0, n);
      case 1 -> new Acceptance(lower, Boundary.freeAbove(n), lower.toArray()[n / 2] / 3, n);
      case 2 -> new Acceptance(Boundary.freeBelow(n), upper, 0, n);
      default -> new Acceptance(lower, upper, 0, n);
    };
  }

  /** The samples whose i-th smallest is above the bound. */
  private static Acceptance oneBound(int n, int i, double bound) {
    return new Acceptance(
        Boundary.lower(n, i - 1, new double[] {Unit.fold(bound)}), Boundary.freeAbove(n), 0, n);
  }

  @Test
  void irregularBandsAgreeWithEvenlySpacedNodes() {
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double correlation = CORRELATIONS[random.nextInt(CORRELATIONS.length)];
      int tails = 1 + random.nextInt(2);
      int n = (int) Math.pow(correlation > 0.5 ? 100 : 1000, random.nextDouble());
      Acceptance band = irregularBand(random, n);
      assertClose(
          new PlainIntegral(correlation, tails).crossing(band),
          new EqualCorrelation(correlation, tails).chance(band).p(),
          1e-9,
          "seed " + seed);
    }
  }

  @Test
  void oneScoreIsUniformWhateverTheCorrelation() {
    for (double correlation : new double[] {1e-300, 1e-6, 0.5, 0.99, 1 - 1e-8, 1 - 1e-16}) {
      for (int tails = 1; tails <= 2; tails++) {
        EqualCorrelation law = new EqualCorrelation(correlation, tails);
        for (double p : new double[] {1e-299, 1e-100, 1e-9, 0.3, 0.999}) {
          Acceptance below = oneBound(1, 1, p);
          Acceptance above = new Acceptance(Boundary.freeBelow(1), below.lower().reflected(), 0, 1);
          assertClose(p, law.chance(below).p(), 1e-9, correlation + " " + tails);
          assertClose(p, law.chance(above).p(), 1e-9, correlation + " " + tails);
        }
      }
    }
  }

  /** At correlation 1/2 the scores are differences from one more normal, whose rank is uniform. */
  @Test
  void theNumberOfPositiveScoresIsUniformAtOneHalf() {
    EqualCorrelation law = new EqualCorrelation(0.5, 1);
    for (int n : new int[] {2, 77, 100_000}) {
      for (int i : new int[] {1, 2, n / 3 + 1, n / 2 + 1, n - 1, n}) {
        double p = law.chance(oneBound(n, i, 0.5)).p();
        assertClose((n + 1.0 - i) / (n + 1), p, 1e-9, i + " of " + n);
      }
    }
  }

  @Test
  void denseBoundsAreMovedAsEachAloneIs() {
    double[] folded = new double[20_000];
    Arrays.setAll(folded, i -> Unit.fold(Math.pow((double) i / (folded.length - 1), 4)));
    for (double correlation : CORRELATIONS) {
      for (boolean twoTails : new boolean[] {false, true}) {
        FactorModel model =
            new FactorModel(Math.sqrt(correlation), Math.sqrt(1 - correlation), twoTails);
        double[] scores = Arrays.stream(folded).map(model::score).toArray();
        for (double z : new double[] {-20, -1, 0, 0.4, 3, 30}) {
          double[] moved = model.moved(scores, z);
          for (int i = 0; i < scores.length; i += 7) {
            double alone = model.moved(scores[i], z);
            assertClose(Unit.p(alone), Unit.p(moved[i]), 1e-11, model);
            assertClose(Unit.q(alone), Unit.q(moved[i]), 1e-11, model);
          }
        }
      }
    }
  }

  @Test
  void belowTheRangeOfDoublesThereIsNoLogarithm() {
    Chance chance = new EqualCorrelation(0.01, 2).chance(oneBound(50, 50, 1e-30));
    assertEquals(0, chance.p());
    assertTrue(Double.isNaN(chance.logP()));
  }

  @Test
  void argumentsOutOfRangeAreRefused() {
    for (double correlation : new double[] {-0.1, 1, Double.NaN}) {
      assertRefused("correlation must be in [0, 1)", () -> new EqualCorrelation(correlation, 2));
    }
    assertRefused("tails must be 1 or 2", () -> new EqualCorrelation(0.5, 1.5));
  }
}
