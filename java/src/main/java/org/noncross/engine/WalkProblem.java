package org.noncross.engine;

import org.noncross.numeric.Hypergeometric;
import org.noncross.numeric.Window;
import org.noncross.runtime.Parallel;

/**
 * The event after_i < R_i <= latest_i for all i, where R_1 < ... < R_n are the ranks of a random n
 * among all. Like {@link SampleProblem}, it is solved from both ends to the middle. The cost
 * follows n, so these should be the ranks of the smaller sample.
 */
public final class WalkProblem extends Problem {
  /** A smaller problem is done before a second thread has woken. */
  private static final int MIN_SHARED_SIZE = 1500;

  private final int n;
  private final int total;
  private final int[] after;
  private final int[] latest;
  private final Walk walk;

  /** Both arrays are non-decreasing and shorter than total; a free bound is 0 or total. */
  public WalkProblem(int total, int[] after, int[] latest) {
    n = after.length;
    this.total = total;
    this.after = after;
    this.latest = latest;
    walk = Walk.conditioned(n, total);
  }

  @Override
  Outcome trivial() {
    boolean binds = false;
    int earliest = 0;
    for (int i = 0; i < n; i++) {
      earliest = Math.max(earliest, after[i]) + 1;
      if (earliest > latest[i]) {
        return Outcome.IMPOSSIBLE;
      }
      binds |= after[i] > i || latest[i] <= total - n + i;
    }
    return binds ? null : Outcome.CERTAIN;
  }

  @Override
  int checkpoints() {
    return 2 * n;
  }

  @Override
  Outcome guess() {
    int middle = total - total / 2;
    Guess guess = new Guess(walk);
    for (int end = 0; end < (isSymmetric() ? 1 : 2); end++) {
      guess.include(ceilings(end == 1, middle), false).include(floors(end == 1, middle), true);
    }
    return guess.outcome();
  }

  @Override
  Outcome solve(double tolerance) {
    int[] lengths = {total / 2, total - total / 2};
    boolean large = n >= MIN_SHARED_SIZE;
    Midpoint.Half[] halves = new Midpoint.Half[2];
    if (isSymmetric()) {
      // The back half is the front half, with one more step if the total is odd.
      Sweep sweep = new Sweep(walk, tolerance, lengths[1]);
      if (large) {
        sweep.shareStrips();
      }
      Times floors = floors(false, lengths[1]);
      Times ceilings = ceilings(false, lengths[1]);
      Window survivors = Sweep.origin();
      for (int i = 0; i < 2; i++) {
        Block block = Block.of(i * lengths[0], lengths[i], floors, ceilings);
        survivors = sweep.advance(survivors, block);
        halves[i] = new Midpoint.Half(lengths[i], survivors, sweep.crossed());
      }
    } else {
      Parallel.forEach(2, large, i -> halves[i] = half(i == 1, lengths[i], tolerance));
    }
    return Midpoint.join(walk, halves[0], halves[1], tolerance);
  }

  @Override
  double logOfRareCrossing() {
    Hypergeometric law = new Hypergeometric(n, total - n);
    Floors front = new WalkFloors(law, floors(false, total - 1));
    return isSymmetric()
        ? RareCrossing.log(front) + Math.log(2)
        : RareCrossing.log(front, new WalkFloors(law, floors(true, total - 1)));
  }

  private Midpoint.Half half(boolean reversed, int length, double tolerance) {
    Sweep sweep = new Sweep(walk, tolerance, length);
    Block block = Block.of(0, length, floors(reversed, length), ceilings(reversed, length));
    Window survivors = sweep.advance(Sweep.origin(), block);
    return new Midpoint.Half(length, survivors, sweep.crossed());
  }

  private boolean isSymmetric() {
    for (int i = 0; i < n; i++) {
      if (after[i] != total - latest[n - 1 - i]) {
        return false;
      }
    }
    return true;
  }

  /** The floors up to a time, which runs from the largest rank down if reversed. */
  private Times floors(boolean reversed, int end) {
    return times(reversed ? after : latest, reversed, end);
  }

  private Times ceilings(boolean reversed, int end) {
    return times(reversed ? latest : after, reversed, end);
  }

  private Times times(int[] bounds, boolean reversed, int end) {
    int zeros = countUpTo(bounds, reversed, 0);
    double[] times = new double[countUpTo(bounds, reversed, end) - zeros];
    for (int i = 0; i < times.length; i++) {
      times[i] = time(bounds, reversed, zeros + i);
    }
    return new Times(zeros, times);
  }

  private int countUpTo(int[] bounds, boolean reversed, int end) {
    int count = 0;
    for (int step = Integer.highestOneBit(n); step > 0; step >>= 1) {
      count += count + step <= n && time(bounds, reversed, count + step - 1) <= end ? step : 0;
    }
    return count;
  }

  private int time(int[] bounds, boolean reversed, int i) {
    return reversed ? total - bounds[n - 1 - i] : bounds[i];
  }
}
