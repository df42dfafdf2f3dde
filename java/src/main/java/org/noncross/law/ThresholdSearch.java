package org.noncross.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.noncross.engine.Outcome;
import org.noncross.engine.Problem;
import org.noncross.law.ExactLaw.Threshold;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Extended;
import org.noncross.numeric.Ordinals;
import org.noncross.runtime.Task;

/**
 * Finds the critical value for a significance level alpha, in few runs of the engine. The result is
 * always a value whose p-value was computed.
 *
 * <p>Values are signed so that larger is more extreme. P-values are compared on the complementary
 * log-log scale, ln(-ln(1 - p)), which is ln p for small p and keeps its digits near 1. On it they
 * are close to a straight line in the statistic's cheap {@link Approximation}, which so proposes
 * the values to run. A bracket guards every step, and is bisected when the proposals stall.
 */
abstract class ThresholdSearch {
  /** The share of the remaining progress that one run stands for. */
  private static final double SHARE_OF_RUN = 0.25;

  /**
   * One run of the engine.
   *
   * @param pvalue extended
   * @param miss how far the p-value is above alpha, on the complementary log-log scale
   * @param nextStep see {@link Tail#nextStep}
   * @param amongTies see {@link Tail#isAmongTies}
   */
  record Run(double value, double pvalue, double miss, double nextStep, boolean amongTies) {}

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final Tails tails;
  final double alpha;
  final Approximation approximation = new Approximation();

  /** The bracket: the p-value is above alpha at the low end, and at most alpha at the high end. */
  Run low = new Run(-INFINITY, 1, INFINITY, Double.NaN, false);

  Run high = new Run(INFINITY, -INFINITY, -INFINITY, Double.NaN, false);
  int runs;

  private ThresholdSearch(Tails tails, double alpha) {
    this.tails = tails;
    this.alpha = alpha;
  }

  /**
   * The value whose p-value is the extended alpha. Where the p-value jumps across alpha, it is the
   * least extreme value past the jump.
   */
  static Threshold find(Tails tails, double alpha) {
    return (tails.sampling().hasAtoms() ? new Stepped(tails, alpha) : new Smooth(tails, alpha))
        .converge();
  }

  /** The complementary log-log of an extended probability. */
  static double cloglog(double p) {
    return p > 1e-17 ? Math.log(-Elementary.log1p(-p)) : Extended.SMALL.log(p);
  }

  abstract Threshold converge();

  /** The miss that stands for this relative error in the smaller of p and 1 - p. */
  final double tolerance(double relative) {
    // Near 1, 1 - p moves by -ln(1 - p) times the miss. Far down, ln p has only so many digits.
    double target = cloglog(alpha);
    return Math.max(relative / Math.max(1, Math.exp(target)), -2e-14 * target);
  }

  final double firstProposal() {
    return approximation.valueAt(Math.min(cloglog(alpha), 0.5));
  }

  final Run run(double value) {
    return Task.current()
        .part(SHARE_OF_RUN * Math.pow(1 - SHARE_OF_RUN, runs++))
        .run(() -> measure(value));
  }

  private Run measure(double value) {
    int direction = tails.range().direction();
    Tail tail = tails.tail(direction * value);
    double pvalue;
    double scaled;
    if (alpha < Problem.SMALLEST) {
      double log = tail.chance().logP();
      scaled = Double.isNaN(log) ? -INFINITY : log;
      pvalue = Extended.SMALL.ofLog(scaled);
    } else {
      Outcome outcome = tail.outcome(alpha <= 0.5);
      // A jump may leave a band with a tiny size, which needs relative accuracy of its own.
      outcome = alpha > 0.5 && outcome.crossing() < 1e-3 ? tail.outcome(true) : outcome;
      pvalue = Extended.SMALL.of(outcome.crossing());
      scaled = pvalue <= 0.5 ? cloglog(pvalue) : Math.log(-Math.log(outcome.staying()));
    }
    return new Run(
        value, pvalue, scaled - cloglog(alpha), direction * tail.nextStep(), tail.isAmongTies());
  }

  /** The result, with the statistic's own sign again. */
  final Threshold found(double value, double pvalue, double lessExtreme) {
    int direction = tails.range().direction();
    return new Threshold(direction * value + 0.0, pvalue, direction * lessExtreme);
  }

  /**
   * The search under a continuous null, by inverse quadratic interpolation. The p-value jumps only
   * at the few atoms of the statistic itself, which are tried once the bracket is near them.
   */
  private static final class Smooth extends ThresholdSearch {
    /** Of two adjacent doubles, the one whose p-value is above alpha serves only if this near. */
    private static final double EXCESS = 5e-10;

    /** The runs with a usable p-value, nearest to alpha first. */
    private final List<Run> nearest = new ArrayList<>();

    Smooth(Tails tails, double alpha) {
      super(tails, alpha);
    }

    @Override
    Threshold converge() {
      double best = INFINITY;
      int stalled = 0;
      while (!Ordinals.adjacent(low.value(), high.value())) {
        double atom = tails.atomWithin(low.value(), high.value());
        double value = stalled < 2 ? interpolated() : Double.NaN;
        if (!Double.isNaN(atom) && (stalled > 0 || Double.isNaN(value) || runs >= 3)) {
          value = atom == low.value() ? Math.nextUp(atom) : atom;
        } else if (Double.isNaN(value)) {
          value = Ordinals.split(low.value(), high.value());
          stalled = 0;
        }
        value = Math.max(Math.nextUp(low.value()), Math.min(Math.nextDown(high.value()), value));
        double miss = Math.abs(narrow(run(value)).miss());
        if (miss <= tolerance(tails.sampling().accuracy())) {
          return found(tails.hasFormula() ? polished(value, miss) : value, alpha, Double.NaN);
        }
        stalled = miss < best / 2 ? 0 : stalled + 1;
        best = Math.min(best, miss);
      }
      boolean jumps = tails.mayJump() || !Double.isNaN(tails.atomWithin(low.value(), high.value()));
      Run chosen = !jumps && low.miss() < Math.min(-high.miss(), tolerance(EXCESS)) ? low : high;
      return found(chosen.value(), chosen.pvalue(), jumps ? Double.NaN : low.value());
    }

