package org.noncross.law;

import org.noncross.law.Trials.Run;
import org.noncross.numeric.Ordinals;

/**
 * Finds the least extreme value whose p-value is at most alpha, under a null with atoms. The
 * p-value is a staircase, with slopes too if the null is mixed. A bracket is found on the {@link
 * RoughScale} and narrowed by secants; once a run tells nothing new, the next one is at the first
 * step after the bracket's low end.
 */
final class StepSearch {
  /** A p-value this near to alpha, relatively, is alpha but for the engine's rounding. */
  private static final double TIE = 2e-11;

  private final Trials trials;
  private final RoughScale scale;
  private final double alpha;
  private final double tie;
  private Run low = Trials.MILDEST;
  private Run high = Trials.UTMOST;

  /** How many runs in a row have moved the same end. */
  private int streak;

  private boolean movedLow;
  private boolean learned = true;

  private StepSearch(Tails tails, double alpha) {
    this.alpha = alpha;
    trials = new Trials(tails, alpha);
    scale = new RoughScale(tails);
    tie = trials.tolerance(TIE);
  }

  /** For an extended alpha. */
  static Threshold find(Tails tails, double alpha) {
    return new StepSearch(tails, alpha).converge();
  }

  private Threshold converge() {
    while (!Ordinals.adjacent(low.value(), high.value()) && !(low.nextStep() >= high.value())) {
      double value = proposal();
      if (!(value > low.value() && value < high.value())) {
        value = Ordinals.split(low.value(), high.value());
      }
      boolean step = low.nextStep() > low.value() && (!learned || value < low.nextStep());
      Run run = trials.run(step ? low.nextStep() : value);
      boolean isLow = run.miss() > tie;
      learned = step || !(Math.abs(run.miss() - (isLow ? low : high).miss()) <= tie);
      learned &= step || Double.isFinite(run.miss());
      streak = isLow == movedLow ? streak + 1 : 1;
      movedLow = isLow;
      if (isLow) {
        low = run;
      } else {
        high = run;
      }
      if (Double.isNaN(run.nextStep()) && !isLow && run.miss() >= -3 * tie) {
        break;
      }
    }
    // A value among the ties of one jump would split them.
    high = low.nextStep() > high.value() ? trials.run(low.nextStep()) : high;
    high = high.amongTies() && high.nextStep() > high.value() ? trials.run(high.nextStep()) : high;
    return trials.found(high.value(), Math.min(alpha, high.pvalue()), Double.NaN);
  }

  private double proposal() {
    if (trials.count() == 0) {
      return scale.valueAt(Math.min(Trials.level(alpha), 0.5));
    }
    if (low == Trials.MILDEST || high == Trials.UTMOST) {
      Run last = movedLow ? low : high;
      double size = Double.isFinite(last.miss()) ? Math.abs(last.miss()) : 2;
      double overshoot = Math.scalb(1.1 * size + 0.002, Math.max(0, streak - 2));
      return scale.valueAt(scale.levelOf(last.value()) + (movedLow ? -overshoot : overshoot));
    }
    // On a slope this aims just below alpha. An end that stands still counts for less and less.
    double discount = Math.scalb(1.0, 1 - streak);
    double above = (low.miss() + tie) * (movedLow ? 1 : discount);
    double below = -(high.miss() + tie) * (movedLow ? discount : 1);
    boolean bisect = streak > 3 || trials.count() > 12 && trials.count() % 2 == 0;
    return bisect
        ? Double.NaN
        : low.value() + (high.value() - low.value()) * (above / (above + below));
  }
}
