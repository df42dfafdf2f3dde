package org.noncross.numeric;

import java.util.Arrays;

/** Binomial probabilities with relative accuracy, for a chance p strictly between 0 and 1. */
public final class BinomialTerms {
  private BinomialTerms() {}

  /** P(X = k), for k >= 0. */
  public static double pmf(int k, int trials, double p) {
    return k > trials ? 0 : Math.exp(Binomial.logPmf(k, trials, Unit.fold(p)));
  }

  /** The likeliest k with from <= k < to. */
  public static int peak(int trials, double p, int from, int to) {
    return (int) Math.max(from, Math.min(to - 1, (trials + 1.0) * p));
  }

  /** Writes P(X = k) for from <= k < to, starting at out[offset]. */
  public static void fill(int trials, double p, int from, int to, double[] out, int offset) {
    int shift = offset - from;
    int end = Math.max(from, Math.min(to, trials + 1));
    if (end < to) {
      Arrays.fill(out, shift + end, shift + to, 0);
    }
    if (from == end) {
      return;
    }
    // Outward from the largest entry, so that underflow loses only what is negligible.
    int peak = peak(trials, p, from, end);
    double atPeak = pmf(peak, trials, p);
    double odds = p / (1 - p);
    out[shift + peak] = atPeak;
    double term = atPeak;
    double hits = peak;
    for (int i = shift + peak + 1; i < shift + end; i++, hits++) {
      term *= (trials - hits) * odds / (hits + 1);
      out[i] = term;
    }
    term = atPeak;
    hits = peak;
    for (int i = shift + peak - 1; i >= offset; i--, hits--) {
      term *= hits / ((trials - hits + 1) * odds);
      out[i] = term;
    }
  }
}
