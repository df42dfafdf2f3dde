package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class CustomStatisticTest {
  /** A term in u = i/n and p. */
  private static Statistic.Term term(DoubleBinaryOperator f) {
    return (i, n, p) -> {
      double[] terms = new double[p.length];
      Arrays.setAll(terms, k -> f.applyAsDouble((double) i[k] / n, p[k]));
      return terms;
    };
  }

  @Test
  void higherCriticismMatchesTheBuiltInWithFewCalls() {
    for (int n : new int[] {1, 30, 20_000}) {
      AtomicInteger calls = new AtomicInteger();
      Statistic.Term hc = term((u, p) -> Math.sqrt(n) * (u - p) / Math.sqrt(p * (1 - p)));
      Statistic custom =
          Statistic.custom(
              (i, size, p) -> {
                calls.incrementAndGet();
                return hc.apply(i, size, p);
              },
              null);
      for (double value : new double[] {0.5, 3, 1e5, 1e140}) {
        calls.set(0);
        assertClose(
            Noncross.pvalue(value, n, Statistic.of("hc")),
            Noncross.pvalue(value, n, custom),
            1e-10,
            value);
        assertTrue(calls.get() < 150, calls + " calls");
      }
      assertClose(
          Noncross.threshold(0.05, n, Statistic.of("hc")),
          Noncross.threshold(0.05, n, custom),
          1e-9,
          n);
      double[] x = new Random(n).doubles(n).toArray();
      assertClose(
          Noncross.gofTest(x, null, Statistic.of("hc")).pvalue(),
          Noncross.gofTest(x, null, custom).pvalue(),
          1e-10,
          n);
    }
  }

  @Test
  void aRisingTermIsTheSideLess() {
    Statistic less = Statistic.of("ks").alternative(Alternative.LESS);
    Statistic.Term rising = term((u, p) -> p - u + 0.02);
    for (Statistic.Term inverse : Arrays.asList(null, term((u, value) -> value + u - 0.02))) {
      Statistic custom = Statistic.custom(rising, inverse);
      assertClose(Noncross.pvalue(0.2, 50, less), Noncross.pvalue(0.2, 50, custom), 1e-12, "less");
      assertEquals(Alternative.LESS, Noncross.band(50, 0.1, custom).alternative());
    }
  }

  @Test
  void badTermsAreRefused() {
    assertRefusedTerm("must be monotone", term((u, p) -> Math.abs(u - p)), null);
    assertRefusedTerm("must be monotone", term((u, p) -> (u - 0.5) * p), null);
    assertRefusedTerm("must be monotone", term((u, p) -> u - p + 0.1 * Math.sin(30 * p)), null);
    assertRefusedTerm("must depend on p", term((u, p) -> u), null);
    assertRefusedTerm("term returned NaN", term((u, p) -> Math.log(u - p)), null);
    assertRefusedTerm("term must be vectorised", (i, n, p) -> new double[1], null);
    assertRefusedTerm("inverse does not invert", term((u, p) -> u - p), term((u, v) -> u - 2 * v));
    Statistic falling = Statistic.custom(term((u, p) -> u - p), null);
    assertRefused(
        "must be \"greater\"",
        () -> Noncross.pvalue(0.1, 9, falling.alternative(Alternative.LESS)));
  }

  private static void assertRefusedTerm(String text, Statistic.Term term, Statistic.Term inverse) {
    assertRefused(text, () -> Noncross.pvalue(0.2, 20, Statistic.custom(term, inverse)));
  }
}
