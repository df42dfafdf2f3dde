package org.noncross.statistic;

import org.noncross.numeric.Unit;

/** The largest distance d between the eCDF and the null. */
public final class KolmogorovSmirnov extends ScalarStatistic {
  /** Distances that agree to this, relative to what they are computed from, are one atom. */
  private static final double SAME_ATOM = 1e-12;

  KolmogorovSmirnov() {}

  @Override
  public String name() {
    return "ks";
  }

  @Override
  double term(int i, int n, double p) {
    return Unit.below(i, n, p);
  }

  @Override
  Curve curve(double value, int n) {
    double d = Math.max(-2, Math.min(2, value));
    // n d exactly, as two doubles: i/n - d would lose the digits of a bound near 0.
    double high = n * d;
    double low = Math.fma(n, d, -high);
    return i -> Unit.fold((i - high - low) / n, (n - i + high + low) / n);
  }

  @Override
  public Acceptance acceptance(Extreme observed, Scope scope, double[] p) {
    return observedCurve(observed, scope.n(), p, 0).acceptance(scope);
  }

  /** Narrower by a rounding error, so that the bounds pass every atom that ties the observed. */
  public Acceptance acceptanceWithTies(Extreme observed, Scope scope, double[] p) {
    return observedCurve(observed, scope.n(), p, SAME_ATOM).acceptance(scope);
  }

  /** The line through the observed extreme, which keeps digits that its rounded value has lost. */
  private static Curve observedCurve(Extreme observed, int n, double[] p, double slack) {
    boolean greater = observed.side() == Side.GREATER;
    double point = greater ? p[observed.index() - 1] : Unit.reflect(p[observed.index() - 1]);
    int index = greater ? observed.index() : n + 1 - observed.index();
    int offset = Unit.nearOne(point) ? index - n : index;
    return i -> {
      double fromZero = (double) (i - offset) / n;
      double fromOne = (double) (n - i + offset) / n;
      return Unit.fold(
          fromZero + point + slack * (Math.abs(fromZero) + Math.abs(point)),
          fromOne - point - slack * (Math.abs(fromOne) + Math.abs(point)));
    };
  }
}
