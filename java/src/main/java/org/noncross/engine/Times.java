package org.noncross.engine;

import java.util.Arrays;

/** Ascending times, one for each arrival from the first; leading zeros take no room. */
class Times {
  private final int zeros;
  private final double[] rest;

  Times(int zeros, double[] rest) {
    this.zeros = zeros;
    this.rest = rest;
  }

  int size() {
    return zeros + rest.length;
  }

  double at(int i) {
    return i < zeros ? 0 : rest[i - zeros];
  }

  /** An index after i up to which, exclusively, the times are known to equal that of i. */
  int endOfRun(int i) {
    return Math.max(zeros, i + 1);
  }

  /** Whether these are {@link TiedTimes}, whose number says nothing of the room that they take. */
  boolean isInRuns() {
    return false;
  }

  /** At least the number of distinct times after 0. */
  int runs() {
    return rest.length;
  }

  /** The first index in [from, to) whose time is after t, or else to. */
  int firstAfter(double t, int from, int to) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (at(middle) > t) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  /** As above, where that index is probably the hint. */
  int firstAfter(double t, int from, int to, int hint) {
    boolean right = (hint == from || at(hint - 1) <= t) && (hint == to || at(hint) > t);
    return right ? hint : firstAfter(t, from, to);
  }

  /** How many of the times are at most t. */
  int countUpTo(double t) {
    return firstAfter(t, 0, size());
  }

  /** Whether each arrival that has both times has room between this one and the later. */
  boolean allBefore(Times later) {
    if (later.size() > 0 && later.at(0) == 0) {
      return false;
    }
    int end = Math.min(size(), later.size());
    if (isInRuns() || later.isInRuns()) {
      int i = 0;
      while (i < end && at(i) < later.at(i)) {
        i = Math.min(endOfRun(i), later.endOfRun(i));
      }
      return i >= end;
    }
    for (int i = zeros; i < end; i++) {
      if (rest[i - zeros] >= later.rest[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the other holds the same times in the same way. */
  boolean sameAs(Times other) {
    return !other.isInRuns() && zeros == other.zeros && Arrays.equals(rest, other.rest);
  }
}
