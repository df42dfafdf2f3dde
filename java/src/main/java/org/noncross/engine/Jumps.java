package org.noncross.engine;

import org.noncross.numeric.Window;

/**
 * The numbers of arrivals, from <= k < to, that a window must allow for over a stretch of time.
 * From any of its states, fewer or more have probability at most exp(-depth) each.
 */
record Jumps(int from, int to) {
  static Jumps of(CountProcess process, Window window, double start, double length, double depth) {
    double slowest = process.rateFrom(start, window.to() - 1);
    double fastest = process.rateFrom(start, window.from());
    double least = slowest * length - process.increments().shortfall(slowest, length, depth);
    double most = fastest * length + process.increments().excess(fastest, length, depth);
    int to = (int) Math.min(process.lastState() - window.from(), most);
    return new Jumps((int) Math.max(0, least), to + 1);
  }

  int size() {
    return to - from;
  }

  /** One past the highest state that the window can reach. */
  int reach(Window window, CountProcess process) {
    return Math.min(window.to() + to - 1, process.lastState() + 1);
  }
}
