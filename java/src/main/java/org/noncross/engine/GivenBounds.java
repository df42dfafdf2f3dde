package org.noncross.engine;

import java.util.function.IntToDoubleFunction;
import org.noncross.numeric.Unit;

/**
 * What a {@link Boundary} is made from: lower bounds for the indices from offset on, or upper
 * bounds to be reflected into them. They need not be monotone.
 */
record GivenBounds(int n, int offset, double[] bounds, boolean folded, boolean reflected) {
  int count() {
    return bounds.length;
  }

  int leadingZeros() {
    int k = 0;
    while (k < bounds.length && Double.doubleToRawLongBits(at(k)) == 0) {
      k++;
    }
    return k;
  }

  /** The first bound from the given one on that is beyond 1/2, or else the count. */
  int firstNearOne(int from) {
    int k = from;
    while (k < bounds.length && !Unit.nearOne(at(k))) {
      k++;
    }
    return k;
  }

  /** The running maximum of the bounds from first to cut; if those are all, on to index n. */
  double[] head(int first, int cut) {
    double[] head = new double[(cut == bounds.length ? n - offset : cut) - first];
    double highest = 0;
    for (int k = 0; k < head.length; k++) {
      double p = first + k < cut ? at(first + k) : 0;
      highest = p > highest ? p : highest;
      head[k] = highest;
    }
    return head;
  }

  /** The running maximum from cut to index n, as distances from 1 and in reverse order. */
  double[] tail(int cut) {
    double[] tail = new double[cut == bounds.length ? 0 : n - offset - cut];
    double nearest = 0.5;
    for (int k = 0; k < tail.length; k++) {
      double x = cut + k < bounds.length ? at(cut + k) : 0;
      nearest = Unit.nearOne(x) && -x < nearest ? -x : nearest;
      tail[tail.length - 1 - k] = nearest;
    }
    return tail;
  }

  double log(int k, IntToDoubleFunction logOfBound) {
    boolean given = k < bounds.length && at(k) > 0;
    return given ? logOfBound.applyAsDouble(position(k)) : Double.NEGATIVE_INFINITY;
  }

  private double at(int k) {
    double bound = bounds[position(k)];
    double x = folded ? bound : Unit.fold(bound);
    return reflected ? Unit.reflect(x) : x;
  }

  private int position(int k) {
    return reflected ? bounds.length - 1 - k : k;
  }
}
