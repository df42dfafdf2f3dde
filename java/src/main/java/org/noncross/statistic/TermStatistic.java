package org.noncross.statistic;

import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.noncross.engine.Problem;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/**
 * A statistic that is the most extreme of one term for each index and side, so that a value of it
 * stands for bounds on the order statistics.
 */
public abstract class TermStatistic extends TestStatistic {
  TermStatistic() {}

  /** The most extreme term of one side, given the points of the sorted sample. */
  abstract Extreme extreme(Side side, Scope scope, double[] folded);

  /** The term of each index at the point that goes with it. */
  public abstract double[] terms(Side side, int n, int[] indices, double[] folded);

  /**
   * For each index of a scope, the point at and beyond which its term is at least as extreme as the
   * finite value.
   */
  public abstract double[] bounds(Side side, double value, Scope scope);

  /**
   * The bounds for an observed value. They may use the digits of its point, which the value has
   * lost.
   */
  public double[] bounds(Side side, Extreme observed, Scope scope) {
    return bounds(side, observed.value(), scope);
  }

  /**
   * Whether the bounds of a side, taken from its own end, never fall before its last index. Then
   * {@link #boundsOnDemand} serves, and a search need not look at all of them.
   */
  public boolean hasMonotoneBounds() {
    return false;
  }

  /**
   * The {@link #bounds} of a statistic that {@link #hasMonotoneBounds}, one at a time and by
   * position from the side's own end. Those of "less" are the lower bounds of the reflected sample.
   */
  public IntToDoubleFunction boundsOnDemand(Side side, double value, Scope scope) {
    throw new UnsupportedOperationException();
  }

  /** The same for a value that was observed. */
  public IntToDoubleFunction boundsOnDemand(Side side, Extreme observed, Scope scope) {
    return boundsOnDemand(side, observed.value(), scope);
  }

  /**
   * The logarithms of those {@link #bounds} that are so near their end that they may have
   * underflowed, by position from that end; null if the doubles are all that is known.
   */
  public IntToDoubleFunction logsOfTiny(Side side, double value, Scope scope) {
    return null;
  }

  /** The logarithms of the tiny bounds for a value that was observed. */
  public IntToDoubleFunction logsOfTiny(Side side, Extreme observed, Scope scope) {
    return logsOfTiny(side, observed.value(), scope);
  }

  /**
   * For a few indices, minus the logarithm of Chernoff's bound on the chance that the term reaches
   * the value. It goes on with the opposite sign where that is the likelier outcome.
   */
  abstract double[] deviances(Side side, double value, int n, int[] indices);

  @Override
  public TermStatistic onAtoms() {
    return this;
  }

  @Override
  public boolean hasBand() {
    return true;
  }

  /** Whether a term costs so much more than a bound that terms are worth sifting by bounds. */
  public boolean hasCostlyTerms() {
    return false;
  }

  /**
   * The terms of "less" rise with p, but may also reach the value at every p up to some point. This
   * is that point, or NaN.
   */
  public double lessAlsoReachesUpTo(double value) {
    return Double.NaN;
  }

  /** A more extreme value that {@link #bounds} no longer takes for this one. */
  public double past(double value) {
    return range().direction() * Math.nextUp(range().direction() * value);
  }

  /** Where only the smallest points are given, the other terms are left out. */
  @Override
  public final Extreme observe(Scope scope, double[] at, double[] before) {
    return mostExtreme(
        scope,
        at.length,
        (side, given) -> extreme(side, given, side == Side.GREATER ? at : before));
  }

  /** The most extreme of the sides' extremes, among the first few points. */
  final Extreme mostExtreme(Scope scope, int points, BiFunction<Side, Scope, Extreme> ofSide) {
    int direction = range().direction();
    if (points < scope.first()) {
      double least = direction > 0 ? Double.NEGATIVE_INFINITY : 1;
      return new Extreme(least, 0, scope.sides().get(0), Double.NaN);
    }
    Scope given = scope.upTo(points);
    Extreme best = null;
    for (Side side : scope.sides()) {
      Extreme extreme = ofSide.apply(side, given);
      if (best == null || direction * extreme.value() > direction * best.value()) {
        best = extreme;
      }
    }
    return best;
  }

  /** The samples that are less extreme than the value. */
  public Acceptance acceptance(double value, Scope scope) {
    return Double.isInfinite(value)
        ? Acceptance.all(scope.n(), range().direction() * value > 0)
        : finiteAcceptance(value, scope);
  }

  /** The samples that are less extreme than one that was observed. */
  public Acceptance acceptance(Extreme observed, Scope scope) {
    return acceptance(observed.value(), scope);
  }

  Acceptance finiteAcceptance(double value, Scope scope) {
    return Acceptance.of(
        scope,
        scope.has(Side.GREATER) ? bounds(Side.GREATER, value, scope) : null,
        scope.has(Side.LESS) ? bounds(Side.LESS, value, scope) : null);
  }

  @Override
  public Problem problem(double value, Scope scope) {
    return acceptance(value, scope).problem();
  }

  @Override
  public Problem problem(Extreme observed, Scope scope) {
    return acceptance(observed, scope).problem();
  }

  /** The sum of Chernoff's bounds at a few indices. */
  @Override
  public double roughLogPvalue(double value, Scope scope) {
    int[] indices = Indices.evenInLogit(scope);
    double sum = 0;
    double largest = Double.NEGATIVE_INFINITY;
    for (Side side : scope.sides()) {
      for (double deviance : deviances(side, value, scope.n(), indices)) {
        if (-deviance > largest) {
          sum = sum * Math.exp(largest + deviance) + 1;
          largest = -deviance;
        } else if (Double.isFinite(deviance)) {
          sum += Math.exp(-deviance - largest);
        }
      }
    }
    return largest + Math.log(0.25 * sum);
  }

  /** One of the {@link #deviances}, for a lower bound. */
  static double deviance(int i, int n, double folded) {
    return Math.copySign(Binomial.deviance(i, n, folded), Unit.below(i, n, folded));
  }
}
