package org.noncross.statistic;

import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;

/** The likelihood-ratio statistic n R_n of Berk and Jones (1979): n K_1(u, p) where d > 0. */
final class BerkJones extends ScalarStatistic {
  private final PhiDivergence root = new PhiDivergence(1);

  @Override
  public String name() {
    return "bj";
  }

  @Override
  double term(int i, int n, double folded) {
    return Unit.below(i, n, folded) > 0 ? Binomial.deviance(i, n, folded) : 0;
  }

  @Override
  Curve curve(double value, int n) {
    return value > 0 ? root.curve(Math.sqrt(2) * Math.sqrt(value), n) : i -> Unit.ONE;
  }

  @Override
  public double atomWithin(double low, double high, Scope scope) {
    return low <= 0 && high > 0 && high < 0.1 ? 0 : Double.NaN;
  }

  @Override
  public double roughLogPvalue(double value, Scope scope) {
    return Math.log(scope.sides().size() * Indices.evenInLogit(scope).length / 4.0) - value;
  }
}
