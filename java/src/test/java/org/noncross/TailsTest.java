package org.noncross;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Logarithms far below 1e-300 through the public API. The table is from make_tails.py. */
class TailsTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final Statistic MN = Statistic.of("mn");

  /** The tests' heap could not hold the bounds. Kolmogorov's limit is off by O(1 / n) here. */
  @Test
  void theFormulaForKsNeedsNoMemory() {
    double z = 1 + 1 / 6e4;
    double limit = 0;
    for (int k = 1; k < 6; k++) {
      limit += (k % 2 == 1 ? 2 : -2) * Math.exp(-2 * k * k * z * z);
    }
    assertEquals(limit, Noncross.pvalue(1e-4, 100_000_000, Statistic.of("ks")), 1e-8);
  }

  @Test
  void valuesMatchTheOracles() {
    checkRows(
        "value",
        row ->
            logP(row.get("value").getAsDouble(), row.get("n").getAsInt(), Tables.statistic(row)));
    assertClose(-3201.164718435912, logP(0.04, 1_000_000, greater(KS)), 1e-14, "smirnov");
  }

  @Test
  void samplesMatchTheOracle() {
    checkRows("x", row -> logP(Tables.numbers(row.get("x")), Tables.statistic(row)));
  }

  @Test
  void discreteNullsMatchTheOracle() {
    checkRows(
        "counts",
        row -> {
          double[] counts = Tables.numbers(row.get("counts"));
          double[] sums = Tables.numbers(row.get("weights"));
          Arrays.parallelPrefix(sums, Double::sum);
          int last = sums.length - 1;
          double[] x =
              IntStream.rangeClosed(0, last)
                  .flatMap(k -> IntStream.range(0, (int) counts[k]).map(j -> k))
                  .asDoubleStream()
                  .toArray();
          Distribution dist =
              Distribution.of(q -> Arrays.stream(q).map(k -> sums[(int) k] / sums[last]).toArray())
                  .lattice(0, 1, 0, last);
          return Noncross.gofTest(x, dist, Tables.statistic(row)).logPvalue();
        });
  }

  @Test
  void steppedBoundsMatchTheOracle() {
    checkRows(
        "steps",
        row -> {
          int n = row.get("n").getAsInt();
          double[] lower = new double[n];
          for (JsonElement step : row.getAsJsonArray("steps")) {
            double[] pair = Tables.numbers(step);
            lower[(int) pair[0] - 1] = pair[1];
          }
          double[] upper = new double[n];
          Arrays.setAll(upper, i -> row.get("both").getAsBoolean() ? 1 - lower[n - 1 - i] : 1);
          return Noncross.ncprob(lower, upper, Quantity.LOG_CROSSING, Method.AUTO);
        });
  }

  /** Above 1e-300 the probability and its complement are right to 1e-11. */
  private static void checkRows(String key, ToDoubleFunction<JsonObject> logP) {
    List<JsonObject> rows =
        Tables.rows("reference/tails.json").stream().filter(row -> row.has(key)).toList();
    assertTrue(rows.size() > 3);
    assertAll(
        rows.stream()
            .map(
                row ->
                    () -> {
                      double expected = row.get("logp").getAsDouble();
                      double relative = Math.max(1e-13, 1e-11 / Math.max(1, -expected));
                      assertClose(expected, logP.applyAsDouble(row), relative, row);
                    }));
  }

  @Test
  void everyStatisticFallsSteadilyAcrossTheLimit() {
    Statistic phi = Statistic.of("phi");
    for (Statistic statistic :
        List.of(
            KS,
            greater(KS),
            KS.k1(1500),
            MN,
            Statistic.of("kuiper"),
            Statistic.of("bj"),
            Statistic.of("hc"),
            Statistic.of("hc").k0(300),
            Statistic.of("hc-plus"),
            phi.s(-1),
            phi.s(0.5),
            phi.s(1.2),
            greater(Statistic.of("renyi")).tmin(0.1))) {
      int n = 2000;
      double ordinary = Noncross.threshold(1e-299, n, statistic);
      double rare = ordinary + 30 * (Noncross.threshold(1e-300, n, statistic) - ordinary);
      rare = statistic == MN ? ordinary / 1000 : rare;
      assertEquals(0, Noncross.pvalue(rare, n, statistic), statistic.name());
      while (Math.abs(rare / ordinary - 1) > 1e-9) {
        double middle = (ordinary + rare) / 2;
        if (Noncross.pvalue(middle, n, statistic) > 0) {
          ordinary = middle;
        } else {
          rare = middle;
        }
      }
      double before = logP(2 * ordinary - rare, n, statistic) - logP(ordinary, n, statistic);
      double across = logP(ordinary, n, statistic) - logP(rare, n, statistic);
      assertTrue(across > 0, statistic.name());
      assertEquals(before, across, 7e-11, statistic.name());
    }
  }

  @Test
  void customStatisticsMatchTheBuiltInOnes() {
    Statistic hc =
        Statistic.custom(
            (i, n, p) ->
                IntStream.range(0, p.length)
                    .mapToDouble(k -> (i[k] - n * p[k]) / Math.sqrt(n * p[k] * (1 - p[k])))
                    .toArray(),
            null);
    for (double value : new double[] {3e4, 1e100}) {
      double expected = logP(value, 150, Statistic.of("hc").k0(70).k1(149));
      assertClose(expected, logP(value, 150, hc.k0(70).k1(149)), 1e-13, value);
    }
  }

  @Test
  void anOmnibusLiesBetweenItsBestMemberAndBonferronisBound() {
    SplittableRandom random = new SplittableRandom(1);
    Statistic[] members = {KS, MN, Statistic.of("hc").k0(20), Statistic.of("bj")};
    for (double scale : new double[] {0.05, 1e-4, 1e-60}) {
      double[] x = random.doubles(300).map(u -> u * scale).toArray();
      double best = 0;
      for (Statistic member : members) {
        double logP = logP(x, member);
        assertClose(logP, logP(x, Statistic.omnibus(member)), 1e-12, member.name());
        best = Math.min(best, logP);
      }
      double excess = logP(x, Statistic.omnibus(members)) - best;
      assertTrue(best < -700 && excess > -1e-8 && excess < Math.log(4), scale + ": " + excess);
    }
  }

  private static Statistic greater(Statistic statistic) {
    return statistic.alternative(Alternative.GREATER);
  }

  private static double logP(double value, int n, Statistic statistic) {
    return Noncross.logPvalue(new double[] {value}, new int[] {n}, statistic)[0];
  }

  private static double logP(double[] x, Statistic statistic) {
    return Noncross.gofTest(x, null, statistic).logPvalue();
  }
}