    /** One more step, which takes a value that is near enough on to the last digits. */
    private double polished(double value, double miss) {
      double next = interpolated();
      return Double.isFinite(next) && Math.abs(run(next).miss()) < miss ? next : value;
    }

    /** The next value by interpolation, or NaN if that leaves the bracket. */
    private double interpolated() {
      if (nearest.isEmpty()) {
        return runs > 0 ? Double.NaN : firstProposal();
      }
      for (int points = Math.min(3, nearest.size()); points >= 1; points--) {
        double value = approximation.valueAt(approximationAtZeroMiss(points));
        if (value >= low.value() && value <= high.value()) {
          return value;
        }
      }
      return Double.NaN;
    }

    /** Lagrange's formula through the nearest runs; through one, a line of slope 1. */
    private double approximationAtZeroMiss(int points) {
      double base = approximation.at(nearest.get(0).value());
      double sum = points == 1 ? base - nearest.get(0).miss() : base;
      for (int j = 1; j < points; j++) {
        double term = approximation.at(nearest.get(j).value()) - base;
        for (int k = 0; k < points; k++) {
          double miss = nearest.get(k).miss();
          term *= k == j ? 1 : miss / (miss - nearest.get(j).miss());
        }
        sum += term;
      }
      return sum;
    }

    private Run narrow(Run run) {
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

  /**
   * The search under a null with atoms, where the p-value is a staircase, with slopes too if the
   * null is mixed. The bracket is narrowed by secants. Once a run tells nothing new, the next one
   * is at the first step after the bracket's low end.
   */
  private static final class Stepped extends ThresholdSearch {
    /** A miss this small is alpha itself, but for the engine's rounding. */
    private final double tie = tolerance(2e-11);

    /** How many runs in a row have moved the same end. */
    private int streak;

    private boolean movedLow;

    Stepped(Tails tails, double alpha) {
      super(tails, alpha);
    }

    @Override
    Threshold converge() {
      boolean learned = true;
      while (!Ordinals.adjacent(low.value(), high.value()) && !(low.nextStep() >= high.value())) {
        double value = runs == 0 ? firstProposal() : proposal();
        if (!(value > low.value() && value < high.value())) {
          value = Ordinals.split(low.value(), high.value());
        }
        boolean step = low.nextStep() > low.value() && (!learned || value < low.nextStep());
        Run run = run(step ? low.nextStep() : value);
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
      // A threshold among values that tie but for rounding would reject only some of them.
      high = low.nextStep() > high.value() ? run(low.nextStep()) : high;
      high = high.amongTies() && high.nextStep() > high.value() ? run(high.nextStep()) : high;
      return found(high.value(), Math.min(alpha, high.pvalue()), Double.NaN);
    }

    private double proposal() {
      if (low.value() == -INFINITY || high.value() == INFINITY) {
        // Until both ends are known, aim past alpha, and further with each run that falls short.
        Run last = movedLow ? low : high;
        double size = Double.isFinite(last.miss()) ? Math.abs(last.miss()) : 2;
        double overshoot = Math.scalb(1.1 * size + 0.002, Math.max(0, streak - 2));
        return approximation.valueAt(
            approximation.at(last.value()) + (movedLow ? -overshoot : overshoot));
      }
      // On a slope this aims just below alpha. An end that stands still counts for less and less.
      double discount = Math.scalb(1.0, 1 - streak);
      double above = (low.miss() + tie) * (movedLow ? 1 : discount);
      double below = -(high.miss() + tie) * (movedLow ? discount : 1);
      boolean bisect = streak > 3 || runs > 12 && runs % 2 == 0;
      return bisect
          ? Double.NaN
          : low.value() + (high.value() - low.value()) * (above / (above + below));
    }
  }

  /**
   * {@link Tails#roughLogPvalue} and its inverse. Every evaluation is kept, to bracket later ones.
   */
  final class Approximation {
    private static final int MAX_EVALUATIONS = 10_000;

    private final TreeMap<Double, Double> known =
        new TreeMap<>(Map.of(-INFINITY, INFINITY, INFINITY, -INFINITY));

    double at(double value) {
      Double log = known.get(value);
      if (log == null) {
        log = tails.roughLogPvalue(tails.range().direction() * value);
        known.put(value, log);
      }
      return log;
    }

    /** The value at which it falls through the target; NaN for a target that is not finite. */
    double valueAt(double target) {
      if (!Double.isFinite(target)) {
        return Double.NaN;
      }
      double from = -INFINITY;
      double to = INFINITY;
      for (Map.Entry<Double, Double> entry : known.entrySet()) {
        if (!(entry.getValue() > target)) {
          to = entry.getKey();
          break;
        }
        from = entry.getKey();
      }
      while (!Ordinals.adjacent(from, to)) {
        double size = Math.min(Math.abs(from), Math.abs(to));
        if (to - from <= size && Double.isFinite(at(from) - at(to))) {
          return new BrentSolver(2e-16, 0, 1e-13)
              .solve(MAX_EVALUATIONS, value -> at(value) - target, from, to);
        }
        double middle = Ordinals.split(from, to);
        if (at(middle) > target) {
          from = middle;
        } else {
          to = middle;
        }
      }
      return Double.isFinite(at(from)) ? from : to;
    }
  }
}
