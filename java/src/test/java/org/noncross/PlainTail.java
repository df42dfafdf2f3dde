package org.noncross;

import java.util.function.DoubleUnaryOperator;

/** The upper tail of a count, from the ratios of neighbouring probabilities alone. */
public final class PlainTail {
  private PlainTail() {}

  /** ln P(X >= count) for a count above the mode, given P(X = k + 1) / P(X = k) for each k. */
  public static double log(int mode, int count, DoubleUnaryOperator ratio) {
    double all = 0;
    double term = 1;
    for (double k = mode; k >= 0 && term > 1e-25; term /= ratio.applyAsDouble(--k)) {
      all += term;
    }
    double tail = 0;
    int halvings = 0;
    term = 1;
    for (double k = mode; k < count || term > 1e-25 * tail; k++) {
      term *= ratio.applyAsDouble(k);
      all += halvings == 0 ? term : 0;
      tail += k + 1 >= count ? term : 0;
      if (tail == 0 && term < 0x1p-200) {
        term *= 0x1p200;
        halvings += 200;
      }
    }
    return Math.log(tail / all) - halvings * Math.log(2);
  }
}
