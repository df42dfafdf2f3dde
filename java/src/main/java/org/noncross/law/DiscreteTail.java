package org.noncross.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.noncross.distribution.Atoms;
import org.noncross.distribution.JumpTable;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Rounding;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TermStatistic;

/**
 * The rejection region of a {@link DiscreteLaw} at one value: its bounds, and where its p-value
 * next jumps.
 *
 * <p>A <i>corner</i> is a bound that lies on the edge of a jump and that no other bound implies.
 * The region changes only when the value passes the term of a corner.
 */
final class DiscreteTail extends Tail {
  private static final int MANY_CORNERS = 256;

  private final DiscreteLaw law;
  private final Scope scope;
  private final double value;
  private final List<EdgeBounds> sides;

  /** A further lower bound for the first index, or 0. */
  private final double firstLowerBound;

  private int[][] corners;
  private double[] leastTerms;

  DiscreteTail(DiscreteLaw law, double value, List<EdgeBounds> sides, double firstLowerBound) {
    this.law = law;
    scope = law.scope;
    this.value = value;
    this.sides = sides;
    this.firstLowerBound = firstLowerBound;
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
    for (EdgeBounds oneSide : sides) {
      if (oneSide.side() == Side.GREATER) {
        lower = oneSide.boundary(scope, law.isDiscrete(), asLimits);
      } else {
        upper = oneSide.boundary(scope, law.isDiscrete(), asLimits);
      }
    }
    if (Unit.p(firstLowerBound) > 0) {
      int[] first = {scope.first() - 1};
      lower =
          Boundary.highest(
              lower, Boundary.lowerSteps(scope.n(), first, new double[] {firstLowerBound}));
    }
    return new Acceptance(lower, upper, 0, scope.last());
  }

  /** Just past the least extreme term that is rejected, and past all that tie with it. */
  @Override
  double nextStep() {
    double[] least = leastTerms();
    double[] extreme = cornerTerms(2);
    double past = Unit.p(firstLowerBound) == 0 ? Double.POSITIVE_INFINITY : 0;
    for (double term : extreme) {
      past = Math.min(past, term);
    }
    double reach = past + 4 * DiscreteLaw.VALUE_TOLERANCE * Math.abs(past);
    for (int k = 0; k < least.length; k++) {
      past = least[k] <= reach ? Math.max(past, extreme[k]) : past;
    }
    int direction = law.range().direction();
    boolean flat = sides.stream().allMatch(EdgeBounds::isAllOnEdges);
    return flat || isAmongTies()
        ? law.towardExtreme(law.statistic.past(direction * past), 2)
        : Double.NaN;
  }

  @Override
  boolean isAmongTies() {
    double reach = law.range().direction() * law.towardExtreme(value, 4);
    return Arrays.stream(leastTerms()).anyMatch(term -> term <= reach);
  }

  private double[] leastTerms() {
    leastTerms = leastTerms == null ? cornerTerms(-2) : leastTerms;
    return leastTerms;
  }

  /**
   * The terms at the corners, signed so that larger is more extreme, with F shifted toward the
   * extreme by this many rounding tolerances.
   */
  private double[] cornerTerms(double tolerances) {
    corners = corners == null ? leastExtremeCorners() : corners;
    DoubleStream.Builder terms = DoubleStream.builder();
    for (int s = 0; s < sides.size(); s++) {
      Arrays.stream(terms(sides.get(s), corners[s], tolerances)).forEach(terms);
    }
    return terms.build().toArray();
  }

  private double[] terms(EdgeBounds oneSide, int[] positions, double tolerances) {
    int[] indices = new int[positions.length];
    double[] points = new double[positions.length];
    for (int k = 0; k < points.length; k++) {
      indices[k] = oneSide.index(positions[k], scope);
      points[k] = point(oneSide, positions[k], tolerances);
    }
    double[] terms = law.statistic.terms(oneSide.side(), scope.n(), indices, points);
    Arrays.setAll(terms, k -> law.range().direction() * terms[k]);
    return terms;
  }

  private double point(EdgeBounds oneSide, int position, double tolerances) {
    double upward = oneSide.side() == Side.LESS ? tolerances : -tolerances;
    return law.rounding().moved(oneSide.at(position), upward);
  }

