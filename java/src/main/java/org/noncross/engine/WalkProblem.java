package org.noncross.engine;

import org.noncross.numeric.Hypergeometric;
import org.noncross.numeric.Window;
import org.noncross.runtime.Parallel;

/**
 * The event that the ranks R_1 < ... < R_n of a random n among all stay within bounds. Like {@link
 * SampleProblem}, it is solved from both ends to the middle. The cost follows n, so these should be
 * the ranks of the smaller sample; with bounds in K runs it follows sqrt(n K).
 */
public final class WalkProblem extends Problem {
  /** A smaller problem is done before a second thread has woken. */
  private static final int MIN_SHARED_SIZE = 1500;

  private final int n;
  private final int total;
  private final RankLimits early;
  private final RankLimits late;
  private final boolean symmetric;
  private final Walk walk;

  /**
   * Both limits are for fewer than total members, and both or neither are held in runs.
   *
   * @param early R_i must be above early_i
   * @param late the same for the members and ranks counted from the largest down
   */
  public WalkProblem(int total, RankLimits early, RankLimits late) {
    n = early.size();
    this.total = total;
    this.early = early;
    this.late = late;
    symmetric = early.sameAs(late);
    walk = Walk.conditioned(n, total);
  }

  /** Gives each member its earliest rank, a stretch of members with equal limits at a time. */
  @Override
  Outcome trivial() {
    boolean binds = false;
    int earliest = 0;
    for (int from = 0, to, up = 0, down = late.runs() - 1; from < n; from = to) {
      to = Math.min(early.end(up), n - late.start(down));
      int latest = total - late.limit(down);
      earliest = Math.max(earliest, early.limit(up));
      if (to - from > latest - earliest) {
        return Outcome.IMPOSSIBLE;
      }
      earliest += to - from;
      binds |= early.limit(up) > from || latest < total - n + to;
      up += to == early.end(up) ? 1 : 0;
      down -= to == n - late.start(down) ? 1 : 0;
    }
    return binds ? null : Outcome.CERTAIN;
  }

  @Override
  int checkpoints() {
    return early.runs() + late.runs();
  }

  @Override
  Outcome guess() {
    int middle = total - total / 2;
    Guess guess = new Guess(walk);
    for (int end = 0; end < (symmetric ? 1 : 2); end++) {
      guess.include(ceilings(end == 1, middle), false).include(floors(end == 1, middle), true);
    }
    return guess.outcome();
  }

  @Override
  Outcome solve(double tolerance) {
    int[] lengths = {total / 2, total - total / 2};
    boolean large = n >= MIN_SHARED_SIZE;
    Midpoint.Half[] halves = new Midpoint.Half[2];
    if (symmetric) {
      // The back half is the front half, with one more step if the total is odd.
      Sweep sweep = new Sweep(walk, tolerance, lengths[1]);
      if (large && !early.isInRuns()) {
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
      boolean share = large && hasRoomForTwo((double) n * (total - n) / total / 4, tolerance);
      Parallel.forEach(2, share, i -> halves[i] = half(i == 1, lengths[i], tolerance));
    }
    return Midpoint.join(walk, halves[0], halves[1], tolerance);
  }

  @Override
  double logOfRareCrossing() {
    Hypergeometric law = new Hypergeometric(n, total - n);
    WalkFloors front = new WalkFloors(law, floors(false, total - 1));
    WalkFloors[] sides =
        symmetric
            ? new WalkFloors[] {front}
            : new WalkFloors[] {front, new WalkFloors(law, floors(true, total - 1))};
    double logP = early.isInRuns() ? RareRuns.log(sides) : RareCrossing.log(sides);
    return symmetric ? logP + Math.log(2) : logP;
  }

  private Midpoint.Half half(boolean reversed, int length, double tolerance) {
    Sweep sweep = new Sweep(walk, tolerance, length);
    Block block = Block.of(0, length, floors(reversed, length), ceilings(reversed, length));
    Window survivors = sweep.advance(Sweep.origin(), block);
    return new Midpoint.Half(length, survivors, sweep.crossed());
  }

  /** The floors up to a time, which runs from the largest rank down if reversed. */
  private Times floors(boolean reversed, int end) {
    return (reversed ? early : late).deadlines(total, end);
  }

  private Times ceilings(boolean reversed, int end) {
    return (reversed ? late : early).earliestTimes(end);
  }
}
