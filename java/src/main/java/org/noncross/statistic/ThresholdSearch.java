package org.noncross.statistic;

import java.util.ArrayList;
import java.util.List;
import org.noncross.engine.Outcome;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Ordinals;
import org.noncross.runtime.Task;

/**
 * Finds the value of a statistic that has a given p-value.
 *
 * <p>The search works on ln(-ln(1 - p)), which is ln p for small p and keeps its digits near 1.
 * That is close to a straight line in the statistic's {@link RoughScale}, so inverse quadratic
 * interpolation on that scale converges in a few runs of the engine. A bracket guards every step,
 * and is bisected when interpolation stalls. Values are turned so that large ones are extreme.
 */
public final class ThresholdSearch {
  /** On the smaller of p and 1 - p; the engine's own error comes on top. */
  private static final double ACCURACY = 2e-10;

  /** The share of the remaining progress that one run of the engine stands for. */
  private static final double SHARE_OF_RUN = 0.25;

  private final TestStatistic statistic;
  private final Scope scope;
  private final double alpha;
  private final RoughScale scale;

  /** The runs with a usable p-value, nearest to alpha first. */
  private final List<Run> nearest = new ArrayList<>();

  private Run low = new Run(Double.NEGATIVE_INFINITY, 1, Double.POSITIVE_INFINITY);
  private Run high = new Run(Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY);
  private int runs;

  /** A run of the engine; miss is the transformed p-value less the transformed alpha. */
  private record Run(double value, double pvalue, double miss) {}

  /** The threshold, and how many times the engine ran. */
  public record Found(double value, int runs) {}

  private ThresholdSearch(TestStatistic statistic, Scope scope, double alpha) {
    this.statistic = statistic;
    this.scope = scope;
    this.alpha = alpha;
    scale = new RoughScale(statistic, scope);
  }

  /** Where an atom skips alpha, finds the least extreme double whose p-value is below it. */
  public static Found find(TestStatistic statistic, Scope scope, double alpha) {
    ThresholdSearch search = new ThresholdSearch(statistic, scope, alpha);
    double value = statistic.direction() * search.converge();
    return new Found(value == 0 ? 0 : value, search.runs);
  }

  private double converge() {
    double best = Double.POSITIVE_INFINITY;
    int stalled = 0;
    while (!Ordinals.adjacent(low.value(), high.value())) {
      double atom = statistic.atomWithin(low.value(), high.value(), scope);
      double value = stalled < 2 ? interpolated() : Double.NaN;
      if (!Double.isNaN(atom) && (stalled > 0 || Double.isNaN(value) || runs >= 3)) {
        value = atom == low.value() ? Math.nextUp(atom) : atom;
      } else if (Double.isNaN(value)) {
        value = Ordinals.split(low.value(), high.value());
        stalled = 0;
      }
      double miss = Math.abs(run(inside(value)).miss());
      // Near 1, 1 - p moves by -ln(1 - p) times the miss.
      if (miss * Math.max(1, -Elementary.log1p(-alpha)) <= ACCURACY) {
        return polished();
      }
      stalled = miss < best / 2 ? 0 : stalled + 1;
      best = Math.min(best, miss);
    }
    boolean atAtom = !Double.isNaN(statistic.atomWithin(low.value(), high.value(), scope));
    boolean lowIsNearer = low.pvalue() - alpha < alpha - high.pvalue();
    boolean jumps = low.miss() - high.miss() > 1e-3 || statistic instanceof Custom;
    return lowIsNearer && !atAtom && !jumps ? low.value() : high.value();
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
    boolean local = Math.abs(other.miss()) < 0.01 && Math.abs(other.miss()) > 10 * Math.abs(miss);
    double atom = statistic.atomWithin(Math.min(found, value), Math.max(found, value), scope);
    return local && Double.isNaN(atom) && value > low.value() && value < high.value()
        ? value
        : found;
  }

  /** The next value by interpolation, or NaN if that leaves the bracket. */
  private double interpolated() {
    if (nearest.isEmpty()) {
      return runs > 0 ? Double.NaN : scale.valueAt(Math.min(transformed(alpha), 0.5));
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
    boolean small = alpha <= 0.5;
    Outcome outcome =
        Task.current()
            .part(SHARE_OF_RUN * Math.pow(1 - SHARE_OF_RUN, runs++))
            .run(
                () ->
                    statistic
                        .acceptance(statistic.direction() * value, scope)
                        .problem()
                        .outcome(small));
    double level =
        outcome.crossing() <= 0.5
            ? transformed(outcome.crossing())
            : Math.log(-Math.log(outcome.staying()));
    Run run = new Run(value, outcome.crossing(), level - transformed(alpha));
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

  private static double transformed(double p) {
    return Math.log(-Elementary.log1p(-p));
  }
}
