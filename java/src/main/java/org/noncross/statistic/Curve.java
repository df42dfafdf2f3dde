package org.noncross.statistic;

import java.util.function.IntToDoubleFunction;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;

/** Folded lower bounds as a function of the index. */
interface Curve {
  /** The bound of index i, counted from 1. */
  double at(int i);

  /** The logarithm of a bound that is tiny ({@link Boundary}). */
  default double logOfTiny(int i) {
    return Math.log(at(i));
  }

  /** The same bounds, for one thread that asks for many scattered indices. */
  default IntToDoubleFunction onDemand() {
    return this::at;
  }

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
    return side == Side.GREATER
        ? range(scope.first(), scope.last())
        : Unit.reflectAll(range(scope.n() + 1 - scope.last(), scope.n() + 1 - scope.first()));
  }

  /** One side of the band, which is free if the scope lacks it. */
  default Boundary boundary(Side side, Scope scope) {
    int n = scope.n();
    if (!scope.has(side)) {
      return side == Side.GREATER ? Boundary.freeBelow(n) : Boundary.freeAbove(n);
    }
    int first = scope.firstOf(side);
    double[] bounds = range(first, first + scope.count() - 1);
    Boundary lower = Boundary.lower(n, first - 1, bounds, k -> logOfTiny(first + k));
    return side == Side.GREATER ? lower : lower.reflected();
  }

  /** The band that this curve and its reflection make. */
  default Acceptance acceptance(Scope scope) {
    Boundary lower = boundary(Side.GREATER, scope);
    Boundary upper = scope.isSymmetric() ? lower.reflected() : boundary(Side.LESS, scope);
    return new Acceptance(lower, upper, 0, scope.last());
  }
}
