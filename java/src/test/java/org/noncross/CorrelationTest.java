package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTest {
  private static final Statistic HC = Statistic.of("hc");
  private static final List<Statistic> STATISTICS =
      List.of(
          HC,
          Statistic.of("ks"),
          Statistic.of("hc-plus"),
          Statistic.of("bj").alternative(Alternative.LESS).k0(3),
          Statistic.of("mn").k1(6),
          Statistic.of("phi").s(0.5),
          Statistic.of("renyi").tmin(0.2));

  private static double pvalue(double value, int n, Statistic statistic, Distribution dist) {
    return Noncross.pvalue(new double[] {value}, new int[] {n}, statistic, dist)[0];
  }

  private static double threshold(double alpha, int n, Statistic statistic, Distribution dist) {
    return Noncross.threshold(new double[] {alpha}, new int[] {n}, statistic, dist)[0];
  }

  private static double[][] draw(int count, int n, double correlation, int tails) {
    Random random = new Random(tails);
    double[][] sets = new double[count][n];
    for (double[] set : sets) {
      double shared = Math.sqrt(correlation) * random.nextGaussian();
      for (int i = 0; i < n; i++) {
        double score = shared + Math.sqrt(1 - correlation) * random.nextGaussian();
        set[i] = Erf.erfc((tails == 2 ? Math.abs(score) : score) / Math.sqrt(2)) * tails / 2;
      }
    }
    return sets;
  }

  private static TestTable test(double[][] sets, Distribution dist, Statistic statistic) {
    return Noncross.gofTests(Sets.of(sets), dist, statistic, DataOptions.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource({"0.2, 1", "0.6, 2", "0.99, 1"})
  void pvaluesAreTheShareOfSimulatedSetsAtLeastAsExtreme(double correlation, int tails) {
    int count = 5000;
    double[][] sets = draw(count, 12, correlation, tails);
    Distribution dist = Distribution.correlated(correlation, tails);
    for (Statistic statistic : STATISTICS) {
      int sign = statistic.name().equals("mn") ? -1 : 1;
      double[] values = test(sets, null, statistic).statistic();
      double[] p = test(Arrays.copyOf(sets, 6), dist, statistic).pvalue();
      for (int k = 0; k < p.length; k++) {
        double least = sign * values[k] - 1e-12 * Math.abs(values[k]);
        double share = Arrays.stream(values).filter(v -> sign * v >= least).count() / (count + 0.0);
        double error = Math.sqrt(p[k] * (1 - p[k]) / count);
        assertEquals(p[k], share, 4 * error + 1.0 / count, statistic.name());
        assertEquals(p[k], Noncross.gofTest(sets[k], dist, statistic).pvalue());
      }
    }
  }

  @Test
  void anOmnibusTakesItsMembersPvaluesUnderTheCorrelation() {
    Distribution dist = Distribution.correlated(0.5, 2);
    Statistic mn = Statistic.of("mn");
    Statistic omnibus = Statistic.omnibus(HC, mn);
    double[][] sets = draw(20_000, 12, 0.5, 2);
    double level = threshold(0.1, 12, omnibus, dist);
    double hcLimit = threshold(level, 12, HC, dist);
    double mnLimit = threshold(level, 12, mn, dist);
    double[] hcs = test(sets, null, HC).statistic();
    double[] mns = test(sets, null, mn).statistic();
    double rejected = 0;
    for (int k = 0; k < sets.length; k++) {
      rejected += hcs[k] >= hcLimit || mns[k] <= mnLimit ? 1 : 0;
    }
    assertEquals(0.1, rejected / sets.length, 4 * Math.sqrt(0.09 / sets.length));
    assertEquals(
        Math.min(
            Noncross.gofTest(sets[0], dist, HC).pvalue(),
            Noncross.gofTest(sets[0], dist, mn).pvalue()),
        Noncross.gofTest(sets[0], dist, omnibus).statistic());
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 2", "0.1, 1", "0.99, 2"})
  void thresholdsInvertPvalues(double correlation, int tails) {
    Distribution dist = Distribution.correlated(correlation, tails);
    for (Statistic statistic : List.of(HC, Statistic.of("bj"))) {
      for (double alpha : new double[] {1e-100, 1e-8, 0.05, 0.9, 1 - 1e-9}) {
        double value = threshold(alpha, 30, statistic, dist);
        assertClose(alpha, pvalue(value, 30, statistic, dist), 1e-8, statistic.name());
      }
    }
  }

  @Test
  void noCorrelationIsIndependence() {
    for (Statistic statistic : STATISTICS) {
      double value = Noncross.threshold(1e-4, 500, statistic);
      double p = Noncross.pvalue(value, 500, statistic);
      assertEquals(p, pvalue(value, 500, statistic, Distribution.correlated(0, 1)));
      assertClose(p, pvalue(value, 500, statistic, Distribution.correlated(1e-15, 1)), 1e-9, p);
    }
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    Distribution dist = Distribution.correlated(0.3, 1);
    int threads = Noncross.threads();
    try {
      Noncross.setThreads(1);
      double alone = pvalue(30, 2000, HC, dist);
      Noncross.setThreads(4);
      assertEquals(alone, pvalue(30, 2000, HC, dist));
    } finally {
      Noncross.setThreads(threads);
    }
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    Distribution dist = Distribution.correlated(0.5, 1);
    assertRefused("kuiper", () -> pvalue(0.5, 9, Statistic.of("kuiper"), dist));
    assertRefused("correlation is not available", () -> Noncross.band(9, 0.05, HC, dist));
    assertRefused("too small for a double", () -> threshold(1e-9, 200, Statistic.of("mn"), dist));
  }
}
