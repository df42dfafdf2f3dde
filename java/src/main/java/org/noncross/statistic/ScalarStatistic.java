package org.noncross.statistic;

import java.util.function.IntToDoubleFunction;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;

/**
 * A statistic that is given by one term and its inverse. Both are stated for the side "greater".
 * The side "less" is the same statistic of the reflected sample, unless a subclass says otherwise.
 */
abstract class ScalarStatistic extends TermStatistic {
  /** The i-th term, which falls as the point grows; -Inf for a term that is left out. */
  abstract double term(int i, int n, double folded);

  /** The inverse of the terms at one finite value. */
  abstract Curve curve(double value, int n);

  double term(Side side, int i, int n, double folded) {
    return side == Side.GREATER ? term(i, n, folded) : term(n + 1 - i, n, Unit.reflect(folded));
  }

  /** The value of the statistic for a term, where terms are compared on another scale. */
  double value(double term) {
    return term;
  }

  /** The lower bounds of one side: for "less", those of the reflected sample. */
  Curve curve(Side side, double value, int n) {
    return curve(value, n);
  }

  /** The lower bounds of one side, for a finite value that was observed. */
  Curve curve(Side side, Extreme observed, int n) {
    return curve(side, observed.value(), n);
  }

  @Override
  Extreme extreme(Side side, Scope scope, double[] folded) {
    double largest = Double.NEGATIVE_INFINITY;
    int index = 0;
    int i = Indices.firstUnhidden(side, scope, folded, scope.first());
    for (; i <= scope.last(); i = Indices.firstUnhidden(side, scope, folded, i + 1)) {
      double term = term(side, i, scope.n(), folded[i - 1]);
      if (term > largest) {
        largest = term;
        index = i;
      }
    }
    return new Extreme(largest, index, side, index == 0 ? Double.NaN : folded[index - 1]);
  }

  /** Of equal points only the outermost can have the most extreme term. */
  @Override
  public final Extreme observe(Scope scope, double[] at, double[] before, int[] cumulative) {
    return mostExtreme(
        scope,
        cumulative[at.length - 1],
        (side, given) -> {
          double[] rows = side == Side.GREATER ? at : before;
          IntToDoubleFunction point = i -> rows[Prefix.length(rows.length, r -> cumulative[r] < i)];
          return extreme(side, given, Indices.unhidden(side, given, rows, cumulative), point);
        });
  }

  /** The most extreme term of one side among some ascending indices, given the point of each. */
  Extreme extreme(Side side, Scope scope, int[] indices, IntToDoubleFunction point) {
    Extreme best = new Extreme(Double.NEGATIVE_INFINITY, 0, side, Double.NaN);
    for (int i : indices) {
      double folded = point.applyAsDouble(i);
      double term = term(side, i, scope.n(), folded);
      best = term > best.value() ? new Extreme(term, i, side, folded) : best;
    }
    return best;
  }

  @Override
  public final double[] terms(Side side, int n, int[] indices, double[] folded) {
    double[] terms = new double[indices.length];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = value(term(side, indices[k], n, folded[k]));
    }
    return terms;
  }

  @Override
  final double[] deviances(Side side, double value, int n, int[] indices) {
    Curve curve = curve(side, value, n);
    double[] deviances = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      int i = side == Side.GREATER ? indices[k] : n + 1 - indices[k];
      double bound = curve.at(i);
      boolean tiny = bound > 0 && bound < Boundary.TINY;
      deviances[k] =
          deviance(i, n, bound) + (tiny ? i * (Math.log(bound) - curve.logOfTiny(i)) : 0);
    }
    return deviances;
  }

  @Override
  public final double[] bounds(Side side, double value, Scope scope) {
    return curve(side, value, scope.n()).bounds(side, scope);
  }

  @Override
  public final double[] bounds(Side side, Extreme observed, Scope scope) {
    return curve(side, observed, scope.n()).bounds(side, scope);
  }

  @Override
  public final boolean hasMonotoneBounds() {
    return true;
  }

  @Override
  public final IntToDoubleFunction boundsOnDemand(Side side, double value, Scope scope) {
    return byPosition(curve(side, value, scope.n()).onDemand(), side, scope);
  }

  @Override
  public final IntToDoubleFunction boundsOnDemand(Side side, Extreme observed, Scope scope) {
    return byPosition(curve(side, observed, scope.n()).onDemand(), side, scope);
  }

  @Override
  public final IntToDoubleFunction logsOfTiny(Side side, double value, Scope scope) {
    return byPosition(curve(side, value, scope.n())::logOfTiny, side, scope);
  }

  @Override
  public final IntToDoubleFunction logsOfTiny(Side side, Extreme observed, Scope scope) {
    return byPosition(curve(side, observed, scope.n())::logOfTiny, side, scope);
  }

  private static IntToDoubleFunction byPosition(
      IntToDoubleFunction byIndex, Side side, Scope scope) {
    int first = scope.firstOf(side);
    return k -> byIndex.applyAsDouble(first + k);
  }

  @Override
  public Acceptance acceptance(Extreme observed, Scope scope) {
    return Double.isFinite(observed.value())
        ? curve(Side.GREATER, observed, scope.n()).acceptance(scope)
        : acceptance(observed.value(), scope);
  }

  @Override
  Acceptance finiteAcceptance(double value, Scope scope) {
    return curve(value, scope.n()).acceptance(scope);
  }
}