  /**
   * The corners of each side, of which only those that tie with the least extreme matter. Where
   * terms are costly, a sample of them is evaluated, and the corners that are beyond the bounds for
   * its least extreme term are left out.
   */
  private int[][] leastExtremeCorners() {
    int[][] kept = new int[sides.size()][];
    for (int s = 0; s < kept.length; s++) {
      EdgeBounds oneSide = sides.get(s);
      int[] all = kept[s] = oneSide.corners();
      if (all.length < MANY_CORNERS || !law.statistic.hasCostlyTerms()) {
        continue;
      }
      int stride = (int) Math.sqrt(all.length);
      int[] sample = IntStream.range(0, stride).map(k -> all[k * stride]).toArray();
      double smallest = Arrays.stream(terms(oneSide, sample, 2)).min().orElseThrow();
      double cutoff = law.towardExtreme(law.range().direction() * smallest, 8);
      IntToDoubleFunction bounds = bounds(oneSide, cutoff);
      kept[s] =
          Arrays.stream(all)
              .filter(k -> !isClearlyBeyond(oneSide, k, bounds.applyAsDouble(k)))
              .toArray();
    }
    return kept;
  }

  /** The bounds for another value, at the positions of one side. */
  private IntToDoubleFunction bounds(EdgeBounds oneSide, double other) {
    Side side = oneSide.side();
    if (oneSide.offsets == null) {
      double[] all = law.statistic.bounds(side, other, scope);
      return k -> all[k];
    }
    IntToDoubleFunction lower = law.statistic.boundsOnDemand(side, other, scope);
    return side == Side.GREATER
        ? k -> lower.applyAsDouble(oneSide.index(k, scope) - scope.first())
        : k -> Unit.reflect(lower.applyAsDouble(scope.last() - oneSide.index(k, scope)));
  }

  private boolean isClearlyBeyond(EdgeBounds oneSide, int position, double bound) {
    double point = point(oneSide, position, -3);
    return !Boundary.isTiny(bound)
        && (oneSide.side() == Side.GREATER ? Unit.less(point, bound) : Unit.less(bound, point));
  }

  /** The folded bounds of one side, each moved outward to the edge of the jump that it falls in. */
  static final class EdgeBounds {
    private final Side side;

    /** Lower bounds: for "less", those of the reflected sample, from its largest point on. */
    private final double[] lowerBounds;

    /** For each of those, how far its index is from the side's first; null if all are there. */
    private int[] offsets;

    /** The position of the first bound that was above 0 before it moved. */
    private int firstBinding;

    /** The bounds that fall in a continuous part of the null, and so stay where they are. */
    private final BitSet inContinuousPart = new BitSet();

    /** See {@link TermStatistic#logsOfTiny}. */
    private final IntToDoubleFunction logs;

    private EdgeBounds(Side side, double[] lowerBounds, IntToDoubleFunction logs) {
      this.logs = logs;
      this.side = side;
      this.lowerBounds = lowerBounds;
    }

    /**
     * Moves the bounds of one side.
     *
     * @param withTies the bounds for a value that is less extreme by its rounding error, which
     *     decide the jump that each bound is in; they are overwritten
     * @param exact the bounds for the value itself, which serve between jumps; for a discrete null,
     *     any array
     * @param logs see {@link TermStatistic#logsOfTiny}
     */
    static EdgeBounds of(
        Atoms atoms, Side side, double[] withTies, double[] exact, IntToDoubleFunction logs) {
      boolean greater = side == Side.GREATER;
      Rounding rounding = atoms.rounding();
      for (int k = 0; k < withTies.length; k++) {
        if (logs != null && Boundary.isTiny(withTies[k]) && Unit.nearOne(withTies[k]) != greater) {
          double log = logs.applyAsDouble(greater ? k : withTies.length - 1 - k);
          withTies[k] = Math.copySign(roundedDown(log + Rounding.TOLERANCE), withTies[k]);
          exact[k] = exact == withTies ? withTies[k] : Math.copySign(roundedDown(log), withTies[k]);
        } else {
          withTies[k] = rounding.moved(withTies[k], greater ? 1 : -1);
        }
      }
      JumpTable jumps = atoms.covering(withTies);
      EdgeBounds oneSide =
          new EdgeBounds(side, greater ? withTies : Unit.reflectAll(withTies), logs);
      oneSide.moveToEdges(
          greater ? jumps : jumps.reflected(),
          greater || atoms.isDiscrete() ? exact : Unit.reflectAll(exact));
      return oneSide;
    }

    /**
     * Moves some of the bounds of one side, under a discrete null.
     *
     * @param offsets ascending positions from the side's own end
     * @param withTies see {@link TermStatistic#boundsOnDemand}
     */
    static EdgeBounds at(
        int[] offsets,
        Atoms atoms,
        Side side,
        IntToDoubleFunction withTies,
        IntToDoubleFunction logs) {
      double[] bounds = new double[offsets.length];
      Arrays.setAll(bounds, k -> withTies.applyAsDouble(offsets[k]));
      if (side == Side.LESS) {
        Unit.reflectAll(bounds);
      }
      EdgeBounds some = of(atoms, side, bounds, bounds, k -> logs.applyAsDouble(offsets[k]));
      some.offsets = offsets;
      return some;
    }

