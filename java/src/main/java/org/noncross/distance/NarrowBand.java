package org.noncross.distance;

import org.noncross.numeric.Poisson;

/**
 * A band of a few dozen states, stepped through directly. At whole times the height N(s) - s of a
 * Poisson process of rate 1 is a whole number, and one matrix, Durbin's, takes each such time to
 * the next. All terms are positive and nothing is cut but jumps {@link #SPILL} past the band.
 *
 * <p>For Kuiper's distance, exactly one of the n rotations of the sample starts at its lowest
 * point. That one starts at height 1, first falls to 0 at time n, and has the range as its height.
 */
final class NarrowBand {
  /** Each further arrival beyond the band is rarer by its number: 1 / 20! in all. */
  private static final int SPILL = 20;

  /** Probabilities are carried times this, clear of underflow; its square is still a double. */
  private static final double SCALE = 0x1p500;

  /** A band whose first mode has decayed by exp(-this) holds less than 1e-320 for every n. */
  private static final double EMPTY_DEPTH = 780;

  /** The chance of j arrivals in a step. */
  private static final double[] ARRIVALS = new double[160];

  static {
    Poisson.fill(1, 0, ARRIVALS.length, ARRIVALS, 0);
  }

  private final int n;
  private final boolean range;
  private final int top;
  private final int size;

  /** The bound is at top + room, with 0 < room <= 1. */
  private final double room;

  /** By the number of arrivals in a step: none comes in a given stretch of length room. */
  private final double[] missed;

  /** By the same number: the complement of that, times the chance of the number. */
  private final double[] caught;

  /** The chance of a step from the lowest state to the highest that keeps within bounds. */
  private final double corner;

  /** The chance of such a step that breaks the upper bound only. */
  private final double cornerLoss;

  /** For Kuiper's distance if range is set, else for the two-sided one; n d is below 40. */
  NarrowBand(int n, double d, boolean range) {
    this.n = n;
    this.range = range;
    int whole = (int) (n * d);
    top = Math.fma(n, d, -whole) > 0 ? whole : whole - 1;
    room = Math.fma(n, d, -top);
    size = range ? top : 2 * top + 1;
    missed = new double[size + SPILL + 1];
    caught = new double[missed.length];
    missed[0] = 1;
    double some = 0;
    for (int j = 1; j < missed.length; j++) {
      some += room * missed[j - 1];
      missed[j] = missed[j - 1] * (1 - room);
      caught[j] = some * ARRIVALS[j];
    }
    double missedBoth = range ? 0 : Math.pow(Math.max(0, 1 - 2 * room), size);
    cornerLoss = ARRIVALS[size] * (missed[size] - missedBoth);
    if (range) {
      corner = caught[size];
    } else {
      // For a lone state the difference is the whole answer, and must keep its digits.
      corner =
          size == 1
              ? Math.fma(2.0 * n, d, -1) * ARRIVALS[1]
              : Math.max(0, caught[size] - cornerLoss);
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

  /** The probability of crossing, for n d > 1. */
  double crossing() {
    double[] states = start();
    double[] next = new double[size];
    double crossed = 0;
    for (int left = n - 1; left >= 0; left--) {
      crossed += crossingAbove(states, left);
      if (!range) {
        crossed += states[0] * Math.exp(-room) * Poisson.pmf(left + 1 + top, left + 1 - room);
      }
      step(states, next);
      double[] used = states;
      states = next;
      next = used;
    }
    return conditioned(crossed);
  }

  private double[] start() {
    double[] states = new double[size];
    states[range ? 0 : top] = SCALE;
    return states;
  }

  private double conditioned(double p) {
    return p * (range ? n : 1) / Poisson.pmf(n, n) / SCALE;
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

  /** The paths that first cross in this step, upwards, and then end as they must. */
  private double crossingAbove(double[] states, int left) {
    if (top > left) {
      return 0;
    }
    double sum = states[0] * cornerLoss;
    for (int from = 1; from < size; from++) {
      sum += states[from] * ARRIVALS[size - from] * missed[size - from];
    }
    double crossed = 0;
    double ending = Poisson.pmf(left - top, left);
    for (int over = 0; over < SPILL && top + over <= left; over++) {
      // By the ballot theorem, a share height / left of the paths to 0 get there first at the end.
      crossed += sum * ending * (range ? (double) (top + over) / left : 1);
      ending *= (double) (left - top - over) / left;
      sum = states[0] * (range ? ARRIVALS : caught)[size + over + 1];
      for (int from = 1; from < size; from++) {
        sum += states[from] * ARRIVALS[size + over + 1 - from];
      }
    }
    return crossed;
  }
}
