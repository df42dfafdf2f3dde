package org.noncross.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/** The bands and the selection against every run's own value. */
class SimulationTest {
  /** Kolmogorov's distance, raised to a floor, which is then an atom. */
  private static Ranking distance(int n, double floor) {
    return new Ranking(
        n,
        folded -> {
          double d = floor;
          for (int i = 0; i < n; i++) {
            double p = Unit.p(folded[i]);
            d = Math.max(d, Math.max((i + 1.0) / n - p, p - (double) i / n));
          }
          return d;
        },
        d -> {
          double[] bounds = new double[n];
          Arrays.setAll(bounds, i -> d <= floor ? Unit.ONE : Unit.fold((i + 1.0) / n - d));
          Boundary lower = Boundary.lower(n, 0, bounds);
          return new Acceptance(lower, lower.reflected(), 0, n);
        },
        true);
  }

  @Test
  void pvaluesAndThresholdsAreThoseOfSortedValues() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Family family = Family.values()[seed % 3];
      int n = 3 + random.nextInt(40);
      int runs = (int) Math.pow(2000, random.nextDouble());
      Ranking ranking = distance(n, random.nextBoolean() ? 0 : random.nextDouble() / Math.sqrt(n));
      Runs samples = new Runs(family.standard, n, seed);
      double[] values = new double[runs];
      Arrays.setAll(
          values,
          run -> ranking.value().applyAsDouble(samples.toFolded(samples.draw(run, new double[n]))));
      Arrays.sort(values);
      Simulation law = new Simulation(family, ranking, runs, seed);

      double[] observed = random.doubles(runs + 2, 0, 1.2 / Math.sqrt(n)).toArray();
      double[] expected = new double[observed.length];
      Arrays.setAll(
          expected,
          k -> (1.0 + Arrays.stream(values).filter(v -> v >= observed[k]).count()) / (1 + runs));
      assertArrayEquals(expected, law.pvalues(observed), "seed " + seed);
      assertEquals(expected[0], law.pvalues(observed[0])[0], "seed " + seed);

      int rank = 1 + random.nextInt(random.nextBoolean() ? runs : 1 + runs / 10);
      double alpha = rank / (1.0 + runs);
      double threshold = law.threshold(alpha);
      assertEquals(values[runs - rank], threshold, 1e-9, "seed " + seed);
      assertTrue(threshold > values[runs - rank] && law.pvalues(threshold)[0] <= alpha);
      assertEquals(alpha, law.level(alpha));
    }
  }
}
