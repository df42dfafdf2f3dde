package org.noncross.statistic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Extended;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Task;

/** The statistic M_n of Berk and Jones (1979): the smallest p-value of any one order statistic. */
final class EqualLocalLevels extends ScalarStatistic {
  /** How many terms are evaluated before the others are sifted again. */
  private static final int SAMPLE = 256;

  /** With more indices than this for each candidate, only the candidates' bounds are found. */
  private static final int SCATTERED = 8;

  /** Solving the panels of a curve costs about as much as this many terms. */
  private static final int TERMS_PER_CURVE = 2048;

  @Override
  public String name() {
    return "mn";
  }

  @Override
  public Extended range() {
    return Extended.SMALL;
  }

  @Override
  public boolean hasCostlyTerms() {
    return true;
  }

  /** Minus the logarithm of the term, which tells apart terms that underflow. */
  @Override
  double term(int i, int n, double folded) {
    return -Binomial.logTail(i, n, folded);
  }

  @Override
  double value(double term) {
    return range().ofLog(-term);
  }

  @Override
  Curve curve(double value, int n) {
    return value >= 1 ? i -> Unit.ONE : curveAt(range().log(value), n);
  }

  private static Curve curveAt(double logLocalLevel, int n) {
    return new SolvedCurve(n) {
      @Override
      double solve(int i, double guess) {
        return Binomial.invertTail(i, n, logLocalLevel, guess);
      }

      @Override
      public double logOfTiny(int i) {
        return Binomial.logRootOfFirstTerm(i, n, logLocalLevel);
      }
    };
  }

  @Override
  Extreme extreme(Side side, Scope scope, double[] folded) {
    return extreme(side, scope, Indices.unhidden(side, scope, folded), i -> folded[i - 1]);
  }

  /**
   * A term costs O(sqrt n) but a bound on a curve only O(1). So this evaluates a sample of the
   * candidates, keeps those beyond the curve of the best so far, and repeats.
   */
  @Override
  Extreme extreme(Side side, Scope scope, int[] indices, IntToDoubleFunction pointOf) {
    int n = scope.n();
    Extreme best = new Extreme(Double.NEGATIVE_INFINITY, scope.first(), side, Double.NaN);
    int[] candidates = contenders(side, n, indices, pointOf);
    boolean scattered = candidates.length < scope.count() / SCATTERED;
    while (true) {
      Task.current().check();
      int stride = 1 + candidates.length / (scattered ? TERMS_PER_CURVE : SAMPLE);
      for (int k = 0; k < candidates.length; k += stride) {
        double point = pointOf.applyAsDouble(candidates[k]);
        double term = term(side, candidates[k], n, point);
        if (term > best.value()) {
          best = new Extreme(term, candidates[k], side, point);
        }
      }
      if (stride == 1 || best.value() == Double.POSITIVE_INFINITY) {
        return best.withValue(value(best.value()));
      }
      // A term that rounds to 1 is beaten by whatever does not.
      Curve curve = curveAt(Math.min(-best.value(), -1e-17), n);
      IntToDoubleFunction boundOf = byIndex(curve, side, scope, scattered);
      int kept = 0;
      for (int k = 0; k < candidates.length; k++) {
        double point = pointOf.applyAsDouble(candidates[k]);
        double bound = boundOf.applyAsDouble(candidates[k]);
        boolean beyond = side == Side.GREATER ? Unit.less(point, bound) : Unit.less(bound, point);
        // The double of a tiny bound may have been rounded onto a point that is beyond it.
        if ((beyond || point == bound && Boundary.isTiny(bound)) && k % stride != 0) {
          candidates[kept++] = candidates[k];
        }
      }
      candidates = Arrays.copyOf(candidates, kept);
    }
  }

  /**
   * Drops the indices whose term is below another's by the bounds of {@link #rootDeviance}. All
   * stay if none is known to be extreme, or one is infinite, since many terms may then be equal.
   */
  private static int[] contenders(Side side, int n, int[] indices, IntToDoubleFunction pointOf) {
    double floor = 0;
    int[] kept = new int[indices.length];
    int count = 0;
    for (int i : indices) {
      double point = pointOf.applyAsDouble(i);
      double ceiling = rootDeviance(side, i, n, point, 0, floor);
      if (ceiling == Double.POSITIVE_INFINITY) {
        return indices;
      }
      if (ceiling >= floor) {
        kept[count++] = i;
        floor = Math.max(floor, rootDeviance(side, i, n, point, 1, floor));
      }
    }
    int last = 0;
    for (int k = 0; k < count; k++) {
      kept[last] = kept[k];
      last +=
          rootDeviance(side, kept[k], n, pointOf.applyAsDouble(kept[k]), 0, floor) >= floor ? 1 : 0;
    }
    return floor > 0 ? Arrays.copyOf(kept, last) : indices;
  }

  /**
   * The signed root of twice the deviance, so many ranks toward the milder terms. The normal score
   * of a term lies between those for 0 and 1 (the inequality of Zubkov and Serov).
   *
   * @param floor if it is positive, a root below it may be given as 0
   */
  static double rootDeviance(Side side, int rank, int n, double folded, int milder, double floor) {
    int count = (side == Side.GREATER ? rank : n + 1 - rank) - milder;
    double point = side == Side.GREATER ? folded : Unit.reflect(folded);
    double excess = Unit.below(count, n, point);
    // Most roots are seen to be below the floor without a logarithm: twice the deviance is at most
    // n excess^2 over the smaller of the variances at the two ends.
    double share = Unit.p(point) + excess;
    double variance = Math.min(share * (1 - share), Unit.p(point) * Unit.q(point));
    if (floor > 0 && (excess < 0 || n * excess * excess < 0.99 * floor * floor * variance)) {
      return 0;
    }
    return Math.copySign(Math.sqrt(2 * Binomial.deviance(count, n, point)), excess);
  }

  private static IntToDoubleFunction byIndex(
      Curve curve, Side side, Scope scope, boolean scattered) {
    if (!scattered) {
      double[] bounds = curve.bounds(side, scope);
      return i -> bounds[i - scope.first()];
    }
    IntToDoubleFunction lower = curve.onDemand();
    return side == Side.GREATER ? lower : i -> Unit.reflect(lower.applyAsDouble(scope.n() + 1 - i));
  }

  /** Each doubling of the odds adds about z^2 / 4 effectively independent terms. */
  @Override
  public double roughLogPvalue(double value, Scope scope) {
    if (value >= 1 || value == Double.NEGATIVE_INFINITY) {
      return value * Double.POSITIVE_INFINITY;
    }
    double log = range().log(value);
    double cloglog = value > 1e-17 ? Math.log(-Math.log1p(-value)) : log;
    double terms =
        1 + (Indices.evenInLogit(scope).length - 1) * 0.4 * (Math.log1p(Math.exp(log)) - log);
    return cloglog
        + Math.log(scope.sides().size() * scope.count() / (1 + (scope.count() - 1) / terms));
  }
}
