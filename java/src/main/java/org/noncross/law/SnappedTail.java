package org.noncross.law;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;

/** The tail of a {@link DiscreteLaw} at one value. */
final class SnappedTail extends Tail {
  private final DiscreteLaw law;
  private final Scope scope;
  private final double value;
  private final List<Snapped> sides;

  /** A further lower bound for the first index, or 0. */
  private final double floorOfFirst;

  private double[] mildTerms;

  SnappedTail(DiscreteLaw law, double value, List<Snapped> sides, double floorOfFirst) {
    this.law = law;
    scope = law.scope;
    this.value = value;
    this.sides = sides;
    this.floorOfFirst = floorOfFirst;
  }

  @Override
  public Acceptance acceptance() {
    return band(false);
  }

  @Override
  public Acceptance limits() {
    return band(true);
  }

  private Acceptance band(boolean asLimits) {
    Boundary lower = Boundary.freeBelow(scope.n());
    Boundary upper = Boundary.freeAbove(scope.n());
    for (Snapped snapped : sides) {
      if (snapped.side() == Side.GREATER) {
        lower = snapped.boundary(scope, asLimits);
      } else {
        upper = snapped.boundary(scope, asLimits);
      }
    }
    Acceptance band = new Acceptance(lower, upper, 0, scope.last());
    return Unit.p(floorOfFirst) == 0
        ? band
        : band.and(Acceptance.of(scope, new double[] {floorOfFirst}, null));
  }

  /** Just past the mildest of the terms that the bounds reject, and past all that tie with it. */
  @Override
  double nextStep() {
    double[] mild = mildTerms();
    double[] extreme = cornerTerms(2);
    double past = Unit.p(floorOfFirst) == 0 ? Double.POSITIVE_INFINITY : 0;
    for (double term : extreme) {
      past = Math.min(past, term);
    }
    double reach = past + 4 * DiscreteLaw.OF_VALUE * Math.abs(past);
    for (int k = 0; k < mild.length; k++) {
      past = mild[k] <= reach ? Math.max(past, extreme[k]) : past;
    }
    int direction = law.range().direction();
    boolean flat = sides.stream().allMatch(Snapped::isOnEdges);
    return flat || isAmongTies()
        ? law.towardExtreme(law.statistic.past(direction * past), 2)
        : Double.NaN;
  }

  @Override
  boolean isAmongTies() {
    double reach = law.range().direction() * law.towardExtreme(value, 4);
    return Arrays.stream(mildTerms()).anyMatch(term -> term <= reach);
  }

  private double[] mildTerms() {
    mildTerms = mildTerms == null ? cornerTerms(-2) : mildTerms;
    return mildTerms;
  }

  /** The turned terms at the corners, moved by this many allowances toward the extreme. */
  private double[] cornerTerms(double allowances) {
    DoubleStream.Builder terms = DoubleStream.builder();
    for (Snapped snapped : sides) {
      double upward = snapped.side() == Side.LESS ? allowances : -allowances;
      int[] indices = snapped.corners();
      double[] points = new double[indices.length];
      for (int k = 0; k < points.length; k++) {
        points[k] = law.rounding().moved(snapped.at(indices[k]), upward);
        indices[k] += scope.first();
      }
      for (double term : law.statistic.terms(snapped.side(), scope.n(), indices, points)) {
        terms.add(law.range().direction() * term);
      }
    }
    return terms.build().toArray();
  }
}
