package org.noncross.engine;

import org.noncross.numeric.Powers;
import org.noncross.numeric.Unit;

/**
 * Solves the bounds of a small sample as one {@link Leaf}, with no cuts. A sample crosses exactly
 * if its count visits a point just outside the bounds, so the answer is the sum over those points
 * of a first visit times the way from there to n. That costs O(n^2), with very little overhead.
 *
 * <p><b>Error.</b> A first visit is a difference, whose rounding is relative to all paths through
 * its point. The later points take back all of that error but the share of the paths for which this
 * is the last visit. Those shares add up to the crossing probability, which so has relative
 * accuracy. Its complement has that only if it is not small, so otherwise this declines.
 */
final class SmallSample {
  /** For more points the recursion is about as fast on the vector path, and faster on the plain. */
  private static final int MAX_SIZE = 112;

  private static final double MOST_CROSSING = 0.9;

  /** Far above all that can be lost to underflow. */
  private static final double LEAST_CROSSING = 1e-150;

  /** Every path has n arrivals, so any rate will do. This one keeps the terms within range. */
  private static final double RATE = 64;

  private static final double[] TERMS = terms();

  /** Kept from one problem to the next, since fresh memory would take a third of the time. */
  private static final ThreadLocal<SmallSample> SOLVERS = new ThreadLocal<>();

  private final FirstHits floor = new FirstHits(MAX_SIZE);
  private final FirstHits ceiling = new FirstHits(MAX_SIZE);

  private SmallSample() {}

  /** The outcome of bounds that are not trivial, or null if it declines. */
  static Outcome solve(Boundary lower, Boundary upper) {
    if (lower.size() > MAX_SIZE) {
      return null;
    }
    if (SOLVERS.get() == null) {
      SOLVERS.set(new SmallSample());
    }
    double crossing = SOLVERS.get().crossing(lower, upper);
    boolean accurate = crossing >= LEAST_CROSSING && crossing <= MOST_CROSSING;
    return accurate ? new Outcome(1 - crossing, crossing) : null;
  }

  private double crossing(Boundary lower, Boundary upper) {
    int n = lower.size();
    FirstHits.Series series = new FirstHits.Series(TERMS, n + 1, 0);
    floor.reset(0, n - upper.tail.countUpTo(0), series);
    floor.place(upper, 0);
    floor.visitFromZero();
    int firstCeiling = lower.head.countUpTo(0);
    ceiling.reset(firstCeiling + 1, n - firstCeiling, series);
    ceiling.place(lower, firstCeiling);
    ceiling.visitFromZero();
    for (int level = 0, end; level <= n; level = end) {
      // No ceiling point of a group may come after its first floor point.
      end = Math.min(level + Powers.GROUP, n + 1);
      while (end > level + 1 && Unit.less(upper.at(level), lower.at(end - 2))) {
        end--;
      }
      ceiling.solveUpTo(end, floor);
      floor.solveUpTo(end, ceiling);
    }
    return (floor.carryTo(n) + ceiling.carryTo(n)) / TERMS[Powers.AT + n];
  }

  private static double[] terms() {
    double[] terms = new double[Powers.AT + MAX_SIZE + 1 + Powers.PADDING];
    terms[Powers.AT] = 1;
    for (int m = 1; m <= MAX_SIZE; m++) {
      terms[Powers.AT + m] = terms[Powers.AT + m - 1] * RATE / m;
    }
    return terms;
  }
}
