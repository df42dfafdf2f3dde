package org.noncross.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Window;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * {@link RareCrossing} for floors that come in long runs with one deadline each, in memory that
 * follows the number of runs.
 *
 * <p>The sum is the same: over the points of all floors, the probability of the point times the
 * chance of no earlier break, given the point. But within a run the probabilities fall at least
 * geometrically from its last floor down, and each follows from the one before by a ratio. So no
 * point is stored, and a sweep's first breaks are weighed as they arrive. Far enough out the runs
 * are nearly independent: where Chernoff's bound rules out an earlier break, no sweep is needed.
 *
 * <p><b>Error.</b> The points left out, the earlier breaks ruled out, and the cuts of the sweeps
 * each add up to at most {@link #ERROR} of the result.
 */
final class RareRuns {
  private static final double ERROR = 2e-11;

  /** A point this likely shows that the ordinary sweep will do. */
  private static final double LOG_ORDINARY = -600;

  /** Larger weights need fewer sweeps, but wider kernels. */
  private static final double MAX_WEIGHT = 1e40;

  /** Floors that know their runs. A state is a number of arrivals at the deadline of floor f. */
  interface TiedFloors extends Floors {
    /** The floor before which the run of floor f ends. */
    int endOfRun(int f);

    /** The deadline of an earlier floor over that of floor f, folded. */
    double share(int earlier, int f);

    /** For each state, the conditioned probability of the one below it over its own. */
    IntToDoubleFunction ratiosBelow(int f);

    /** The same for the unconditioned process of this rate. */
    IntToDoubleFunction freeRatiosBelow(int f, double rate);

    /** Sweeps that process past a floor: {@link Sweep#recordFloors(Consumer)}. */
    void sweep(double rate, double tolerance, int last, Consumer<Window> ledger);
  }

  /**
   * The floors of one run whose points matter, from bottom to top inclusive.
   *
   * @param share the probability of the top's point over that of the likeliest of all
   */
  private record Run(int bottom, int top, double share) {}

  private final TiedFloors floors;

  /** The last floor of each run, and the logarithm of its point's probability. */
  private final int[] tops;

  private final double[] logTops;

  /** The runs that matter and need a sweep. */
  private final List<Run> dependent = new ArrayList<>();

  private RareRuns(TiedFloors floors) {
    this.floors = floors;
    int runs = 0;
    for (int f = 0; f < floors.count(); f = floors.endOfRun(f)) {
      runs++;
    }
    tops = new int[runs];
    logTops = new double[runs];
    for (int r = 0; r < runs; r++) {
      tops[r] = floors.endOfRun(first(r)) - 1;
      // A run that reaches past the mode is broken often, however unlikely its top is.
      logTops[r] = floors.ratiosBelow(tops[r]).applyAsDouble(tops[r]) < 1 ? logPoint(r) : 0;
    }
  }

  private double logPoint(int run) {
    return floors.logPoint(tops[run]);
  }

  private int first(int run) {
    return run == 0 ? 0 : tops[run - 1] + 1;
  }

  /** For one side, or for both of one problem; NaN if the crossing is not rare. */
  static double log(TiedFloors... sides) {
    List<RareRuns> all = Arrays.stream(sides).map(RareRuns::new).toList();
    double peak =
        all.stream()
            .flatMapToDouble(side -> Arrays.stream(side.logTops))
            .reduce(Double.NEGATIVE_INFINITY, Math::max);
    if (peak > LOG_ORDINARY || peak == Double.NEGATIVE_INFINITY) {
      return peak > LOG_ORDINARY ? Double.NaN : peak;
    }
    double[] sums = new double[sides.length];
    Parallel.forEach(sums.length, true, side -> sums[side] = all.get(side).sum(peak));
    return peak + Math.log(Arrays.stream(sums).sum());
  }

  /** The probability of breaking a floor, over the peak. */
  private double sum(double peak) {
    Task task = Task.current();
    double depth = Math.log(tops.length / ERROR);
    double sum = 0;
    for (int r = 0; r < tops.length; r++) {
      int top = tops[r];
      IntToDoubleFunction ratios = floors.ratiosBelow(top);
      double ratio = ratios.applyAsDouble(top);
      // The points from the i-th below the top on add up to at most ratio^i / (1 - ratio) of it.
      double room = logTops[r] - peak - Math.log(1 - ratio) + depth;
      if (!(room > 0)) {
        continue;
      }
      task.check();
      int bottom = (int) Math.max(first(r), top - Math.floor(room / -Math.log(ratio)));
      Run run = new Run(bottom, top, Math.exp(logTops[r] - peak));
      if (mayBreakEarlier(0, r, run, depth)) {
        dependent.add(run);
        continue;
      }
      double term = run.share();
      for (int f = top; f >= bottom; term *= ratios.applyAsDouble(f--)) {
        sum += term;
      }
    }
    return dependent.isEmpty() ? sum : sum + sumBySweeps(dependent);
  }

  /**
   * Whether Chernoff's bound leaves a chance above exp(-depth) that a path through a run's points
   * has broken one of the runs from <= r < to. Given a point, an earlier count is binomial, or
   * hypergeometric and then more concentrated still (Hoeffding).
   */
  private boolean mayBreakEarlier(int from, int to, Run run, double depth) {
    if (from == to) {
      return false;
    }
    double share = floors.share(tops[from], run.top());
    int most = tops[to - 1];
    if (Unit.below(most, run.bottom(), share) < 0
        && Binomial.deviance(most, run.bottom(), share) > depth) {
      return false;
    }
    int middle = (from + to) >>> 1;
    return to - from == 1
        || mayBreakEarlier(middle, to, run, depth)
        || mayBreakEarlier(from, middle, run, depth);
  }

  /** By one sweep, if one rate makes all these points likely enough; or else in halves. */
  private double sumBySweeps(List<Run> runs) {
    Run middle = runs.get(runs.size() / 2);
    double rate = floors.rateThrough((middle.bottom() + middle.top()) >>> 1);
    double heaviest = 1;
    for (Run run : runs) {
      // The unconditioned probabilities are log-concave, so they are least at an end.
      double least =
          Math.min(floors.freePoint(run.bottom(), rate), floors.freePoint(run.top(), rate));
      heaviest = Math.max(heaviest, run.share() / least);
    }
    if (heaviest <= MAX_WEIGHT || runs.size() == 1) {
      return sweep(runs, rate, heaviest);
    }
    double[] sums = new double[2];
    int[] cuts = {0, runs.size() / 2, runs.size()};
    Parallel.forEach(2, true, i -> sums[i] = sumBySweeps(runs.subList(cuts[i], cuts[i + 1])));
    return sums[0] + sums[1];
  }

  private double sweep(List<Run> runs, double rate, double heaviest) {
    double allowed = ERROR * runs.size() / dependent.size();
    double cuts = (double) Sweep.CUTS_PER_CHECKPOINT * tops.length;
    double[] sum = {0};
    floors.sweep(
        rate,
        allowed / (cuts * heaviest) * Sweep.SCALE,
        runs.get(runs.size() - 1).top(),
        firstBreaks -> sum[0] += weighed(firstBreaks, runs, rate));
    return Math.max(0, sum[0]) / Sweep.SCALE;
  }

  /** Turns unconditioned probabilities of first breaks into their terms, and adds those up. */
  private double weighed(Window firstBreaks, List<Run> runs, double rate) {
    double sum = 0;
    int r = Prefix.length(runs.size(), k -> runs.get(k).top() < firstBreaks.from());
    for (; r < runs.size() && runs.get(r).bottom() < firstBreaks.to(); r++) {
      Run run = runs.get(r);
      IntToDoubleFunction ratios = floors.ratiosBelow(run.top());
      IntToDoubleFunction freeRatios = floors.freeRatiosBelow(run.top(), rate);
      double weight = run.share() / floors.freePoint(run.top(), rate);
      for (int f = run.top(); f >= Math.max(run.bottom(), firstBreaks.from()); f--) {
        sum += weight * firstBreaks.at(f);
        weight *= ratios.applyAsDouble(f) / freeRatios.applyAsDouble(f);
      }
    }
    return sum;
  }
}
