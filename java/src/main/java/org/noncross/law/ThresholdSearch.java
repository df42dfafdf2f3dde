package org.noncross.law;

import java.util.ArrayList;
import java.util.List;
import org.noncross.law.Trials.Run;
import org.noncross.numeric.Ordinals;

/**
 * Finds the value of a statistic that has a given p-value, under a continuous null.
 *
 * <p>The level of a p-value ({@link Trials}) is close to a straight line in the {@link RoughScale},
 * so inverse quadratic interpolation on that scale converges in a few runs of the engine. A bracket
 * guards every step, and is bisected when interpolation stalls. The result is always a value that
 * was run.
 */
final class ThresholdSearch {
  /**
   * Between adjacent doubles, the one whose p-value is above alpha serves only if it is this near.
   */
  private static final double EXCESS = 5e-10;

  private final Tails tails;
  private final double alpha;
  private final Trials trials;
  private final RoughScale scale;

  /** The runs with a usable p-value, nearest to alpha first. */
  private final List<Run> nearest = new ArrayList<>();

  private Run low = Trials.MILDEST;
  private Run high = Trials.UTMOST;

  private ThresholdSearch(Tails tails, double alpha) {
    this.tails = tails;
    this.alpha = alpha;
    trials = new Trials(tails, alpha);
    scale = new RoughScale(tails);
  }

  /**
   * For an extended alpha. Where an atom skips it, finds the least extreme double whose p-value is
   * below it.
   */
  static Threshold find(Tails tails, double alpha) {
    return new ThresholdSearch(tails, alpha).converge();
  }

  private Threshold converge() {
    double best = Double.POSITIVE_INFINITY;
    int stalled = 0;
    while (!Ordinals.adjacent(low.value(), high.value())) {
      double atom = tails.atomWithin(low.value(), high.value());
      double value = stalled < 2 ? interpolated() : Double.NaN;
      if (!Double.isNaN(atom) && (stalled > 0 || Double.isNaN(value) || trials.count() >= 3)) {
        value = atom == low.value() ? Math.nextUp(atom) : atom;
      } else if (Double.isNaN(value)) {
        value = Ordinals.split(low.value(), high.value());
        stalled = 0;
      }
      Run run = run(inside(value));
      double miss = Math.abs(run.miss());
      if (miss <= trials.tolerance(tails.sampling().accuracy())) {
        return trials.found(run.value(), alpha, Double.NaN);
      }
      stalled = miss < best / 2 ? 0 : stalled + 1;
      best = Math.min(best, miss);
    }
    boolean jumps = tails.mayJump() || !Double.isNaN(tails.atomWithin(low.value(), high.value()));
    boolean lowServes = !jumps && low.miss() < Math.min(-high.miss(), trials.tolerance(EXCESS));
    Run chosen = lowServes ? low : high;
    return trials.found(chosen.value(), chosen.pvalue(), jumps ? Double.NaN : low.value());
  }

  /** The next value by interpolation, or NaN if that leaves the bracket. */
  private double interpolated() {
    if (nearest.isEmpty()) {
      return trials.count() > 0 ? Double.NaN : scale.valueAt(Math.min(Trials.level(alpha), 0.5));
    }
    for (int points = Math.min(3, nearest.size()); points >= 1; points--) {
      double value = scale.valueAt(levelOfZeroMiss(points));
      if (value >= low.value() && value <= high.value()) {
        return value;
      }
    }
    return Double.NaN;
  }

  /** Lagrange's formula for the rough level at a miss of 0; with one point, a slope of 1. */
  private double levelOfZeroMiss(int points) {
    double base = scale.levelOf(nearest.get(0).value());
    double level = points == 1 ? base - nearest.get(0).miss() : base;
    for (int j = 1; j < points; j++) {
      double term = scale.levelOf(nearest.get(j).value()) - base;
      for (int k = 0; k < points; k++) {
        double miss = nearest.get(k).miss();
        term *= k == j ? 1 : miss / (miss - nearest.get(j).miss());
      }
      level += term;
    }
    return level;
  }

  private double inside(double value) {
    return Math.max(Math.nextUp(low.value()), Math.min(Math.nextDown(high.value()), value));
  }

  private Run run(double value) {
    Run run = trials.run(value);
    if (run.miss() > 0) {
      low = run;
    } else {
      high = run;
    }
    if (Double.isFinite(run.miss())) {
      int rank = 0;
      while (rank < nearest.size() && Math.abs(nearest.get(rank).miss()) < Math.abs(run.miss())) {
        rank++;
      }
      nearest.add(rank, run);
    }
    return run;
  }
}
