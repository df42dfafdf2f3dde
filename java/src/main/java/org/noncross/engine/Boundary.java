package org.noncross.engine;

import java.util.function.IntToDoubleFunction;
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

  /**
   * Lower bounds in any order, given as folded points by index from 0. Each is raised to the
   * largest before it, which leaves the event as it is.
   */
  public static Boundary lower(int n, IntToDoubleFunction bound) {
    int zeros = 0;
    while (zeros < n && Double.doubleToRawLongBits(bound.applyAsDouble(zeros)) == 0) {
      zeros++;
    }
    int cut = zeros;
    while (cut < n && !Unit.nearOne(bound.applyAsDouble(cut))) {
      cut++;
    }
    double[] head = new double[cut - zeros];
    double highest = 0;
    for (int i = zeros; i < cut; i++) {
      double p = bound.applyAsDouble(i);
      highest = p > highest ? p : highest;
      head[i - zeros] = highest;
    }
    double[] tail = new double[n - cut];
    double nearest = 0.5;
    for (int i = cut; i < n; i++) {
      double x = bound.applyAsDouble(i);
      nearest = Unit.nearOne(x) && -x < nearest ? -x : nearest;
      tail[n - 1 - i] = nearest;
    }
    return new Boundary(new Times(zeros, head), new Times(0, tail));
  }

  /** As {@link #lower}, for upper bounds. */
  public static Boundary upper(int n, IntToDoubleFunction bound) {
    return lower(n, i -> Unit.reflect(bound.applyAsDouble(n - 1 - i))).reflected();
  }

  /** Folded lower bounds for the indices from offset on; the others are free. */
  public static Boundary lower(int n, int offset, double[] bounds) {
    return lower(
        n, i -> i >= offset && i - offset < bounds.length ? bounds[i - offset] : Unit.ZERO);
  }

  /** Folded upper bounds for the indices from offset on; the others are free. */
  public static Boundary upper(int n, int offset, double[] bounds) {
    return upper(n, i -> i >= offset && i - offset < bounds.length ? bounds[i - offset] : Unit.ONE);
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
