package org.noncross.statistic;

import org.noncross.numeric.Extended;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** The largest relative deviation of the eCDF over t >= tmin (Renyi 1953). */
final class Renyi extends ScalarStatistic {
  /** A value within this of an atom, relative to 1 + the atom, is that atom. */
  private static final double SAME_ATOM = 1e-13;

  /** The search for a threshold tries the atoms once its bracket holds no more than this many. */
  private static final int FEW_ATOMS = 8;

  private final double tmin;
  private final double start;

  /** The terms of "less" count after this point. */
  private final double startOfLess;

  Renyi(double tmin) {
    this(tmin, tmin);
  }

  private Renyi(double tmin, double startOfLess) {
    this.tmin = tmin;
    start = Unit.fold(tmin);
    this.startOfLess = Unit.fold(startOfLess);
  }

  @Override
  public String name() {
    return "renyi";
  }

  @Override
  public String option() {
    return "tmin";
  }

  @Override
  public TestStatistic withOption(double value) {
    if (!(value >= 0 && value < 1)) {
      throw new BadInput("tmin", "must be in [0, 1), not " + BadInput.show(value));
    }
    return new Renyi(Math.abs(value));
  }

  /** The terms of "less" jump at tmin, so a value of the cdf must not pass it by rounding. */
  @Override
  public TermStatistic onAtoms() {
    return new Renyi(tmin, tmin + Math.max(Double.MIN_NORMAL, 8 * Rounding.CDF_ALONE.at(start)));
  }

  @Override
  public Extended range() {
    return Extended.LARGE;
  }

  @Override
  double term(int i, int n, double folded) {
    double t = Unit.less(folded, start) ? start : folded;
    double ratio = Unit.below(i, n, t) / Unit.p(t);
    return extended(ratio, i, n, t);
  }

  /** The extended form of a ratio of about i / (n t), which may have overflowed. */
  private double extended(double ratio, int i, int n, double t) {
    return ratio < Double.POSITIVE_INFINITY
        ? range().of(ratio)
        : range().ofLog(Math.log((double) i / n) - Math.log(t));
  }

  @Override
  double term(Side side, int i, int n, double folded) {
    if (side == Side.GREATER) {
      return term(i, n, folded);
    }
    return Unit.less(startOfLess, folded) ? -Unit.below(i - 1, n, folded) / Unit.p(folded) : 0;
  }

  @Override
  Curve curve(double value, int n) {
    double ratio = 1 + Extended.LARGE.plain(value);
    return new Curve() {
      @Override
      public double at(int i) {
        if (value > atomEdge(i, n)) {
          return Unit.ZERO;
        }
        double p = Math.max((double) i / n / ratio, Double.MIN_VALUE);
        return value <= -1 ? Unit.ONE : Unit.fold(p, ((double) (n - i) / n + value) / ratio);
      }

      @Override
      public double logOfTiny(int i) {
        return Math.log((double) i / n) - Extended.LARGE.log(value);
      }
    };
  }

  @Override
  Curve curve(Side side, double value, int n) {
    if (side == Side.GREATER) {
      return curve(value, n);
    }
    double high = n * Math.max(value, -1e200);
    double low = Math.fma(n, Math.max(value, -1e200), -high);
    return reflectedIndex -> {
      int before = n - reflectedIndex;
      if (value > 1 || value == 1 && before > 0) {
        return Unit.ZERO;
      }
      double scale = n * (1 - value);
      double edge = before == 0 ? 0 : Unit.fold(before / scale, (n - before - high - low) / scale);
      return Unit.reflect(Unit.less(edge, startOfLess) ? startOfLess : edge);
    };
  }