    /**
     * The double for a tiny bound with this logarithm. Rounding down keeps its order with every
     * value of the cdf, unless it underflows and is clamped.
     */
    private static double roundedDown(double log) {
      double nearest = Math.exp(log);
      return Math.max(Double.MIN_VALUE, Math.log(nearest) > log ? Math.nextDown(nearest) : nearest);
    }

    private void moveToEdges(JumpTable jumps, double[] exact) {
      while (firstBinding < lowerBounds.length && Unit.p(lowerBounds[firstBinding]) == 0) {
        firstBinding++;
      }
      int k = firstBinding;
      // A bound that underflowed lies below every positive value of the cdf, even the smallest
      // double.
      boolean startsContinuously = Unit.p(jumps.bottom(jumps.firstAbove(Unit.ZERO, 0))) > 0;
      for (; hasUnderflowed(k); k++) {
        inContinuousPart.set(k, startsContinuously);
        lowerBounds[k] = startsContinuously ? lowerBounds[k] : Unit.ZERO;
      }
      int next = 0;
      while (k < lowerBounds.length) {
        next = jumps.firstAbove(lowerBounds[k], next);
        double reached = jumps.top(next - 1);
        double end = jumps.bottom(next);
        int after = jumps.endOfRun(lowerBounds, k, next);
        if (!Unit.less(reached, end)) {
          Arrays.fill(lowerBounds, k, after, reached);
          k = after;
        }
        for (; k < after; k++) {
          boolean inGap = Unit.less(reached, exact[k]);
          inContinuousPart.set(k, inGap && Unit.less(exact[k], end));
          lowerBounds[k] = inContinuousPart.get(k) ? exact[k] : inGap ? end : reached;
        }
      }
    }

    private boolean hasUnderflowed(int k) {
      return k < lowerBounds.length
          && lowerBounds[k] == Double.MIN_VALUE
          && logs != null
          && logs.applyAsDouble(k) + Rounding.TOLERANCE < Math.log(Double.MIN_VALUE);
    }

    Side side() {
      return side;
    }

    /** Whether no bound lies inside a continuous part of the null. */
    boolean isAllOnEdges() {
      return inContinuousPart.isEmpty();
    }

    /** The bound at a position of the array that was given. */
    double at(int k) {
      return side == Side.GREATER
          ? lowerBounds[k]
          : Unit.reflect(lowerBounds[lowerBounds.length - 1 - k]);
    }

    /** The index in the sample of the bound at such a position. */
    int index(int k, Scope scope) {
      int own = side == Side.GREATER ? k : lowerBounds.length - 1 - k;
      int offset = offsets == null ? own : offsets[own];
      return side == Side.GREATER ? scope.first() + offset : scope.last() - offset;
    }

    /**
     * A number that two bounds share just if they have moved to the same edge, or are both free.
     * The position is from the side's own end.
     */
    long edge(int k) {
      return Double.doubleToLongBits(k < firstBinding ? Double.NaN : lowerBounds[k]);
    }

    /** The positions of the corners. */
    int[] corners() {
      int[] corners = new int[lowerBounds.length];
      int count = 0;
      double highest = Unit.ZERO;
      for (int k = firstBinding; k < lowerBounds.length; k++) {
        if (Unit.less(highest, lowerBounds[k])) {
          highest = lowerBounds[k];
          corners[count] = side == Side.GREATER ? k : lowerBounds.length - 1 - k;
          count += inContinuousPart.get(k) ? 0 : 1;
        }
      }
      return Arrays.copyOf(corners, count);
    }

    /** The bounds, or the {@link Tail#limits}. */
    Boundary boundary(Scope scope, boolean discrete, boolean asLimits) {
      double[] bounds = asLimits ? lowerBounds.clone() : lowerBounds;
      if (asLimits && firstBinding < bounds.length && Unit.p(bounds[firstBinding]) == 0) {
        bounds[firstBinding] = Double.MIN_VALUE;
      }
      int offset = scope.firstOf(side) - 1;
      if (discrete && bounds.length < scope.n() || offsets != null) {
        int[] starts = new int[bounds.length];
        Arrays.setAll(starts, k -> offset + (offsets == null ? k : offsets[k]));
        Boundary steps = Boundary.lowerSteps(scope.n(), starts, bounds);
        return side == Side.GREATER ? steps : steps.reflected();
      }
      Boundary lower =
          Boundary.lower(
              scope.n(),
              offset,
              bounds,
              k ->
                  logs != null && inContinuousPart.get(k)
                      ? logs.applyAsDouble(k)
                      : Math.log(bounds[k]));
      return side == Side.GREATER ? lower : lower.reflected();
    }
  }
}
