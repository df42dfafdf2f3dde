package org.noncross.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.noncross.distribution.Atoms;
import org.noncross.engine.Problem;
import org.noncross.law.DiscreteTail.EdgeBounds;
import org.noncross.law.ExactLaw.Observed;
import org.noncross.law.ExactLaw.Threshold;
import org.noncross.numeric.Extended;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.Rounding;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TermStatistic;

/**
 * The law of a statistic under a null with atoms. With X = F^-1(U), F(X) takes no value inside a
 * jump, so a bound that falls there moves outward to the jump's edge (Gleser 1985). Which jump it
 * falls in is decided by a bound that is narrower by {@link Rounding}, so that equal values of the
 * statistic at different atoms count as ties.
 */
final class DiscreteLaw extends SingleLaw<TermStatistic> {
  /** Values of the statistic that differ by this much, relatively, are ties. */
  static final double VALUE_TOLERANCE = 1e-14;

  private final Atoms atoms;

  DiscreteLaw(TermStatistic statistic, Scope scope, Sampling sampling, Atoms atoms) {
    super(statistic, scope, sampling);
    this.atoms = atoms;
  }

  /** Whether only the bounds at which the atom changes need be found. */
  private boolean goesByAtoms() {
    return atoms.isDiscrete() && statistic.hasMonotoneBounds();
  }

  /** What the atoms take is not known until they are found, and is checked then. */
  @Override
  public long memory() {
    return goesByAtoms() ? Math.min(bandMemory(), Problem.windowMemory(n() / 4.0)) : bandMemory();
  }

  @Override
  public int largestN() {
    return goesByAtoms() ? Checks.MAX_COUNT : Checks.MAX_N;
  }

  /** Where the eCDF meets the cdf but for rounding, the term is taken with the two equal. */
  @Override
  public Observed observe(double[] at, double[] before, int[] cumulative) {
    Observed observed = super.observe(at, before, cumulative);
    Extreme extreme = observed.extreme();
    int count = extreme.index() - (extreme.side() == Side.GREATER ? 0 : 1);
    double ecdf = Unit.fold((double) count / scope.n(), (double) (scope.n() - count) / scope.n());
    if (extreme.index() == 0 || !atoms.rounding().same(ecdf, extreme.folded())) {
      return observed;
    }
    return new Observed(term(extreme, ecdf), extreme, 0);
  }

  @Override
  public Tail tail(double value) {
    double lessExtreme = towardExtreme(value, -1);
    return tail(
        value,
        0,
        side -> statistic.bounds(side, value, scope),
        side -> statistic.bounds(side, lessExtreme, scope),
        side -> statistic.boundsOnDemand(side, lessExtreme, scope),
        side -> statistic.logsOfTiny(side, lessExtreme, scope));
  }

  @Override
  public Tail tail(Observed observed) {
    Extreme extreme = observed.extreme();
    if (!Double.isFinite(extreme.value()) || extreme.index() == 0) {
      return tail(extreme.value());
    }
    double point =
        atoms.rounding().moved(extreme.folded(), extreme.side() == Side.GREATER ? 1 : -1);
    Extreme lessExtreme =
        new Extreme(
            towardExtreme(term(extreme, point), -1), extreme.index(), extreme.side(), point);
    return tail(
        lessExtreme.value(),
        extreme.mirroredIndex(scope.n()),
        side -> statistic.bounds(side, extreme, scope),
        side -> statistic.bounds(side, lessExtreme, scope),
        side -> statistic.boundsOnDemand(side, lessExtreme, scope),
        side -> statistic.logsOfTiny(side, lessExtreme, scope));
  }

  /**
   * The tail with these bounds of each side.
   *
   * @param observedIndex the index, from its own end, whose bound may be an observed point; or 0
   * @param onDemand the same bounds as lessExtreme, one at a time
   */
  private Tail tail(
      double value,
      int observedIndex,
      Function<Side, double[]> exact,
      Function<Side, double[]> lessExtreme,
      Function<Side, IntToDoubleFunction> onDemand,
      Function<Side, IntToDoubleFunction> logs) {
    if (Double.isInfinite(value)) {
      return sampling.outside(Acceptance.all(scope.n(), range().direction() * value > 0));
    }
    List<EdgeBounds> sides = new ArrayList<>();
    for (Side side : scope.sides()) {
      if (goesByAtoms() && scope.count() > CornerSearch.FEW) {
        EdgeBounds corners =
            new CornerSearch(atoms, side, onDemand.apply(side), logs.apply(side))
                .find(scope.count(), observedIndex - scope.firstOf(side));
        if (corners != null) {
          sides.add(corners);
          continue;
        }
        Heap.require(8L * scope.count());
      }
      double[] withTies = lessExtreme.apply(side);
      double[] bounds = atoms.isDiscrete() ? withTies : exact.apply(side);
      sides.add(EdgeBounds.of(atoms, side, withTies, bounds, logs.apply(side)));
    }
    double alsoUpTo = scope.has(Side.LESS) ? statistic.lessAlsoReachesUpTo(value) : Double.NaN;
    return new DiscreteTail(this, value, sides, Double.isNaN(alsoUpTo) ? 0 : topOfJumpAt(alsoUpTo));
  }

