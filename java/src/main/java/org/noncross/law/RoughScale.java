package org.noncross.law;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.noncross.numeric.Ordinals;

/**
 * {@link Tails#roughLogPvalue} and its inverse, for values that are turned so that large ones are
 * extreme. Every evaluation is kept, to bracket the later ones.
 */
final class RoughScale {
  private static final int MAX_EVALUATIONS = 10_000;

  private final Tails tails;
  private final TreeMap<Double, Double> known = new TreeMap<>();

  RoughScale(Tails tails) {
    this.tails = tails;
    known.put(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    known.put(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  double levelOf(double value) {
    Double level = known.get(value);
    if (level == null) {
      level = tails.roughLogPvalue(tails.range().direction() * value);
      known.put(value, level);
    }
    return level;
  }

  /** The value at which the scale falls through this level; NaN for a level that is not finite. */
  double valueAt(double level) {
    if (!Double.isFinite(level)) {
      return Double.NaN;
    }
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, Double> entry : known.entrySet()) {
      if (!(entry.getValue() > level)) {
        high = entry.getKey();
        break;
      }
      low = entry.getKey();
    }
    while (!Ordinals.adjacent(low, high)) {
      double size = Math.min(Math.abs(low), Math.abs(high));
      if (high - low <= size && Double.isFinite(levelOf(low) - levelOf(high))) {
        return new BrentSolver(2e-16, 0, 1e-13)
            .solve(MAX_EVALUATIONS, value -> levelOf(value) - level, low, high);
      }
      double middle = Ordinals.split(low, high);
      if (levelOf(middle) > level) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.isFinite(levelOf(low)) ? low : high;
  }
}
