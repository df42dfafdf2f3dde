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
 * guards every step, and is bisected when interpolation stalls.
 */
final class ThresholdSearch {
  /** A run that misses by no more than this gives the slope at alpha. */
  private static final double LOCAL = 0.01;

  /** From a run that misses by no more than this, the last step may be foreseen. */
  private static final double NEAR = 1e-6;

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
      double miss = Math.abs(run(inside(value)).miss());
      if (miss <= trials.tolerance(tails.sampling().accuracy())) {
        return trials.found(polished(), alpha, Double.NaN);
      }
      double foreseen = miss <= NEAR ? foreseen() : Double.NaN;
      if (!Double.isNaN(foreseen)) {
        return trials.found(foreseen, alpha, Double.NaN);
      }
      stalled = miss < best / 2 ? 0 : stalled + 1;
      best = Math.min(best, miss);
    }
    boolean jumps = tails.mayJump() || !Double.isNaN(tails.atomWithin(low.value(), high.value()));
    boolean steep = low.miss() - high.miss() > 1e-3;
    Run chosen = low.miss() < -high.miss() && !jumps && !steep ? low : high;
    return trials.found(chosen.value(), chosen.pvalue(), jumps ? Double.NaN : low.value());
  }

  /**
   * The next value, if it needs no run to confirm it; else NaN. That is so when the step is tiny,
   * passes no jump, and is the same by two runs as by three, which bounds the error of the cruder.
   */
  private double foreseen() {
    if (nearest.size() < 3 || tails.mayJump() || Math.abs(nearest.get(1).miss()) > LOCAL) {
      return Double.NaN;
    }
    Run run = nearest.get(0);
    double level = levelOfZeroMiss(3);
    double slope = Math.abs(run.miss() / (level - scale.levelOf(run.value())));
    double value = scale.valueAt(level);
    if (!isClear(run.value(), value)) {
      return Double.NaN;
    }
    double doubt =
        slope * (Math.abs(level - levelOfZeroMiss(2)) + Math.abs(level - scale.levelOf(value)))
            + Math.abs(run.miss() * Math.ulp(value) / (value - run.value()));
    return doubt <= trials.tolerance(tails.sampling().accuracy()) / 10 ? value : Double.NaN;
  }

  /** Whether a step stays inside the bracket, and passes no atom. */
  private boolean isClear(double from, double to) {
    return to > low.value()
        && to < high.value()
        && Double.isNaN(tails.atomWithin(Math.min(from, to), Math.max(from, to)));
  }

  /** One more step, which costs no run and gains the last digits. */
  private double polished() {
    double found = nearest.get(0).value();
    if (nearest.size() < 2) {
      return found;
    }
    Run other = nearest.get(1);
    double miss = nearest.get(0).miss();
    double value = found - miss * (other.value() - found) / (other.miss() - miss);
    boolean local = Math.abs(other.miss()) < LOCAL && Math.abs(other.miss()) > 10 * Math.abs(miss);
    return local && isClear(found, value) ? value : found;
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
