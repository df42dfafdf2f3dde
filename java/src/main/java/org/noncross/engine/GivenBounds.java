package org.noncross.engine;

import java.util.function.IntToDoubleFunction;
import org.noncross.numeric.Unit;

/**
 * What a {@link Boundary} is made from: lower bounds for the indices from offset on, or upper
 * bounds to be reflected into them. They need not be monotone.
 *
 * <p>A process's first call runs these loops before they are compiled, when calls are slow. So they
 * read ordinary bounds in place, and leave only the edge cases to {@link #at}.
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
    int sign = sign();
    double shift = headShift();
    int k = from;
    for (int i = position(k); k < bounds.length; k++, i += sign) {
      double p = shift + sign * bounds[i];
      if (!(p > 0 && p < 0.5) && Unit.nearOne(at(k))) {
        break;
      }
    }
    return k;
  }

  /** The running maximum of the bounds from first to cut; if those are all, on to index n. */
  double[] head(int first, int cut) {
    double[] head = new double[(cut == bounds.length ? n - offset : cut) - first];
    int sign = sign();
    double shift = headShift();
    double highest = 0;
    for (int k = 0, i = position(first); k < head.length; k++, i += sign) {
      double p = first + k < cut ? shift + sign * bounds[i] : 0;
      highest = p > highest ? p : highest;
      head[k] = highest;
    }
    return head;
  }

  /** The running maximum from cut to index n, as distances from 1 and in reverse order. */
  double[] tail(int cut) {
    double[] tail = new double[cut == bounds.length ? 0 : n - offset - cut];
    int sign = sign();
    double shift = folded || reflected ? 0 : 1;
    double nearest = 0.5;
    for (int k = cut, i = position(cut); k < cut + tail.length; k++, i += sign) {
      double q = k < bounds.length ? shift - sign * bounds[i] : 1;
      if (q < nearest) {
        nearest = q > 0 ? q : Unit.nearOne(at(k)) ? 0 : nearest;
      }
      tail[cut + tail.length - 1 - k] = nearest;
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

  private int sign() {
    return reflected ? -1 : 1;
  }

  /** A bound up to 1/2 is this plus the sign times what was given. */
  private double headShift() {
    return reflected && !folded ? 1 : 0;
  }

  private int position(int k) {
    return reflected ? bounds.length - 1 - k : k;
  }
}
