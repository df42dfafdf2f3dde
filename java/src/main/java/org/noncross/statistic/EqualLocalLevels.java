package org.noncross.statistic;

import java.util.Arrays;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/** The statistic M_n of Berk and Jones (1979): the smallest p-value of any one order statistic. */
final class EqualLocalLevels extends ScalarStatistic {
  /** How many terms are evaluated before the others are sifted again. */
  private static final int SAMPLE = 256;

  @Override
  public String name() {
    return "mn";
  }

  @Override
  public int direction() {
    return -1;
  }

  /** Minus the logarithm of the term, which tells apart terms that underflow. */
  @Override
  double term(int i, int n, double p) {
    return -Binomial.logTail(i, n, p);
  }

  @Override
  Curve curve(double value, int n) {
    if (value <= 0 || value >= 1) {
      return i -> value <= 0 ? Unit.ZERO : Unit.ONE;
    }
    return curveAt(Math.log(value), n);
  }

  private static Curve curveAt(double level, int n) {
    return new SolvedCurve(n) {
      @Override
      double solve(int i, double guess) {
        double bound = Binomial.invertTail(i, n, level, guess);
        return bound == 0 && !Unit.nearOne(bound) ? Double.MIN_VALUE : bound;
      }
    };
  }

  /**
   * A term costs O(sqrt n) but a whole curve only O(n). So this evaluates a sample of the
   * candidates, keeps those beyond the curve of the best so far, and repeats.
   */
  @Override
  Extreme extreme(Side side, Scope scope, double[] p) {
    int n = scope.n();
    Extreme best = new Extreme(Double.NEGATIVE_INFINITY, scope.first(), side);
    int[] candidates = Indices.all(scope);
    while (true) {
      int stride = 1 + candidates.length / SAMPLE;
      for (int k = 0; k < candidates.length; k += stride) {
        double term = term(side, candidates[k], n, p[candidates[k] - 1]);
        if (term > best.value()) {
          best = new Extreme(term, candidates[k], side);
        }
      }
      if (stride == 1 || best.value() == Double.POSITIVE_INFINITY) {
        return new Extreme(Math.exp(-best.value()), best.index(), side);
      }
      // A term that rounds to 1 is beaten by whatever does not.
      double[] bounds = curveAt(Math.min(-best.value(), -1e-17), n).bounds(side, scope);
      int kept = 0;
      for (int k = 0; k < candidates.length; k++) {
        double point = p[candidates[k] - 1];
        double bound = bounds[candidates[k] - scope.first()];
        boolean beyond = side == Side.GREATER ? Unit.less(point, bound) : Unit.less(bound, point);
        if (beyond && k % stride != 0) {
          candidates[kept++] = candidates[k];
        }
      }
      candidates = Arrays.copyOf(candidates, kept);
    }
  }

  /** Each doubling of the odds adds about z^2 / 4 effectively independent terms. */
  @Override
  double roughLogPvalue(double value, Scope scope) {
    if (value <= 0 || value >= 1) {
      return value <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double level = Math.log(-Math.log1p(-value));
    double terms = 1 + (Indices.evenInLogit(scope).length - 1) * 0.4 * Math.log1p(1 / value);
    return level
        + Math.log(scope.sides().size() * scope.count() / (1 + (scope.count() - 1) / terms));
  }
}
