package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Window;

/** Earliest times and deadlines for the arrivals of a Poisson process, watched up to a horizon. */
public final class PoissonProblem extends Problem {
  /** exp(-this) is negligible beside every probability that is promised. */
  private static final double UNDERFLOW_DEPTH = 800;

  private final CountProcess process;
  private final Times ceilings;
  private final Times floors;

  /**
   * Times may come in any order. They are at least 0 and at most the horizon, except that a
   * deadline of +Inf is no deadline.
   */
  public PoissonProblem(double rate, double[] earliest, double[] latest) {
    process = new CountProcess.Unconditioned(rate);
    double[] raised = earliest.clone();
    for (int i = 1; i < raised.length; i++) {
      raised[i] = Math.max(raised[i], raised[i - 1]);
    }
    int deadlines = latest.length;
    while (deadlines > 0 && latest[deadlines - 1] == Double.POSITIVE_INFINITY) {
      deadlines--;
    }
    double[] lowered = Arrays.copyOf(latest, deadlines);
    for (int i = deadlines - 2; i >= 0; i--) {
      lowered[i] = Math.min(lowered[i], lowered[i + 1]);
    }
    ceilings = new Times(0, raised);
    floors = new Times(0, lowered);
  }

  @Override
  Outcome trivial() {
    if (floors.size() == 0) {
      return process.rate() == 0 || lastCeiling() == 0 ? Outcome.CERTAIN : null;
    }
    for (int i = 0; i < floors.size(); i++) {
      if (floors.at(i) <= (i < ceilings.size() ? ceilings.at(i) : lastCeiling())) {
        return Outcome.IMPOSSIBLE;
      }
    }
    return process.rate() == 0 ? Outcome.IMPOSSIBLE : null;
  }

  private double lastCeiling() {
    return ceilings.size() == 0 ? 0 : ceilings.at(ceilings.size() - 1);
  }

  @Override
  int checkpoints() {
    return ceilings.size() + floors.size();
  }

  @Override
  Outcome guess() {
    return new Guess(process).include(ceilings, false).include(floors, true).outcome();
  }

  @Override
  Outcome solve(double tolerance) {
    double opening = lastCeiling();
    if (opening > surelyArrived(ceilings.size())) {
      return Outcome.IMPOSSIBLE;
    }
    double lastFloor = floors.size() == 0 ? 0 : floors.at(floors.size() - 1);
    double end = Math.max(opening, Math.min(lastFloor, surelyArrived(floors.size())));
    Sweep sweep = new Sweep(process, tolerance, end);
    // The last ceiling has none after it, so it is the limit at the end of a block of its own.
    Block closed = Block.of(0, opening, floors, ceilings).withEndCeilingAsLimit();
    Window window = sweep.advance(Sweep.origin(), closed);
    window = sweep.advance(window, Block.of(opening, end, floors, null));
    return new Outcome(process.mass(window, end) / Sweep.SCALE, sweep.crossed() / Sweep.SCALE);
  }

  /** A time by which this many arrivals have come, but for a probability that underflows. */
  private double surelyArrived(int arrivals) {
    double root = Math.sqrt(2 * UNDERFLOW_DEPTH) + Math.sqrt(arrivals);
    return root * root / process.rate();
  }
}
