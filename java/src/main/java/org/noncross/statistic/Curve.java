package org.noncross.statistic;

import org.noncross.numeric.Unit;

/** Folded lower bounds as a function of the index. */
interface Curve {
  /** The bound of index i, counted from 1. */
  double at(int i);

  /** The bounds of indices first to last. */
  default double[] range(int first, int last) {
    double[] bounds = new double[last - first + 1];
    for (int k = 0; k < bounds.length; k++) {
      bounds[k] = at(first + k);
    }
    return bounds;
  }

  /** The bounds of a scope: the curve itself for "greater", and its reflection for "less". */
  default double[] bounds(Side side, Scope scope) {
    if (side == Side.GREATER) {
      return range(scope.first(), scope.last());
    }
    double[] bounds = range(scope.n() + 1 - scope.last(), scope.n() + 1 - scope.first());
    for (int low = 0, high = bounds.length - 1; low <= high; low++, high--) {
      double swapped = bounds[low];
      bounds[low] = Unit.reflect(bounds[high]);
      bounds[high] = Unit.reflect(swapped);
    }
    return bounds;
  }

  /** The band that this curve and its reflection make. */
  default Acceptance acceptance(Scope scope) {
    double[] lower = scope.has(Side.GREATER) ? bounds(Side.GREATER, scope) : null;
    if (scope.isSymmetric()) {
      return Acceptance.symmetric(scope, lower);
    }
    return Acceptance.of(scope, lower, scope.has(Side.LESS) ? bounds(Side.LESS, scope) : null);
  }
}
