package org.noncross.statistic;

import org.noncross.distance.Distances;
import org.noncross.engine.Problem;
import org.noncross.numeric.Unit;

/** The largest distance d between the eCDF and the null. */
final class KolmogorovSmirnov extends ScalarStatistic {
  @Override
  public String name() {
    return "ks";
  }

  @Override
  double term(int i, int n, double folded) {
    return Unit.below(i, n, folded);
  }

  @Override
  public boolean hasFormula(Scope scope) {
    return scope.isWhole();
  }

  @Override
  public Problem problem(double value, Scope scope) {
    return scope.isWhole() ? distance(value, 1 - value, scope) : super.problem(value, scope);
  }

  @Override
  public Problem problem(Extreme observed, Scope scope) {
    if (!scope.isWhole() || observed.index() == 0) {
      return super.problem(observed, scope);
    }
    int n = scope.n();
    double rest = (double) (n - observed.mirroredIndex(n)) / n + Unit.p(observed.mirroredPoint());
    return distance(observed.value(), rest, scope);
  }

  private static Problem distance(double d, double rest, Scope scope) {
    return scope.sides().size() == 2
        ? Distances.twoSided(scope.n(), d, rest)
        : Distances.oneSided(scope.n(), d, rest);
  }

  @Override
  Curve curve(double value, int n) {
    double d = Math.max(-2, Math.min(2, value));
    // n d exactly, as two doubles: i/n - d would lose the digits of a bound near 0.
    double high = n * d;
    double low = Math.fma(n, d, -high);
    return i -> Unit.fold((i - high - low) / n, (n - i + high + low) / n);
  }

  /** The line through the observed extreme, which keeps digits that its rounded value has lost. */
  @Override
  Curve curve(Side side, Extreme observed, int n) {
    double point = observed.mirroredPoint();
    long offset = observed.mirroredIndex(n) - (Unit.nearOne(point) ? n : 0);
    return i -> Unit.fold((double) (i - offset) / n + point, (double) (n - i + offset) / n - point);
  }
}
