package org.noncross.law;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;

/** The tail of a {@link DiscreteLaw} at one value. */
final class SnappedTail extends Tail {
  private static final int MANY_CORNERS = 256;

  private final DiscreteLaw law;
  private final Scope scope;
  private final double value;
  private final List<Snapped> sides;

  /** A further lower bound for the first index, or 0. */
  private final double floorOfFirst;

  private int[][] corners;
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
    corners = corners == null ? mildestCorners() : corners;
    DoubleStream.Builder terms = DoubleStream.builder();
    for (int s = 0; s < sides.size(); s++) {
      Arrays.stream(terms(sides.get(s), corners[s], allowances)).forEach(terms);
    }
    return terms.build().toArray();
  }

  private double[] terms(Snapped snapped, int[] positions, double allowances) {
    int[] indices = new int[positions.length];
    double[] points = new double[positions.length];
    for (int k = 0; k < points.length; k++) {
      indices[k] = positions[k] + scope.first();
      points[k] = point(snapped, positions[k], allowances);
    }
    double[] terms = law.statistic.terms(snapped.side(), scope.n(), indices, points);
    Arrays.setAll(terms, k -> law.range().direction() * terms[k]);
    return terms;
  }

  private double point(Snapped snapped, int position, double allowances) {
    double upward = snapped.side() == Side.LESS ? allowances : -allowances;
    return law.rounding().moved(snapped.at(position), upward);
  }

  /**
   * The corners of each side. Only those that tie with the mildest matter. So where terms are
   * costly, a sample of them is evaluated, and the corners beyond the bounds of its mildest go.
   */
  private int[][] mildestCorners() {
    int[][] kept = new int[sides.size()][];
    for (int s = 0; s < kept.length; s++) {
      Snapped snapped = sides.get(s);
      int[] all = kept[s] = snapped.corners();
      if (all.length < MANY_CORNERS || !law.statistic.hasCostlyTerms()) {
        continue;
      }
      int stride = (int) Math.sqrt(all.length);
      int[] sample = IntStream.range(0, stride).map(k -> all[k * stride]).toArray();
      double mildest = Arrays.stream(terms(snapped, sample, 2)).min().orElseThrow();
      double cutoff = law.towardExtreme(law.range().direction() * mildest, 8);
      double[] bounds = law.statistic.bounds(snapped.side(), cutoff, scope);
      kept[s] = Arrays.stream(all).filter(k -> !isClearlyBeyond(snapped, k, bounds[k])).toArray();
    }
    return kept;
  }

  private boolean isClearlyBeyond(Snapped snapped, int position, double bound) {
    double point = point(snapped, position, -3);
    return !Boundary.isTiny(bound)
        && (snapped.side() == Side.GREATER ? Unit.less(point, bound) : Unit.less(bound, point));
  }
}
