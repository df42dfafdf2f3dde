package org.noncross.distance;

import org.noncross.numeric.Poisson;

/**
 * A band of a few dozen states, stepped through directly. At whole times the height N(s) - s of a
 * Poisson process of rate 1 is a whole number, and one matrix, Durbin's, takes each such time to
 * the next. Its entries are the Poisson probabilities 1 / (e j!) of j arrivals in a step, less, at
 * the two edges, those of the arrivals that would cross within the step. All terms are positive and
 * nothing is cut. SciPy's stats/_ksstats.py describes the same matrix, from Durbin (1968).
 *
 * <p>For Kuiper's distance, exactly one of the n rotations of the sample starts at its lowest
 * point. That one starts at height 1, first falls to 0 at time n, and has the range as its height.
 */
final class NarrowBand {
  /** Probabilities are carried times this, clear of underflow; its square is still a double. */
  private static final double SCALE = 0x1p500;

  /**
   * A band whose first mode has decayed to exp(-EMPTY_DEPTH) holds less than 1e-320 for every n.
   */
  private static final double EMPTY_DEPTH = 780;

  /** The chance of j arrivals in a step. */
  private static final double[] ARRIVALS = new double[50];

  /** How much too large the double nearest to 1 / e is, relative to itself; each step has one. */
  private static final double STEP_BIAS = 3.3785e-17;

  static {
    ARRIVALS[0] = 0.36787944117144233;
    for (int j = 1; j < ARRIVALS.length; j++) {
      ARRIVALS[j] = ARRIVALS[j - 1] / j;
    }
  }

  private final int n;
  private final boolean range;
  private final int top;
  private final int size;

  /** The bound is at top + room, with 0 < room <= 1. */
  private final double room;

  /** The chance of j arrivals in a step, one or more of them in a given stretch of length room. */
  private final double[] caught;

  /** The chance of a step from the lowest state to the highest that keeps within bounds. */
  private final double corner;

  /** For Kuiper's distance if range is set, else for the two-sided one; n d is below 24. */
  NarrowBand(int n, double d, boolean range) {
    this.n = n;
    this.range = range;
    int whole = (int) (n * d);
    top = Math.fma(n, d, -whole) > 0 ? whole : whole - 1;
    room = Math.fma(n, d, -top);
    size = range ? top : 2 * top + 1;
    caught = new double[size + 1];
    double missed = 1;
    double some = 0;
    for (int j = 1; j <= size; j++) {
      some += room * missed;
      missed *= 1 - room;
      caught[j] = some * ARRIVALS[j];
    }
    if (range) {
      corner = caught[size];
    } else if (size == 1) {
      // For a lone state the difference is the whole answer, and must keep its digits.
      corner = Math.fma(2.0 * n, d, -1) * ARRIVALS[1];
    } else {
      double missedBoth = Math.pow(Math.max(0, 1 - 2 * room), size);
      corner = Math.max(0, caught[size] - ARRIVALS[size] * (missed - missedBoth));
    }
  }

  /** The probability of staying. */
  double staying() {
    if (Modes.leastDecay(n, 1, (range ? 1 : 2) * (top + room)) > EMPTY_DEPTH) {
      return 0;
    }
    if (range) {
      return conditioned(after(n - 1, start())[0] * ARRIVALS[0]);
    }
    // Backwards in time and upside down the band is the same, so one half serves for both.
    double[] first = after(n / 2, start());
    double[] second = after(n % 2, first.clone());
    double sum = 0;
    for (int state = 0; state < size; state++) {
      sum += first[state] * second[size - 1 - state];
    }
    return conditioned(sum / SCALE);
  }

  /** The survivors of some steps. The given states are overwritten. */
  private double[] after(int steps, double[] states) {
    double[] next = new double[size];
    for (int left = steps; left > 0; left--) {
      step(states, next);
      double[] used = states;
      states = next;
      next = used;
    }
    return states;
  }

  private double[] start() {
    double[] states = new double[size];
    states[range ? 0 : top] = SCALE;
    return states;
  }

  private double conditioned(double p) {
    return (p - p * n * STEP_BIAS) * (range ? n : 1) / Poisson.pmf(n, n) / SCALE;
  }

  /**
   * Writes the survivors of one step. To leave the lowest state of a two-sided band the first
   * arrival must be early, and to reach the highest the last must be late.
   */
  private void step(double[] states, double[] next) {
    double[] fromLowest = range ? ARRIVALS : caught;
    for (int to = 0; to < size - 1; to++) {
      double sum = states[0] * fromLowest[to + 1];
      for (int from = 1; from <= to + 1; from++) {
        sum += states[from] * ARRIVALS[to + 1 - from];
      }
      next[to] = sum;
    }
    double sum = states[0] * corner;
    for (int from = 1; from < size; from++) {
      sum += states[from] * caught[size - from];
    }
    next[size - 1] = sum;
  }
}
