package org.noncross.engine;

/**
 * The checkpoints in a stretch of time (start, end]. With arrivals counted from 0, a deadline for
 * arrival f is a <i>floor</i>, N(t) >= f + 1, and an earliest time for arrival c is a
 * <i>ceiling</i>, N(t) <= c. The block holds floors [floorFrom, floorTo) and ceilings [ceilingFrom,
 * ceilingTo); the ceiling after those also bounds N(end). A side that does not bind has null times.
 */
record Block(
    double start,
    double end,
    Times floors,
    int floorFrom,
    int floorTo,
    Times ceilings,
    int ceilingFrom,
    int ceilingTo) {

  /** The ceiling of a block that has none: above every state, and safe to add to. */
  private static final int NO_CEILING = CountProcess.UNBOUNDED;

  /** The block of all checkpoints in (start, end]; either side may be null. */
  static Block of(double start, double end, Times floors, Times ceilings) {
    return new Block(
        start,
        end,
        floors,
        floors == null ? 0 : floors.countUpTo(start),
        floors == null ? 0 : floors.countUpTo(end),
        ceilings,
        ceilings == null ? NO_CEILING : ceilings.countUpTo(start),
        ceilings == null ? NO_CEILING : ceilings.countUpTo(end));
  }

  double length() {
    return end - start;
  }

  int floorCount() {
    return floorTo - floorFrom;
  }

  int ceilingCount() {
    return ceilingTo - ceilingFrom;
  }

  boolean isFree() {
    return floorCount() == 0 && ceilings == null;
  }

  Block withoutFloor() {
    return new Block(start, end, null, 0, 0, ceilings, ceilingFrom, ceilingTo);
  }

  Block withoutCeiling() {
    return new Block(start, end, floors, floorFrom, floorTo, null, NO_CEILING, NO_CEILING);
  }

  /** The same block, with any ceilings at its very end turned into the bound on N(end). */
  Block withEndCeilingAsLimit() {
    if (ceilingCount() == 0 || ceilings.at(ceilingTo - 1) < end) {
      return this;
    }
    int limit = ceilings.firstAfter(Math.nextDown(end), ceilingFrom, ceilingTo, ceilingTo - 1);
    return new Block(start, end, floors, floorFrom, floorTo, ceilings, ceilingFrom, limit);
  }

  /** Whether every checkpoint is at the end. */
  boolean isOneStep() {
    return (floorCount() == 0 || floors.at(floorFrom) == end)
        && (ceilingCount() == 0 || ceilings.at(ceilingFrom) == end);
  }

  /** The block up to a checkpoint near its middle. It must not be {@link #isOneStep}. */
  Block firstHalf() {
    double byFloor = middle(floors, floorFrom, floorTo);
    double byCeiling = middle(ceilings, ceilingFrom, ceilingTo);
    boolean useFloor = byCeiling == end || byFloor < end && floorCount() >= ceilingCount();
    double cut = useFloor ? byFloor : byCeiling;
    int floor = firstAfter(floors, cut, floorFrom, floorTo);
    int ceiling = firstAfter(ceilings, cut, ceilingFrom, ceilingTo);
    return new Block(start, cut, floors, floorFrom, floor, ceilings, ceilingFrom, ceiling);
  }

  private static int firstAfter(Times times, double cut, int from, int to) {
    return from == to ? to : times.firstAfter(cut, from, to, endOfHalf(from, to));
  }

  /** Half of the checkpoints, rounded so that the recursion ends in full leaves. */
  private static int endOfHalf(int from, int to) {
    int leaves = (to - from + Leaf.MAX_POINTS - 1) / Leaf.MAX_POINTS;
    return leaves > 1 ? from + leaves / 2 * Leaf.MAX_POINTS : (from + to + 1) >>> 1;
  }

  /** What is left of this block after its first half. */
  Block after(Block first) {
    return new Block(
        first.end, end, floors, first.floorTo, floorTo, ceilings, first.ceilingTo, ceilingTo);
  }

  /**
   * The time of the middle checkpoint, or the last before the end if that is earlier; the end if
   * there is none.
   */
  private double middle(Times times, int from, int to) {
    if (from == to || times.at(from) == end) {
      return end;
    }
    int median = endOfHalf(from, to) - 1;
    if (times.at(median) == end) {
      median = times.firstAfter(Math.nextDown(end), from, median) - 1;
    }
    return times.at(median);
  }

  /**
   * A state from which, and from all above it, a process of at least this rate meets a floor with
   * probability at most exp(-depth).
   */
  int lowestSafeState(Increments increments, double rate, double depth) {
    double margin = increments.shortfall(rate, length(), depth);
    if (margin >= floorCount()) {
      return floorCount() == 0 ? 0 : floorTo;
    }
    int stride = stride(floorCount());
    double highest = Double.NEGATIVE_INFINITY;
    for (int f = floorFrom, next; f < floorTo; f = next) {
      next = Math.min(Math.max(f + stride, floors.endOfRun(f)), floorTo);
      double lead = next - rate * (floors.at(f) - start);
      highest = lead > highest ? lead : highest;
    }
    return (int) Math.min(floorTo, Math.ceil(highest + margin));
  }

  /** As {@link #lowestSafeState}, for the ceilings and a process of at most this rate. */
  int highestSafeState(Increments increments, double rate, double depth) {
    if (ceilings == null) {
      return NO_CEILING;
    }
    int stride = stride(ceilingCount());
    double lowest = ceilingTo - rate * length();
    for (int c = ceilingFrom, next; c < ceilingTo; c = next) {
      next = Math.min(Math.max(c + stride, ceilings.endOfRun(c)), ceilingTo);
      double room = c - rate * (ceilings.at(next - 1) - start);
      lowest = room < lowest ? room : lowest;
    }
    return (int) Math.floor(lowest - increments.excess(rate, length(), depth));
  }

  /**
   * Checkpoints are scanned in groups, each with the strictest level and time of its members. That
   * widens a strip by at most the size of a group, a few percent, and keeps the scans linear in n.
   */
  private static int stride(int checkpoints) {
    return 1 + (int) (0.3 * Math.sqrt(checkpoints));
  }
}
