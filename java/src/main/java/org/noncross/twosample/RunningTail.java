package org.noncross.twosample;

import org.noncross.numeric.Hypergeometric;

/**
 * Compares hypergeometric tails with a level, each from the one before.
 *
 * <p>With a marked and b other items drawn, P = P(X = a) and T = P(X >= a). One more unmarked item
 * adds to T the paths that reach a only with that draw; one more marked item takes off the paths
 * that stay at a. Both are multiples of P, which itself moves by a ratio. Steps subtract, so a
 * bound on the error is carried along, and T is worked out afresh when that has grown.
 */
final class RunningTail {
  /** The relative error of one step, generously. */
  private static final double STEP_ERROR = 1e-15;

  /** The error, relative to the larger of tail and level, at which to start afresh. */
  private static final double MAX_ERROR = 1e-8;

  /** Within this of the level's logarithm, nothing overflows or underflows. */
  private static final double LOG_RANGE = 200;

  private final Hypergeometric law;
  private final double logLevel;
  private final double n;
  private final double m;

  /** A fresh start costs about as much as this many steps. */
  private final int reach;

  private int a;
  private int b;

  /** P and T over the level; NaN where they are too far from it. */
  private double mass = Double.NaN;

  private double tail;
  private double massError;
  private double tailError;

  RunningTail(Hypergeometric law, double logLevel) {
    this.law = law;
    this.logLevel = logLevel;
    n = law.n();
    m = law.m();
    reach = 30 + (int) Math.sqrt(Math.min(n, m));
  }

  /** The sign of P(X >= c) among s draws less the level, or 0 if they are too near to tell. */
  int compare(int s, int c) {
    if (c > Math.min(s, law.n()) || c <= Math.max(0, s - law.m())) {
      return c > Math.min(s, law.n()) ? -1 : 1;
    }
    if (Math.abs(c - a) + Math.abs(s - c - b) <= reach) {
      moveTo(c, s - c);
    } else {
      mass = Double.NaN;
    }
    if (Double.isNaN(mass) || !(tailError < MAX_ERROR * Math.max(1, tail))) {
      restart(s, c);
    }
    return Math.abs(tail - 1) <= tailError ? 0 : tail > 1 ? 1 : -1;
  }

  private void restart(int s, int c) {
    a = c;
    b = s - c;
    double logMass = law.logPmf(s, c) - logLevel;
    double logTail = law.logTail(s, c) - logLevel;
    mass = logMass > -LOG_RANGE && logTail < LOG_RANGE ? Math.exp(logMass) : Double.NaN;
    tail = Math.exp(Math.min(LOG_RANGE, logTail));
    massError = 2e-12 + 2e-14 * (Math.abs(logLevel) + LOG_RANGE);
    tailError = massError * tail;
  }

  /** Moves up before it moves down, so that it never passes through a place of no draws. */
  private void moveTo(int newA, int newB) {
    for (; b < newB; b++) {
      double share = mass * (m - b) / ((b + 1) * (n + m - a - b));
      step(share * (a + b + 1), share * a);
    }
    for (; a < newA; a++) {
      double share = mass / ((a + 1) * (n + m - a - b));
      step(share * ((n - a) * (a + b + 1)), -share * ((m - b) * (a + 1)));
    }
    for (; b > newB; b--) {
      double share = mass / ((m - b + 1) * (a + b));
      step(share * (b * (n + m - a - b + 1)), -share * (a * (m - b + 1)));
    }
    for (; a > newA; a--) {
      double share = mass * a / ((n - a + 1) * (a + b));
      step(share * (n + m - a - b + 1), share * (m - b));
    }
  }

  private void step(double newMass, double gain) {
    mass = newMass > 1e-200 && newMass < 1e200 ? newMass : Double.NaN;
    massError += STEP_ERROR;
    tail += gain;
    tailError += massError * Math.abs(gain) + STEP_ERROR * Math.abs(tail);
  }
}