  /**
   * The terms of "less" have a largest value, near which only the observed point has the digits.
   * The bounds lie on the line from the origin through that point.
   */
  @Override
  Curve curve(Side side, Extreme observed, int n) {
    double point = observed.folded();
    int observedBefore = observed.index() - 1;
    if (side == Side.GREATER
        || observed.side() == Side.GREATER
        || !(observed.value() > 0)
        || observedBefore == 0) {
      return curve(side, observed.value(), n);
    }
    return reflectedIndex -> {
      int before = n - reflectedIndex;
      double ratio = (double) before / observedBefore;
      double rest = (double) (observedBefore - before) / observedBefore + ratio * Unit.q(point);
      double edge = Unit.fold(ratio * Unit.p(point), rest);
      return Unit.reflect(Unit.less(edge, startOfLess) ? startOfLess : edge);
    };
  }

  @Override
  public Acceptance acceptance(Extreme observed, Scope scope) {
    if (observed.side() == Side.GREATER || !(observed.value() > 0)) {
      return acceptance(observed.value(), scope);
    }
    int n = scope.n();
    return band(curve(Side.GREATER, observed, n), curve(Side.LESS, observed, n), scope);
  }

  /** The two sides are no mirror images, so each has its own curve. */
  private static Acceptance band(Curve greater, Curve less, Scope scope) {
    return new Acceptance(
        greater.boundary(Side.GREATER, scope), less.boundary(Side.LESS, scope), 0, scope.last());
  }

  /** A point up to tmin has the term 0. */
  @Override
  public double lessAlsoReachesUpTo(double value) {
    return value > 0 ? Double.NaN : startOfLess;
  }

  @Override
  Acceptance finiteAcceptance(double value, Scope scope) {
    if (value > 0 || !scope.has(Side.LESS)) {
      return band(curve(value, scope.n()), curve(Side.LESS, value, scope.n()), scope);
    }
    double[] lower =
        scope.has(Side.GREATER) ? bounds(Side.GREATER, value, scope) : new double[scope.count()];
    lower[0] = Unit.less(lower[0], start) ? start : lower[0];
    return Acceptance.of(scope, lower, bounds(Side.LESS, value, scope));
  }

  @Override
  public double past(double value) {
    return value + 2 * SAME_ATOM * Math.max(1, 1 + value);
  }

  /** The largest value that counts as the atom i / (n tmin) - 1, which is term i at p <= tmin. */
  private double atomEdge(int i, int n) {
    double ratio = (double) i / n / tmin;
    return extended(ratio - 1 + SAME_ATOM * Math.max(ratio, 1), i, n, tmin);
  }

  @Override
  public double atomWithin(double low, double high, Scope scope) {
    int n = scope.n();
    if (scope.has(Side.LESS) && low <= 1 && high > 1 && (tmin == 0 || high - low < 0.5)) {
      return 1;
    }
    if (scope.has(Side.LESS) && low <= 0 && high > 0 && high < 0.01) {
      return 0;
    }
    if (!scope.has(Side.GREATER) || tmin == 0) {
      return Double.NaN;
    }
    int from = (int) Math.max(scope.first(), Math.min(n, n * tmin * (1 + low) - 1));
    int to = (int) Math.min(scope.last(), n * tmin * (1 + high) + 1);
    while (from <= to && atomEdge(from, n) < low) {
      from++;
    }
    while (from <= to && atomEdge(to, n) >= high) {
      to--;
    }
    return from <= to && to - from < FEW_ATOMS ? atomEdge((from + to) >>> 1, n) : Double.NaN;
  }

  /** Chernoff's bound, smoothed over the steps that it would take as each index meets tmin. */
  @Override
  public double roughLogPvalue(double value, Scope scope) {
    int first = (int) Math.ceil(scope.n() * tmin * Math.max(0, 1 + value));
    boolean reachable = first > scope.first() && first <= scope.last();
    if (!reachable || !scope.has(Side.GREATER)) {
      return super.roughLogPvalue(value, scope);
    }
    // Chernoff's bound at tmin, where the boundary is nearest.
    double mean = scope.n() * tmin;
    return -Math.signum(value)
        * (Poisson.deviance(mean * (1 + value), mean)
            + Poisson.deviance(Math.max(0, scope.n() - mean * (1 + value)), scope.n() - mean));
  }
}