  @Override
  Rejection rejection(double alpha) {
    Threshold found = ThresholdSearch.find(this, alpha);
    Rejection best = new Rejection(tail(found.value()), found.level());
    for (Side side : statistic.callsUser() ? List.<Side>of() : scope.sides()) {
      ByPoint family = new ByPoint(side);
      if (found.level() < alpha && family.endsNear(found.value()) && family.reaches(alpha)) {
        Rejection finer = family.rejection(alpha);
        best = finer.size() > best.size() ? finer : best;
      }
    }
    return best;
  }

  /**
   * The tails of one side, told apart by the point at the index whose term can be largest. The
   * value here is that point's distance from its end of [0, 1], which has the digits that the term
   * lacks.
   */
  private final class ByPoint {
    private final Side side;
    private int index;

    /** Without their steps, which are values of the statistic and not of the point. */
    private final Tails tails = new Growing(sampling, value -> throughPoint(value).acceptance());

    ByPoint(Side side) {
      this.side = side;
      index = side == Side.GREATER ? scope.last() : scope.first();
      if (scope.count() > 1 && extreme(0).value() == Double.NEGATIVE_INFINITY) {
        // The statistic leaves the outermost term out.
        index += side == Side.GREATER ? -1 : 1;
      }
    }

    /**
     * Whether the terms have a largest value, and this one is too near to it to have its digits.
     */
    boolean endsNear(double value) {
      double largest = extreme(0).value();
      return Double.isFinite(largest) && Math.abs(largest - value) < 1e-3 * largest;
    }

    /** False if the term is constant near its end, or the other side has larger terms. */
    boolean reaches(double alpha) {
      return Extended.SMALL.ofLog(tails.tail(Double.NEGATIVE_INFINITY).chance().logP()) < alpha;
    }

    Rejection rejection(double alpha) {
      Threshold found = ThresholdSearch.find(tails, alpha);
      double value = found.value();
      if (Extended.SMALL.log(found.level()) < Extended.SMALL.log(alpha) - 1e-10) {
        // The search ended on a jump, and must pass the jumps that tie with it too.
        value = Extended.SMALL.ofLog(Extended.SMALL.log(value) - 8 * Rounding.TOLERANCE);
      }
      Tail tail = throughPoint(value);
      return new Rejection(tail, Math.min(alpha, Extended.SMALL.ofLog(tail.chance().logP())));
    }

    private Extreme extreme(double distance) {
      double point = side == Side.GREATER ? Unit.fold(distance) : Unit.reflect(Unit.fold(distance));
      Extreme extreme = new Extreme(Double.NaN, index, side, point);
      return extreme.withValue(term(extreme, point));
    }

    private Tail throughPoint(double value) {
      Extreme extreme = extreme(Extended.SMALL.plain(value));
      return DiscreteLaw.this.tail(new Observed(extreme.value(), extreme, 0));
    }
  }

  /** The largest uniform whose F(X-) is below the point. */
  private double topOfJumpAt(double point) {
    double[] bound = {Unit.fold(point)};
    return EdgeBounds.of(atoms, Side.LESS, bound.clone(), bound, null).at(0);
  }

  private double term(Extreme extreme, double folded) {
    int[] index = {extreme.index()};
    return statistic.terms(extreme.side(), scope.n(), index, new double[] {folded})[0];
  }

  boolean isDiscrete() {
    return atoms.isDiscrete();
  }

  Rounding rounding() {
    return atoms.rounding();
  }

  /** The value, made more extreme by this multiple of {@link #VALUE_TOLERANCE}. */
  double towardExtreme(double value, double tolerances) {
    double step = Double.isInfinite(value) ? 0 : tolerances * VALUE_TOLERANCE * Math.abs(value);
    return value + range().direction() * step;
  }
}
