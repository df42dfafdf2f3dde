package org.noncross;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.noncross.RandomCall.Null;

/**
 * A seeded search over all options at once. For a long one pass -Dnoncross.seeds=N, and
 * -Dnoncross.firstSeed=M for seeds that have not been tried.
 */
class AllOptionsTest {
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 100);
  private static final long FIRST_SEED = Long.getLong("noncross.firstSeed", 0);
  private static final double LOG_SMALLEST = Math.log(1e-300);

  /** Checks every seed, so that one run shows all the failures. */
  private static void search(int stream, boolean oneIndex, Consumer<RandomCall> check) {
    List<String> failures = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      RandomCall call = new RandomCall(10 * seed + stream, oneIndex);
      try {
        check.accept(call);
      } catch (AssertionError | RuntimeException e) {
        failures.add("\n" + call + " | " + e.getMessage());
      }
    }
    List<String> shown = failures.subList(0, Math.min(25, failures.size()));
    assertTrue(failures.isEmpty(), failures.size() + " failures: " + shown);
  }

  @Test
  void aThresholdHasItsPvalueOrElseTheNextSmaller() {
    search(0, false, AllOptionsTest::checkThreshold);
  }

  private static void checkThreshold(RandomCall call) {
    double alpha = call.alpha();
    double value;
    try {
      value = Noncross.threshold(new double[] {alpha}, sizes(call), call.statistic, call.dist)[0];
    } catch (IllegalArgumentException e) {
      // The manual names this error, for a threshold that is a probability below every double.
      assertTrue(e.getMessage().contains("too small for a double"), alpha + ": " + e.getMessage());
      assertTrue(direction(call) < 0 && pvalue(call, Double.MIN_VALUE) > alpha, e.getMessage());
      return;
    }
    double p = pvalue(call, value);
    String what = "alpha=" + alpha + " threshold=" + value + " p=" + p;
    assertTrue(p <= alpha * (1 + (call.hasAtoms() ? 1e-10 : 1e-9)), what);
    if (p < alpha * (1 - 1e-9)) {
      // The p-value jumps across alpha, so a slightly milder value must be above it. With atoms,
      // that value is milder by more than the rounding that counts as a tie.
      double size = direction(call) < 0 ? value : Math.max(1, Math.abs(value));
      double step = call.hasAtoms() ? 1e-6 * size : 1e-12 * size;
      double milder =
          Double.isInfinite(value)
              ? Double.MAX_VALUE
              : value - direction(call) * Math.max(step, 2 * Double.MIN_VALUE);
      double above = pvalue(call, milder);
      assertTrue(above >= alpha * (1 - 1e-9), what + ", but " + above + " at " + milder);
    }
  }

  @Test
  void aTestAgreesWithThePvaluesOnBothSidesOfItsStatistic() {
    search(1, false, AllOptionsTest::checkTest);
  }

  /** This is a round trip and a check of monotonicity at once. */
  private static void checkTest(RandomCall call) {
    double[] x = call.data();
    GofResult test = Noncross.gofTest(x, call.dist, call.statistic);
    double value = test.statistic();
    double logP = test.logPvalue();
    String what = "x=" + x[0] + ".." + x[call.n - 1] + " statistic=" + value + " logP=" + logP;
    assertTrue(logP <= 0 || call.kind == Null.CORRELATED && test.pvalue() == 0, what);
    // The sample itself is as extreme as its statistic, and it is a possible one unless it is
    // all one tie, which "kuiper" alone can tell from points that are merely close.
    double last = x[call.n - 1];
    boolean oneTie =
        call.statistic.name().equals("kuiper")
            && (x[0] < 1
                ? call.cdf(x[0]) == call.cdf(last)
                : call.survival(x[0]) == call.survival(last));
    boolean offTheCdf = call.cdf(x[0]) == 0 || call.survival(call.before(x[call.n - 1])) == 0;
    boolean warned = test.warnings().stream().anyMatch(text -> text.contains("too "));
    assertTrue(logP != Double.NEGATIVE_INFINITY || oneTie || offTheCdf && warned, what);
    if (Double.isInfinite(value)) {
      return;
    }
    double size = direction(call) < 0 ? value : Math.max(1, Math.abs(value));
    double step = direction(call) * Math.max(size * call.logUniform(1e-10, 1), Double.MIN_VALUE);
    assertOrdered(call, logPvalue(call, value + step), logP, what + " step=" + step);
    assertOrdered(call, logP, logPvalue(call, value - step), what + " step=" + -step);
    // The smallest of k p-values has a p-value of at most k times itself.
    if (call.members.length > 0) {
      double least = 0;
      for (Statistic member : call.members) {
        least = Math.min(least, Noncross.gofTest(x, call.dist, member).logPvalue());
      }
      assertOrdered(call, least, logP, what + " below its member");
      assertOrdered(call, logP, least + Math.log(call.members.length), what + " Bonferroni");
    }
  }

  @Test
  void oneIndexHasABinomialTail() {
    search(2, true, AllOptionsTest::checkOneIndex);
  }

  /** Where the term is strictly monotone, the test is that of one order statistic. */
  private static void checkOneIndex(RandomCall call) {
    double[] x = call.data();
    GofResult test = Noncross.gofTest(x, call.dist, call.statistic);
    boolean greater = call.side == Alternative.GREATER;
    int count = greater ? call.index : call.n + 1 - call.index;
    double point = greater ? x[call.index - 1] : call.before(x[call.index - 1]);
    double p = greater ? call.cdf(point) : call.survival(point);
    double q = greater ? call.survival(point) : call.cdf(point);
    double expected = logBinomialTail(count, call.n, p, q);
    String what = "p=" + p + " statistic=" + test.statistic() + " logP=" + test.logPvalue();
    if (call.statistic.name().equals("renyi") && !greater && test.statistic() <= 0) {
      // This term is 0 up to tmin and rises from below 0 after it, so a second tail is as extreme.
      return;
    }
    assertOrdered(call, expected, test.logPvalue(), what);
    boolean flat =
        switch (call.statistic.name()) {
          case "bj" -> test.statistic() == 0;
          case "phi" -> call.s <= 0 && count == call.n;
          case "renyi" -> greater ? p <= call.tmin : call.index == 1;
          default -> false;
        };
    if (!flat && p > 0) {
      // With atoms, a cdf value within 4e-12 is a tie, which the manual says is included.
      double most = expected + (call.hasAtoms() ? 1e-11 * count : 0);
      assertOrdered(call, test.logPvalue(), most, what);
    }
  }

  /** ln P(X >= count) for a binomial X, as a plain sum. */
  private static double logBinomialTail(int count, int n, double p, double q) {
    double logP = p < 0.5 ? Math.log(p) : Math.log1p(-q);
    double logQ = q < 0.5 ? Math.log(q) : Math.log1p(-p);
    double[] terms = new double[n + 1 - count];
    double coefficient = 0;
    for (int k = n; k >= count; k--) {
      terms[n - k] = coefficient + k * logP + (k == n ? 0 : (n - k) * logQ);
      coefficient += Math.log(k / (n + 1.0 - k));
    }
    double top = Arrays.stream(terms).max().orElseThrow();
    return p == 0 ? top : top + Math.log(Arrays.stream(terms).map(t -> Math.exp(t - top)).sum());
  }

  /** Two logarithms of p-values are in order, to the accuracy that the manual promises. */
  private static void assertOrdered(RandomCall call, double smaller, double larger, String what) {
    boolean correlated = call.kind == Null.CORRELATED;
    if (correlated && !(smaller > LOG_SMALLEST)) {
      return;
    }
    double tolerance = Math.max(correlated ? 2e-8 : 2e-10, -2e-12 * smaller);
    assertTrue(
        smaller == Double.NEGATIVE_INFINITY || smaller <= larger + tolerance,
        () -> what + ": " + smaller + " is above " + larger);
  }

  private static int direction(RandomCall call) {
    return List.of("mn", "omnibus").contains(call.statistic.name()) ? -1 : 1;
  }

  private static int[] sizes(RandomCall call) {
    return new int[] {call.n};
  }

  private static double pvalue(RandomCall call, double value) {
    return Noncross.pvalue(new double[] {value}, sizes(call), call.statistic, call.dist)[0];
  }

  private static double logPvalue(RandomCall call, double value) {
    return call.kind == Null.CORRELATED
        ? Math.log(pvalue(call, value))
        : Noncross.logPvalue(new double[] {value}, sizes(call), call.statistic, call.dist)[0];
  }
}
