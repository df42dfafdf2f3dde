package org.noncross.published;

import org.noncross.engine.SampleProblem;
import org.noncross.runtime.Task;

/**
 * Walks through the distinct bounds in order of time. At the end of each step the count of points
 * must be from {@link #lowest} to {@link #highest}; the last step ends at time 1.
 */
final class Steps {
  private final double[] lower;
  private final double[] upper;
  private final Task task = Task.current();
  private double start;
  private double end;
  private int lowest;
  private int highest;

  Steps(SampleProblem bounds) {
    lower = bounds.lower().toArray();
    upper = bounds.upper().toArray();
  }

  /** Moves to the next step, if there is one. */
  boolean next() {
    task.check();
    task.reach(end);
    if (end == 1) {
      return false;
    }
    start = end;
    int n = lower.length;
    while (highest < n && lower[highest] <= start) {
      highest++;
    }
    end = Math.min(highest < n ? lower[highest] : 1, lowest < n ? upper[lowest] : 1);
    while (lowest < n && upper[lowest] <= end) {
      lowest++;
    }
    return true;
  }

  double start() {
    return start;
  }

  double end() {
    return end;
  }

  int lowest() {
    return lowest;
  }

  int highest() {
    return highest;
  }
}
