package org.noncross.engine;

import org.noncross.engine.Midpoint.Half;
import org.noncross.numeric.Window;
import org.noncross.runtime.Parallel;

/**
 * The event lower_i <= U_(i) <= upper_i for all i. It is solved from both ends of [0, 1] to the
 * middle, the back half in reversed time. Bounds near 1 then keep their digits, the halves can run
 * on two threads, and a symmetric band needs only one half, whose two strips share the threads.
 */
public final class SampleProblem extends Problem {
  /** A smaller problem is done before a second thread has woken. */
  private static final int MIN_SHARED_SIZE = 1500;

  private static final double BEFORE_MIDDLE = Math.nextDown(0.5);

  private final Boundary lower;
  private final Boundary upper;
  private final CountProcess process;

  /** Both boundaries have the same size. */
  public SampleProblem(Boundary lower, Boundary upper) {
    this.lower = lower;
    this.upper = upper;
    process = new CountProcess.Conditioned(lower.size());
  }

  /** Bounds as users give them: in any order, not NaN, and null for a free side. */
  public static SampleProblem of(int n, double[] lower, double[] upper) {
    return new SampleProblem(
        lower == null ? Boundary.freeBelow(n) : Boundary.lower(lower),
        upper == null ? Boundary.freeAbove(n) : Boundary.upper(upper));
  }

  /** The lower bounds. */
  public Boundary lower() {
    return lower;
  }

  /** The upper bounds. */
  public Boundary upper() {
    return upper;
  }

  @Override
  Outcome trivial() {
    int n = lower.size();
    if (lower.isZero() && upper.reflected().isZero()) {
      return Outcome.CERTAIN;
    }
    boolean possible =
        lower.head.countUpTo(BEFORE_MIDDLE) >= n - upper.tail.countUpTo(BEFORE_MIDDLE)
            && lower.head.allBefore(upper.head)
            && upper.tail.allBefore(lower.tail);
    return possible ? null : Outcome.IMPOSSIBLE;
  }

  @Override
  Outcome direct() {
    return SmallSample.solve(lower, upper);
  }

  @Override
  int checkpoints() {
    return isInRuns() ? lower.runs() + upper.runs() : 2 * lower.size();
  }

  @Override
  Outcome guess() {
    Guess guess = new Guess(process).include(lower.head, false).include(upper.head, true);
    return (isSymmetric() ? guess : guess.include(upper.tail, false).include(lower.tail, true))
        .outcome();
  }

  @Override
  Outcome solve(double tolerance) {
    int n = lower.size();
    boolean large = n >= MIN_SHARED_SIZE;
    if (isSymmetric()) {
      Half half = half(upper.head, lower.head, tolerance, large && !isInRuns());
      return Midpoint.join(process, half, half, tolerance);
    }
    Half[] halves = new Half[2];
    Parallel.forEach(
        2,
        large && hasRoomForTwo(n / 4.0, tolerance),
        i ->
            halves[i] =
                i == 0
                    ? half(upper.head, lower.head, tolerance, false)
                    : half(lower.tail, upper.tail, tolerance, false));
    return Midpoint.join(process, halves[0], halves[1], tolerance);
  }

  @Override
  double logOfRareCrossing() {
    SampleFloors front = new SampleFloors(upper);
    boolean mirrored = upper.mirrors(lower);
    SampleFloors[] sides =
        mirrored
            ? new SampleFloors[] {front}
            : new SampleFloors[] {front, new SampleFloors(lower.reflected())};
    double logP = isInRuns() ? RareRuns.log(sides) : RareCrossing.log(sides);
    return mirrored ? logP + Math.log(2) : logP;
  }

  private boolean isInRuns() {
    return lower.isInRuns() || upper.isInRuns();
  }

  private boolean isSymmetric() {
    return lower.head.sameAs(upper.tail) && upper.head.sameAs(lower.tail);
  }

  private Half half(Times floors, Times ceilings, double tolerance, boolean shareStrips) {
    Sweep sweep = new Sweep(process, tolerance, 0.5);
    if (shareStrips) {
      sweep.shareStrips();
    }
    Window survivors = sweep.advance(Sweep.origin(), Block.of(0, 0.5, floors, ceilings));
    return new Half(0.5, survivors, sweep.crossed());
  }
}
