package org.noncross.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.noncross.distribution.Atoms;
import org.noncross.distribution.JumpTable;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Rounding;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TermStatistic;

/** The folded bounds of one side, each moved out of the jump that it falls in. */
final class Snapped {
  private final Side side;

  /** Lower bounds: for "less", those of the reflected sample, from its largest point on. */
  private final double[] floors;

  /** The first of them that was above 0 before it moved. */
  private int firstBinding;

  /** Those that lie inside a continuous part of the null. */
  private final BitSet inner = new BitSet();

  /** See {@link TermStatistic#logsOfTiny}. */
  private final IntToDoubleFunction logs;

  private Snapped(Side side, double[] floors, IntToDoubleFunction logs) {
    this.logs = logs;
    this.side = side;
    this.floors = floors;
  }

  /**
   * @param levels the bounds for a value that is milder by rounding, which are overwritten
   * @param exact the bounds where they meet no jump; for a discrete null, any array
   * @param logs see {@link TermStatistic#logsOfTiny}
   */
  static Snapped of(
      Atoms atoms, Side side, double[] levels, double[] exact, IntToDoubleFunction logs) {
    boolean greater = side == Side.GREATER;
    Rounding rounding = atoms.rounding();
    for (int k = 0; k < levels.length; k++) {
      if (logs != null && Boundary.isTiny(levels[k]) && Unit.nearOne(levels[k]) != greater) {
        double log = logs.applyAsDouble(greater ? k : levels.length - 1 - k);
        levels[k] = Math.copySign(roundedDown(log + Rounding.OF_LEVEL), levels[k]);
        exact[k] = exact == levels ? levels[k] : Math.copySign(roundedDown(log), levels[k]);
      } else {
        levels[k] = rounding.moved(levels[k], greater ? 1 : -1);
      }
    }
    JumpTable jumps = atoms.covering(levels);
    Snapped snapped = new Snapped(side, greater ? levels : Unit.reflectAll(levels), logs);
    snapped.lower(
        greater ? jumps : jumps.reflected(),
        greater || atoms.isDiscrete() ? exact : Unit.reflectAll(exact));
    return snapped;
  }

  /**
   * The double for a tiny bound with this logarithm. Rounding down keeps its order with every value
   * of the cdf, unless it underflows and is clamped.
   */
  private static double roundedDown(double log) {
    double nearest = Math.exp(log);
    return Math.max(Double.MIN_VALUE, Math.log(nearest) > log ? Math.nextDown(nearest) : nearest);
  }

  private void lower(JumpTable jumps, double[] exact) {
    while (firstBinding < floors.length && Unit.p(floors[firstBinding]) == 0) {
      firstBinding++;
    }
    int k = firstBinding;
    // A bound that was held at the smallest double lies below every level, even that one.
    boolean continuous = Unit.p(jumps.bottom(jumps.firstAbove(Unit.ZERO, 0))) > 0;
    for (; hasUnderflowed(k); k++) {
      inner.set(k, continuous);
      floors[k] = continuous ? floors[k] : Unit.ZERO;
    }
    int next = 0;
    while (k < floors.length) {
      next = jumps.firstAbove(floors[k], next);
      double reached = jumps.top(next - 1);
      double end = jumps.bottom(next);
      int after = jumps.endOfRun(floors, k, next);
      if (!Unit.less(reached, end)) {
        Arrays.fill(floors, k, after, reached);
        k = after;
      }
      for (; k < after; k++) {
        boolean inGap = Unit.less(reached, exact[k]);
        inner.set(k, inGap && Unit.less(exact[k], end));
        floors[k] = inner.get(k) ? exact[k] : inGap ? end : reached;
      }
    }
  }

  private boolean hasUnderflowed(int k) {
    return k < floors.length
        && floors[k] == Double.MIN_VALUE
        && logs != null
        && logs.applyAsDouble(k) + Rounding.OF_LEVEL < Math.log(Double.MIN_VALUE);
  }

  Side side() {
    return side;
  }

  /** Whether no bound lies inside a continuous part of the null. */
  boolean isOnEdges() {
    return inner.isEmpty();
  }

  /** The bound at a position of the array that was given. */
  double at(int k) {
    return side == Side.GREATER ? floors[k] : Unit.reflect(floors[floors.length - 1 - k]);
  }

  /** The positions of the bounds on the edge of a jump that no other bound implies. */
  int[] corners() {
    int[] corners = new int[floors.length];
    int count = 0;
    double highest = Unit.ZERO;
    for (int k = firstBinding; k < floors.length; k++) {
      if (Unit.less(highest, floors[k])) {
        highest = floors[k];
        corners[count] = side == Side.GREATER ? k : floors.length - 1 - k;
        count += inner.get(k) ? 0 : 1;
      }
    }
    return Arrays.copyOf(corners, count);
  }

  /** The bounds, or the {@link Tail#limits}. */
  Boundary boundary(Scope scope, boolean asLimits) {
    double[] bounds = asLimits ? floors.clone() : floors;
    if (asLimits && firstBinding < bounds.length && Unit.p(bounds[firstBinding]) == 0) {
      bounds[firstBinding] = Double.MIN_VALUE;
    }
    int offset = side == Side.GREATER ? scope.first() - 1 : scope.n() - scope.last();
    Boundary lower =
        Boundary.lower(
            scope.n(),
            offset,
            bounds,
            k -> logs != null && inner.get(k) ? logs.applyAsDouble(k) : Math.log(bounds[k]));
    return side == Side.GREATER ? lower : lower.reflected();
  }
}
