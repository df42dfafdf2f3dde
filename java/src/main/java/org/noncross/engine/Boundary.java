package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Unit;

/**
 * One non-decreasing bound for each of n order statistics, cut at 1/2 so that both ends of [0, 1]
 * keep their digits.
 */
public final class Boundary {
  private static final double[] NONE = {};

  /** The bounds up to 1/2, ascending, from the smallest order statistic on. */
  final Times head;

  /** The other bounds as distances from 1, ascending, from the largest order statistic on. */
  final Times tail;

  private Boundary(Times head, Times tail) {
    this.head = head;
    this.tail = tail;
  }

  /** Lower bounds that are all 0. */
  public static Boundary freeBelow(int n) {
    return new Boundary(new Times(n, NONE), new Times(0, NONE));
  }

  /** Upper bounds that are all 1. */
  public static Boundary freeAbove(int n) {
    return freeBelow(n).reflected();
  }

  /** Lower bounds as users give them: any numbers but NaN. */
  static Boundary lower(double[] bounds) {
    return closure(new Source(bounds.length, 0, bounds, false, false));
  }

  /** Upper bounds as users give them. */
  static Boundary upper(double[] bounds) {
    return closure(new Source(bounds.length, 0, bounds, false, true)).reflected();
  }

  /** Folded lower bounds for the indices from offset on, counted from 0; the others are free. */
  public static Boundary lower(int n, int offset, double[] bounds) {
    return closure(new Source(n, offset, bounds, true, false));
  }

  /** Folded upper bounds for the indices from offset on; the others are free. */
  public static Boundary upper(int n, int offset, double[] bounds) {
    return closure(new Source(n, n - offset - bounds.length, bounds, true, true)).reflected();
  }

  /** Lower bounds for the indices from offset on, or upper bounds to be reflected into them. */
  private record Source(int n, int offset, double[] bounds, boolean folded, boolean reflected) {
    double at(int k) {
      double bound = bounds[reflected ? bounds.length - 1 - k : k];
      double x = folded ? bound : Unit.fold(bound);
      return reflected ? Unit.reflect(x) : x;
    }
  }

  /** Raises each bound to the largest before it, which leaves the event as it is. */
  private static Boundary closure(Source source) {
    int given = source.bounds().length;
    int first = 0;
    while (first < given && Double.doubleToRawLongBits(source.at(first)) == 0) {
      first++;
    }
    if (first == given) {
      return freeBelow(source.n());
    }
    int cut = first;
    while (cut < given && !Unit.nearOne(source.at(cut))) {
      cut++;
    }
    int end = source.n() - source.offset();
    double[] head = new double[(cut == given ? end : cut) - first];
    double highest = 0;
    for (int k = first; k < cut; k++) {
      double p = source.at(k);
      highest = p > highest ? p : highest;
      head[k - first] = highest;
    }
    Arrays.fill(head, cut - first, head.length, highest);
    double[] tail = new double[end - first - head.length];
    double nearest = 0.5;
    for (int k = cut; k < given; k++) {
      double x = source.at(k);
      nearest = Unit.nearOne(x) && -x < nearest ? -x : nearest;
      tail[end - 1 - k] = nearest;
    }
    Arrays.fill(tail, 0, Math.min(tail.length, end - given), nearest);
    return new Boundary(new Times(source.offset() + first, head), new Times(0, tail));
  }

  /** The same bounds for the sample 1 - U: lower bounds become upper bounds. */
  public Boundary reflected() {
    return new Boundary(tail, head);
  }

  /** The number of order statistics. */
  public int size() {
    return head.size() + tail.size();
  }

  /** Whether every bound is 0. */
  public boolean isZero() {
    return head.countUpTo(0) == size();
  }

  /** The folded bound of an order statistic, counted from 0. */
  public double at(int i) {
    return i < head.size() ? head.at(i) : Unit.reflect(tail.at(size() - 1 - i));
  }

  /** The bounds as folded points. */
  public double[] toFolded() {
    double[] bounds = new double[size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = at(i);
    }
    return bounds;
  }

  /** The bounds as ordinary numbers. */
  public double[] toArray() {
    double[] bounds = toFolded();
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = Unit.p(bounds[i]);
    }
    return bounds;
  }
}
