package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Top hits, logarithms of p-values, and terms that overflow. */
class ExtremeDataTest {
  private static final String UPPER_BOUND =
      "x holds a value whose own p-value is too small for a double: the result is an upper bound";
  private static final DataOptions NEGLOG = DataOptions.DEFAULT.neglog10(true);

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void topHitsAreExactUpToK1AndValidBeyond(Statistic statistic) {
    double[] all = new Random(4).doubles(400).map(u -> Math.pow(u, 1.2)).sorted().toArray();
    double[] hits = Arrays.copyOf(all, 30);
    DataOptions total = DataOptions.DEFAULT.total(all.length);
    assertEquals(
        Noncross.gofTest(all, null, statistic.k1(30)),
        Noncross.gofTest(hits, null, statistic.k1(30), total));
    GofResult partial = Noncross.gofTest(hits, null, statistic, total);
    assertTrue(partial.pvalue() >= Noncross.gofTest(all, null, statistic).pvalue() * (1 - 1e-12));
    assertClose(
        Noncross.pvalue(partial.statistic(), 400, statistic), partial.pvalue(), 1e-10, "law");
    assertEquals(1, Noncross.gofTest(hits, null, statistic.k0(31), total).pvalue());
  }

  @ParameterizedTest
  @MethodSource("org.noncross.Family#all")
  void logarithmsGiveTheTestOfThePvalues(Statistic statistic) {
    double[] p = new Random(5).doubles(50).map(u -> u * u).toArray();
    double[] logs = Arrays.stream(p).map(t -> -Math.log10(t)).toArray();
    GofResult plain = Noncross.gofTest(p, null, statistic);
    GofResult logged = Noncross.gofTest(logs, null, statistic, NEGLOG);
    assertClose(plain.pvalue(), logged.pvalue(), 1e-11, "p");
    assertEquals(-Math.log10(plain.location()), logged.location());
  }

  @Test
  void aResultThatRestsOnAPvalueTooSmallForADoubleIsABound() {
    Statistic mn = Statistic.of("mn").alternative(Alternative.GREATER);
    GofResult one = Noncross.gofTest(new double[] {500}, null, mn, NEGLOG);
    assertTrue(one.logPvalue() > -500 * Math.log(10) && one.logPvalue() < -300 * Math.log(10));
    assertEquals(List.of(UPPER_BOUND), one.warnings());
    assertEquals(
        List.of(UPPER_BOUND),
        Noncross.gofTest(new double[] {500, 400}, null, Statistic.of("ks"), NEGLOG).warnings());
    for (Statistic unmoved : List.of(Statistic.of("ks"), mn.k0(2), Statistic.of("hc-plus"))) {
      double[] x = {500, 0.5, 0.1};
      assertEquals(List.of(), Noncross.gofTest(x, null, unmoved, NEGLOG).warnings());
    }
  }

  @Test
  void optionsThatDoNotFitAreRefusedByName() {
    double[] x = {0.1, 0.2, 0.3};
    Statistic ks = Statistic.of("ks");
    DataOptions total = DataOptions.DEFAULT.total(9);
    Assert.assertRefused(
        "total must be at least", () -> Noncross.gofTest(x, null, ks, total.total(2)));
    Assert.assertRefused("total", () -> Noncross.gofTest(x, null, Statistic.of("kuiper"), total));
    Assert.assertRefused("total", () -> Noncross.gofTest(x, Distribution.fitted("exp"), ks, total));
    Assert.assertRefused(
        "neglog10", () -> Noncross.gofTest(x, Distribution.of(t -> t), ks, NEGLOG));
    Assert.assertRefused(
        "x[0] must be 0 or more", () -> Noncross.gofTest(new double[] {-1}, null, ks, NEGLOG));
  }

  /** Both terms of the outermost points overflow, and nothing else comes near them. */
  @Test
  void aTermThatOverflowsKeepsItsPvalue() {
    double[] x = {1e-8, 0.3, 0.6};
    assertClose(
        5.999999942e-8,
        Noncross.gofTest(x, null, Statistic.of("phi").s(100)).pvalue(),
        1e-9,
        "phi");
    Statistic renyi = Statistic.of("renyi").alternative(Alternative.GREATER);
    double logP = Noncross.gofTest(new double[] {1e-320, 0.5}, null, renyi).logPvalue();
    assertClose(Math.log(2 * 1e-320), logP, 1e-12, "renyi");
  }

  @Test
  void aTermThatIsAlwaysInfiniteIsRefused() {
    Statistic.Term term =
        (i, n, p) -> {
          double[] terms = new double[i.length];
          Arrays.setAll(terms, k -> (i[k] - n * p[k]) / Math.sqrt(i[k] * (n - i[k])));
          return terms;
        };
    Assert.assertRefused(
        "at i = n = 3; leave that index out with k1 = 2",
        () -> Noncross.gofTest(new double[] {0.2, 0.5, 0.8}, null, Statistic.custom(term, null)));
  }
}
