package org.noncross.statistic;

import java.util.List;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** Higher Criticism over the points with p > 1/n. */
final class HigherCriticismPlus extends HigherCriticism {
  @Override
  public String name() {
    return "hc-plus";
  }

  @Override
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    if (asked != null && asked.contains(Side.LESS)) {
      throw new BadInput("alternative", "must be \"greater\" for statistic \"hc-plus\"");
    }
    return super.sides(asked, n, first, last);
  }

  @Override
  public boolean hasBand() {
    return false;
  }

  @Override
  public TermStatistic onAtoms() {
    throw refusal("needs a continuous null");
  }

  @Override
  double term(int i, int n, double folded) {
    boolean counts = Unit.less(Unit.fold(1.0 / n), folded);
    return counts ? super.term(i, n, folded) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Acceptance acceptance(Extreme observed, Scope scope) {
    return acceptance(observed.value(), scope);
  }

  @Override
  Acceptance finiteAcceptance(double value, Scope scope) {
    Acceptance plain = super.finiteAcceptance(value, scope);
    return new Acceptance(plain.lower(), plain.upper(), 1.0 / scope.n(), scope.last());
  }

  @Override
  public double atomWithin(double low, double high, Scope scope) {
    // The statistic is -Inf if there is no term. That atom matters only for thresholds up to
    // 0.
    return low == Double.NEGATIVE_INFINITY && high <= 0 ? low : Double.NaN;
  }

  /** A term of index i > n p is at least as extreme only if p > 1/n too. */
  @Override
  public double roughLogPvalue(double value, Scope scope) {
    int n = scope.n();
    double exempt = 1 + Math.max(0, value) * Math.sqrt(1 - 1.0 / n);
    if (exempt >= scope.last()) {
      return Double.NEGATIVE_INFINITY;
    }
    int first = Math.max(scope.first(), (int) Math.ceil(exempt));
    return super.roughLogPvalue(value, new Scope(n, first, scope.last(), scope.sides()));
  }
}
