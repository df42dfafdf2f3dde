package org.noncross.engine;

import org.noncross.numeric.Poisson;
import org.noncross.numeric.Window;

/**
 * The numbers of arrivals, from <= k < to, that a window must allow for over a stretch of time.
 * From any of its states, fewer or more have probability at most exp(-depth) each.
 */
record Jumps(int from, int to) {
  static Jumps of(Process process, Window window, double start, double length, double depth) {
    double least = process.rateFrom(start, window.to() - 1) * length;
    double most = process.rateFrom(start, window.from()) * length;
    int to =
        (int) Math.min(process.lastState() - window.from(), most + Poisson.excess(most, depth));
    return new Jumps((int) Math.max(0, least - Poisson.shortfall(least, depth)), to + 1);
  }

  int size() {
    return to - from;
  }

  /** One past the highest state that the window can reach. */
  int reach(Window window, Process process) {
    return Math.min(window.to() + to - 1, process.lastState() + 1);
  }
}
