package org.noncross.statistic;

import java.util.List;
import org.noncross.distance.Distances;
import org.noncross.engine.Problem;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/**
 * The sum of the two one-sided Kolmogorov-Smirnov distances (Kuiper 1960), which a rotation of the
 * circle leaves as it is. Its {@link Extreme} is the larger distance, but holds the sum, folded, in
 * place of a point.
 */
final class Kuiper extends TestStatistic {
  private final KolmogorovSmirnov distance = new KolmogorovSmirnov();

  @Override
  public String name() {
    return "kuiper";
  }

  @Override
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    if (asked != null && asked.size() < 2) {
      throw new BadInput("alternative", "must be \"two-sided\" for statistic \"kuiper\"");
    }
    if (first > 1 || last < n) {
      throw new BadInput(first > 1 ? "k0" : "k1", "is not used by statistic \"kuiper\"");
    }
    return Scope.BOTH;
  }

  @Override
  public Extreme observe(Scope scope, double[] at, double[] before) {
    int n = scope.n();
    if (at.length < n) {
      throw new BadInput("total", "is not used by statistic \"kuiper\", which needs every value");
    }
    Extreme above = distance.extreme(Side.GREATER, scope, at);
    Extreme below = distance.extreme(Side.LESS, scope, at);
    // 1 - V = (n - i + j - 1) / n - (p_j - p_i), with the whole parts of folded points apart.
    int whole = n - above.index() + below.index() - 1;
    whole += (Unit.nearOne(above.folded()) ? n : 0) - (Unit.nearOne(below.folded()) ? n : 0);
    double rest = (double) whole / n - (below.folded() - above.folded());
    double value = n == 1 ? 1 : Math.min(1, above.value() + below.value());
    Extreme larger = below.value() > above.value() ? below : above;
    return new Extreme(value, larger.index(), larger.side(), Unit.fold(value, n == 1 ? 0 : rest));
  }

  @Override
  public boolean hasFormula(Scope scope) {
    return true;
  }

  @Override
  public Problem problem(double value, Scope scope) {
    return Distances.kuiper(scope.n(), value, 1 - value);
  }

  @Override
  public Problem problem(Extreme observed, Scope scope) {
    return Distances.kuiper(scope.n(), observed.value(), Unit.q(observed.folded()));
  }

  @Override
  public double atomWithin(double low, double high, Scope scope) {
    return scope.n() == 1 && low <= 1 && high > 1 ? 1 : Double.NaN;
  }

  /** Like the two-sided distance, at a value that is shifted toward the median of the sum. */
  @Override
  public double roughLogPvalue(double value, Scope scope) {
    return distance.roughLogPvalue(value - 0.4 * (1 - value) / Math.sqrt(scope.n()), scope);
  }
}
