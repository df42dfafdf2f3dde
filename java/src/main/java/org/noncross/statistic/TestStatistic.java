package org.noncross.statistic;

import java.util.List;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/**
 * A statistic of the Kolmogorov-Smirnov family, in both directions: data to value, and value to
 * bounds. Indices count from 1, and every p and bound is a folded point ({@link Unit}).
 */
public abstract class TestStatistic {
  TestStatistic() {}

  /** The name that users know it by. */
  public abstract String name();

  /** The name of the one option that it takes, or null. */
  String option() {
    return null;
  }

  /** The same statistic with this value of its option, which it checks. */
  TestStatistic withOption(double value) {
    return this;
  }

  /** The most extreme term of one side, given p for the whole sorted sample. */
  abstract Extreme extreme(Side side, Scope scope, double[] p);

  /**
   * For each index, the point at and beyond which its term is at least as extreme as the finite
   * value.
   */
  abstract double[] bounds(Side side, double value, int n, int[] indices);

  /** As above, for all the indices of a scope. */
  abstract double[] bounds(Side side, double value, Scope scope);

  /** The sides to test, given those that were asked for or null. */
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    return asked == null ? Scope.BOTH : asked;
  }

  /** 1 if large values are extreme, -1 if small ones are. */
  public int direction() {
    return 1;
  }

  /** Whether {@link #acceptance} is a plain band. */
  public boolean hasBand() {
    return true;
  }

  /**
   * The largest value whose p-value still includes an atom of the statistic, if that is in [low,
   * high) and few others are; else NaN.
   */
  double atomWithin(double low, double high, Scope scope) {
    return Double.NaN;
  }

  /** The statistic of a sorted sample, from its cdf at each point and just before it. */
  public final Extreme observe(Scope scope, double[] at, double[] before) {
    Extreme best = null;
    for (Side side : scope.sides()) {
      Extreme extreme = extreme(side, scope, side == Side.GREATER ? at : before);
      if (best == null || direction() * extreme.value() > direction() * best.value()) {
        best = extreme;
      }
    }
    return best;
  }

  /** The samples that are less extreme than the value. */
  public final Acceptance acceptance(double value, Scope scope) {
    return Double.isInfinite(value)
        ? Acceptance.all(scope.n(), direction() * value > 0)
        : finiteAcceptance(value, scope);
  }

  /** The samples that are less extreme than one that was observed, with its p. */
  public Acceptance acceptance(Extreme observed, Scope scope, double[] p) {
    return acceptance(observed.value(), scope);
  }

  Acceptance finiteAcceptance(double value, Scope scope) {
    return Acceptance.of(
        scope,
        scope.has(Side.GREATER) ? bounds(Side.GREATER, value, scope) : null,
        scope.has(Side.LESS) ? bounds(Side.LESS, value, scope) : null);
  }

  /**
   * A cheap, monotone likeness of the logarithm of the p-value, which steers the search for a
   * threshold: the sum of Chernoff's bounds at a few indices, each continued past its mean.
   */
  double roughLogPvalue(double value, Scope scope) {
    int n = scope.n();
    int[] indices = Indices.evenInLogit(scope);
    double sum = 0;
    double largest = Double.NEGATIVE_INFINITY;
    for (Side side : scope.sides()) {
      double[] bounds = bounds(side, value, n, indices);
      for (int k = 0; k < indices.length; k++) {
        int i = side == Side.GREATER ? indices[k] : n + 1 - indices[k];
        double bound = side == Side.GREATER ? bounds[k] : Unit.reflect(bounds[k]);
        double term = -Math.copySign(Binomial.deviance(i, n, bound), Unit.below(i, n, bound));
        if (term > largest) {
          sum = sum * Math.exp(largest - term) + 1;
          largest = term;
        } else if (Double.isFinite(term)) {
          sum += Math.exp(term - largest);
        }
      }
    }
    return largest + Math.log(0.25 * sum);
  }
}
