package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle's tables and closed forms. */
class ReferenceTest {
  static List<JsonObject> bounds() {
    return Tables.rows("reference/ncprob.json");
  }

  static Stream<JsonObject> pvalues() {
    return Stream.of("pvalue", "edge_cases")
        .flatMap(name -> Tables.rows("reference/" + name + ".json").stream());
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void matchesTheOracleInBothDirections(JsonObject row) {
    RandomBounds bounds =
        new RandomBounds("", Tables.numbers(row.get("lower")), Tables.numbers(row.get("upper")));
    double staying = row.get("ncprob").getAsDouble();
    double crossing = row.get("crossing").getAsDouble();
    assertClose(staying, bounds.probability(Quantity.NON_CROSSING), 1e-12, row.get("name"));
    assertClose(crossing, bounds.probability(Quantity.CROSSING), 1e-12, row.get("name"));
    double log = staying > 0.5 ? Math.log1p(-crossing) : Math.log(staying);
    assertClose(log, bounds.probability(Quantity.LOG_NON_CROSSING), 1e-12, row.get("name"));
  }

  @ParameterizedTest
  @MethodSource("pvalues")
  void pvaluesMatchTheOracle(JsonObject row) {
    double found =
        Noncross.pvalue(
            row.get("value").getAsDouble(), row.get("n").getAsInt(), Tables.statistic(row));
    assertClose(row.get("pvalue").getAsDouble(), found, 1e-10, row);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 33, 1000, 10_000, 1_000_000})
  void danielsIdentityHolds(int n) {
    for (double a : new double[] {0.999, 0.5, 1e-3, 1e-20, 1e-150, 1e-300}) {
      double[] lower = new double[n];
      Arrays.setAll(lower, i -> a * (i + 1) / n);
      double tolerance = n <= 1000 ? 1e-12 : 1e-10;
      RandomBounds bounds = new RandomBounds("", lower, null);
      assertClose(a, bounds.probability(Quantity.CROSSING), tolerance, a);
      assertClose(1 - a, bounds.probability(Quantity.NON_CROSSING), tolerance, a);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 700, 100_000})
  void aCommonBoundGivesAPower(int n) {
    for (double log : new double[] {-0.1, -30, -690}) {
      double[] upper = new double[n];
      Arrays.fill(upper, Math.exp(log / n));
      double tolerance = n <= 1000 ? 1e-12 : 1e-10;
      assertClose(Math.pow(upper[0], n), Noncross.ncprob(null, upper), tolerance, log);
    }
  }

  /** Given m points up to 1/n, the others are a smaller sample with plain bounds. */
  @ParameterizedTest
  @ValueSource(ints = {300, 20_000})
  void hcPlusIsAMixtureOfPlainProblems(int n) {
    for (double value : new double[] {2.5, 9, 60}) {
      double c = value * value / n;
      double expected = 0;
      double chance = Math.exp(n * Math.log1p(-1.0 / n));
      for (int m = 0; m < 80; m++) {
        double[] lower = new double[n - m];
        for (int i = m + 1; i <= n / 2; i++) {
          double u = (double) i / n;
          double bound = 2 * u * u / (2 * u + c + Math.sqrt(c * c + 4 * c * u * (1 - u)));
          lower[i - m - 1] = (n * bound - 1) / (n - 1);
        }
        expected += chance * Noncross.ncprob(lower, null, Quantity.CROSSING, Method.AUTO);
        chance *= (n - m) / ((m + 1.0) * (n - 1));
      }
      assertClose(
          expected, Noncross.pvalue(value, n, Statistic.of("hc-plus").k1(n / 2)), 1e-10, value);
    }
  }

  /** The term is 0 up to tmin, so it is negative only if 0.2 < U_(2) < 0.5. */
  @Test
  void renyiCountsItsZeroTerms() {
    Statistic second = Statistic.of("renyi").tmin(0.2).alternative(Alternative.LESS).k0(2);
    assertClose(1 - (0.25 - 0.04), Noncross.pvalue(0, 2, second), 1e-14, "renyi");
  }

  @Test
  void inputsThatPeersGetWrong() {
    Statistic ks = Statistic.of("ks");
    assertClose(9.634070456142372e-18, Noncross.pvalue(0.6, 50, ks), 1e-12, "n = 50");
    assertClose(5.912822156396238e-35, Noncross.pvalue(0.6, 100, ks), 1e-12, "n = 100");
    assertClose(
        0.15178421112622417, Noncross.pvalue(3, 100, Statistic.of("hc").k1(50)), 1e-12, "hc");
    Statistic greater = ks.alternative(Alternative.GREATER);
    assertClose(0.9, Noncross.threshold(0.01, 2, greater), 1e-12, "n = 2");
    assertClose(0.7, Noncross.threshold(0.3, 1, greater), 1e-12, "n = 1");
  }

  @Test
  void logarithmsAreRightOrRefused() {
    double[] tiny = {1e-200, 1e-200};
    assertEquals(0, Noncross.ncprob(null, tiny));
    Assert.assertRefused(
        "limit of 1e-300",
        () -> Noncross.ncprob(null, tiny, Quantity.LOG_NON_CROSSING, Method.AUTO));
    // So far out only the first term counts: n times the root 1 / (n value^2).
    for (Statistic hc :
        List.of(Statistic.of("hc"), Statistic.of("phi").s(2).alternative(Alternative.GREATER))) {
      double logP = Noncross.logPvalue(new double[] {1e200}, new int[] {500}, hc)[0];
      assertClose(-2 * Math.log(1e200), logP, 1e-12, hc.name());
    }
    double[] half = {0.5};
    assertEquals(
        Double.NEGATIVE_INFINITY,
        Noncross.ncprob(half, half, Quantity.LOG_NON_CROSSING, Method.AUTO));
  }
}
