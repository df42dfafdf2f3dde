package org.noncross.engine;

import java.util.Arrays;
import org.noncross.runtime.Task;

/**
 * The points of some floors whose probability is near the largest, in ascending order. Whole groups
 * are ruled out by {@link Floors#logBound}, so a million tied floors cost a few dozen evaluations.
 */
final class LikelyPoints {
  private static final int GROUP = 32;

  /** The first search looks no further where it could raise the peak by at most this. */
  private static final double SLACK = 40;

  private static final int FLOORS_BETWEEN_CHECKS = 1 << 16;

  private final Floors floors;
  private final double depth;
  private int[] indices = new int[GROUP];
  private double[] logPoints = new double[GROUP];
  private int size;
  private double peak;

  /**
   * @param depth how far below the peak a logarithm may be left out
   * @param least the peak is taken to be at least this
   */
  LikelyPoints(Floors floors, double depth, double least) {
    this.floors = floors;
    this.depth = depth;
    peak = least;
    if (floors.count() > 0) {
      climb(0, floors.count());
      collect(0, floors.count());
    }
    int found = size;
    size = 0;
    for (int k = 0; k < found; k++) {
      keep(indices[k], logPoints[k]);
    }
  }

  int size() {
    return size;
  }

  /** The floor of the k-th point. */
  int floor(int k) {
    return indices[k];
  }

  /** The probability of the k-th point over that of the peak. */
  double share(int k) {
    return Math.exp(logPoints[k] - peak);
  }

  /** The largest logarithm. */
  double peak() {
    return peak;
  }

  /** Raises the peak to near its final value, so that {@link #collect} can rule out more. */
  private void climb(int from, int to) {
    peak = Math.max(peak, floors.logPoint(to - 1));
    if (to - from <= 4 * GROUP) {
      return;
    }
    int middle = (from + to) >>> 1;
    double early = floors.logBound(from, middle);
    double late = floors.logBound(middle, to);
    if (late >= early && late > peak + SLACK) {
      climb(middle, to);
    }
    if (early > peak + SLACK) {
      climb(from, middle);
    }
    if (late < early && late > peak + SLACK) {
      climb(middle, to);
    }
  }

  private void collect(int from, int to) {
    // The factor allows for the rounding of logarithms so large that it exceeds the depth.
    if (floors.logBound(from, to) * (1 - 1e-14) < peak - depth) {
      return;
    }
    if (to - from > FLOORS_BETWEEN_CHECKS) {
      Task.current().check();
    }
    if (to - from > GROUP) {
      int middle = (from + to) >>> 1;
      collect(from, middle);
      collect(middle, to);
      return;
    }
    for (int f = from; f < to; f++) {
      double logPoint = floors.logPoint(f);
      peak = Math.max(peak, logPoint);
      keep(f, logPoint);
    }
  }

  private void keep(int f, double logPoint) {
    if (logPoint < peak - depth || logPoint == Double.NEGATIVE_INFINITY) {
      return;
    }
    if (size == indices.length) {
      int capacity = (int) Math.min(floors.count(), 4L * size);
      indices = Arrays.copyOf(indices, capacity);
      logPoints = Arrays.copyOf(logPoints, capacity);
    }
    indices[size] = f;
    logPoints[size++] = logPoint;
  }
}
