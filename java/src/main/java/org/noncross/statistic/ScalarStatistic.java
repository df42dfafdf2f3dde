package org.noncross.statistic;

import org.noncross.numeric.Unit;

/**
 * A statistic that is given by one term and its inverse. Both are stated for the side "greater".
 * The side "less" is the same statistic of the reflected sample, unless a subclass says otherwise.
 */
abstract class ScalarStatistic extends TestStatistic {
  /** The i-th term, which gets less extreme as p grows; -Inf for a term that is left out. */
  abstract double term(int i, int n, double p);

  /** The inverse of the terms at one finite value. */
  abstract Curve curve(double value, int n);

  double term(Side side, int i, int n, double p) {
    return side == Side.GREATER ? term(i, n, p) : term(n + 1 - i, n, Unit.reflect(p));
  }

  /** The lower bounds of one side: for "less", those of the reflected sample. */
  Curve curve(Side side, double value, int n) {
    return curve(value, n);
  }

  /** Whether the two sides share their curve. */
  boolean isMirrored() {
    return true;
  }

  @Override
  Extreme extreme(Side side, Scope scope, double[] p) {
    double largest = Double.NEGATIVE_INFINITY;
    int index = 0;
    for (int i = scope.first(); i <= scope.last(); i++) {
      double term = term(side, i, scope.n(), p[i - 1]);
      if (term > largest) {
        largest = term;
        index = i;
      }
    }
    return new Extreme(largest, index, side);
  }

  @Override
  final double[] bounds(Side side, double value, int n, int[] indices) {
    Curve curve = curve(side, value, n);
    double[] bounds = new double[indices.length];
    for (int k = 0; k < bounds.length; k++) {
      bounds[k] =
          side == Side.GREATER ? curve.at(indices[k]) : Unit.reflect(curve.at(n + 1 - indices[k]));
    }
    return bounds;
  }

  @Override
  final double[] bounds(Side side, double value, Scope scope) {
    return curve(side, value, scope.n()).bounds(side, scope);
  }

  @Override
  Acceptance finiteAcceptance(double value, Scope scope) {
    return isMirrored()
        ? curve(value, scope.n()).acceptance(scope)
        : super.finiteAcceptance(value, scope);
  }
}
