package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.noncross.runtime.Task;

class TwoSampleTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final Statistic MN = Statistic.of("mn");
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double[] X = {6, 1, 2, 3, 3, 4, 1, 6};
  private static final double[] Y = {3, 4, 5, 5, 6, 7, 7, 8, 9, 9, 9};

  private static double[] of(double... values) {
    return values;
  }

  private static int[] sizes(int... values) {
    return values;
  }

  private static double p(double[] x, double[] y, Statistic statistic) {
    return TwoSample.test(x, y, statistic, false).pvalue();
  }

  @Test
  void tiedSamplesHaveTheirKnownPvalues() {
    assertEquals(1.0 / 10, p(of(5, 5, 5), of(1, 1), KS));
    assertEquals(12.0 / 35, p(of(2, 5, 8, 9), of(0, 1, 5), KS));
    assertEquals(1, p(of(3, 3, 3, 5, 5, 8), of(3, 3, 3, 5, 5, 8), KS));
    assertEquals(1315.0 / 37791, p(X, Y, KS));
    assertEquals(4409.0 / 37791, p(X, Y, KS.weight(1)));
    assertEquals(787.0 / 12597, p(X, Y, Statistic.of("hc")));
    assertEquals(199.0 / 4199, p(X, Y, MN));
    assertEquals(
        4409.0 / 37791,
        p(X, Y, KS.weight(t -> Arrays.stream(t).map(u -> 1 / (u * (1 - u))).toArray())));
  }

  @Test
  void onlyOrderMatters() {
    assertEquals(
        p(of(1, 1, 2, 4), of(2, 3, 4, 4), KS),
        p(of(-INF, -INF, 0, INF), of(-0.0, 1e308, INF, INF), KS));
    for (Statistic statistic : List.of(KS, KS.weight(t -> t), Statistic.of("hc"), MN)) {
      TwoSampleResult same = TwoSample.test(of(INF, INF), of(INF), statistic, false);
      assertEquals(
          new TwoSampleResult(statistic == MN ? 1 : 0, 1, 0, INF, 2, 1, Alternative.TWO_SIDED),
          same);
    }
  }

  @Test
  void greaterIsXsEcdfAboveYs() {
    double[] x = of(3, Double.NaN, 1, 2);
    TwoSampleResult result =
        TwoSample.test(x, of(4, 5, 6), KS.alternative(Alternative.GREATER), true);
    assertEquals(
        List.of(1.0, 0.05, 3.0), List.of(result.statistic(), result.pvalue(), result.location()));
    assertEquals(3, result.n());
    assertEquals(
        1, TwoSample.test(x, of(4, 5, 6), KS.alternative(Alternative.LESS), true).pvalue());
    assertArrayEquals(of(3, Double.NaN, 1, 2), x);
  }

  @Test
  void valuesAreReadThroughTheirRounding() {
    // One side reaches k / 10 with probability C(20, 10 - k) / C(20, 10).
    double[] values = of(0.3, 0.1 + 0.2, 0.7 - 0.4, 0.300001, -1, 0, 1, 1.1, INF, -INF, Double.NaN);
    double three = 77520.0 / 184756;
    assertArrayEquals(
        of(three, three, three, 38760.0 / 184756, 1, 1, 1.0 / 184756, 0, 0, 1, Double.NaN),
        TwoSample.pvalue(values, sizes(10), sizes(10), KS.alternative(Alternative.LESS)));
    assertArrayEquals(
        of(0, 0, 0.1, 1, 1, 1, 0),
        TwoSample.pvalue(of(-1, 0, 0.05, 1, 2, INF, -INF), sizes(3), sizes(3), MN));
    double[] logs = TwoSample.logPvalue(of(1), sizes(1, 2), sizes(99_999_999, 3), KS);
    assertArrayEquals(of(Math.log(2e-8), Math.log(0.2)), logs, 1e-12);
  }

  @Test
  void aThresholdRejectsASizeOfExactlyAlpha() {
    Statistic greater = KS.alternative(Alternative.GREATER);
    double[] thresholds = TwoSample.threshold(of(0.05, 0.049), sizes(3), sizes(3), greater);
    assertArrayEquals(of(2.0 / 3, 1), thresholds, 1e-12);
    assertArrayEquals(of(0.05, 0), TwoSample.pvalue(thresholds, sizes(3), sizes(3), greater));
  }

  @Test
  void manySetsGiveTheNumbersOfSingleTests() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[300][];
    double[][] y = new double[300][];
    Arrays.setAll(x, k -> random.ints(1 + random.nextInt(40), 0, 30).asDoubleStream().toArray());
    Arrays.setAll(y, k -> random.ints(1 + random.nextInt(40), 5, 40).asDoubleStream().toArray());
    x[7] = of(Double.NaN);
    y[9] = of();
    Thread caller = Thread.currentThread();
    for (Statistic statistic :
        List.of(MN, KS.weight(t -> Thread.currentThread() == caller ? t : null))) {
      TestTable pairs = TwoSample.tests(Sets.of(x), Sets.of(y), statistic, true);
      TestTable control = TwoSample.tests(Sets.of(Y), Sets.of(y), statistic, true);
      assertEquals(List.of("a set with no values gets NaN (2 sets: 7, 9)"), pairs.warnings());
      for (int k = 0; k < x.length; k++) {
        if (k == 7 || k == 9) {
          assertEquals(Double.NaN, pairs.pvalue()[k]);
        } else {
          assertEquals(TwoSample.test(x[k], y[k], statistic, true), row(pairs, k));
          assertEquals(TwoSample.test(Y, y[k], statistic, true), row(control, k));
        }
      }
    }
    assertRefused(
        "set 7: x[0] is missing", () -> TwoSample.tests(Sets.of(x), Sets.of(y), KS, false));
    assertRefused("as many sets as x", () -> TwoSample.tests(Sets.of(x), Sets.of(X, Y), KS, true));
  }

  private static TwoSampleResult row(TestTable t, int k) {
    return new TwoSampleResult(
        t.statistic()[k],
        t.pvalue()[k],
        t.logPvalue()[k],
        t.location()[k],
        t.n()[k],
        t.n2()[k],
        t.alternative());
  }

  @Test
  void badInputIsNamed() {
    assertRefused("x must hold at least one value", () -> p(of(), Y, KS));
    assertRefused("y must hold at least one", () -> TwoSample.test(X, of(Double.NaN), KS, true));
    assertRefused("y[1] is missing", () -> p(X, of(1, Double.NaN), KS));
    for (double power : of(-0.1, 1.5, Double.NaN)) {
      assertRefused("weight must be from 0 to 1", () -> p(X, Y, KS.weight(power)));
    }
    for (double weight : of(0, -1, INF)) {
      Statistic constant = KS.weight(t -> Arrays.stream(t).map(u -> weight).toArray());
      assertRefused("weight must be positive and finite", () -> p(X, Y, constant));
    }
    assertRefused("weight must be vectorised", () -> p(X, Y, KS.weight(t -> of(1))));
    assertRefused("weight is an option of \"ks\" only", () -> p(X, Y, MN.weight(0.5)));
    assertRefused("for two samples, not \"bj\"", () -> p(X, Y, Statistic.of("bj")));
    assertRefused("not \"omnibus\"", () -> p(X, Y, Statistic.omnibus(KS, MN)));
    assertRefused("k1 is not available for two samples", () -> p(X, Y, KS.k1(3)));
    assertRefused(
        "n2[1] must be a positive", () -> TwoSample.pvalue(of(1), sizes(3), sizes(3, 0), KS));
    assertRefused(
        "past the limit", () -> TwoSample.pvalue(of(1), sizes(1), sizes(100_000_000), KS));
    assertRefused("2, 1 and 3", () -> TwoSample.pvalue(of(1, 1), sizes(3), sizes(3, 4, 5), KS));
    assertRefused(
        "alpha must be in (0, 1)", () -> TwoSample.threshold(of(1), sizes(3), sizes(3), KS));
  }

  @Test
  void longWorkReportsProgressAndStopsWhenCancelled() {
    Task task = new Task();
    Thread watcher =
        new Thread(
            () -> {
              while (task.progress() == 0) {
                LockSupport.parkNanos(100_000);
              }
              task.cancel();
            });
    watcher.setDaemon(true);
    watcher.start();
    int[] n = sizes(3_000_000);
    assertThrows(
        CancellationException.class, () -> task.run(() -> TwoSample.pvalue(of(0.001), n, n, KS)));
    assertTrue(task.progress() > 0 && task.progress() < 1);
  }
}
