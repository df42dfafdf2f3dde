package org.noncross.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.noncross.numeric.Unit;

/**
 * One non-decreasing bound for each of n order statistics, cut at 1/2 so that both ends of [0, 1]
 * keep their digits.
 */
public final class Boundary {
  /** A lower bound below this, or an upper bound this near to 1, may be given by its logarithm. */
  public static final double TINY = 1e-290;

  private static final double[] NONE = {};

  /** The bounds up to 1/2, ascending, from the smallest order statistic on. */
  final Times head;

  /** The other bounds as distances from 1, ascending, from the largest order statistic on. */
  final Times tail;

  /** See {@link #logOfTiny}; null if the doubles are all that is known. */
  private final IntToDoubleFunction logs;

  private Boundary(Times head, Times tail, IntToDoubleFunction logs) {
    this.head = head;
    this.tail = tail;
    this.logs = logs;
  }

  /** Lower bounds that are all 0. */
  public static Boundary freeBelow(int n) {
    return new Boundary(new Times(n, NONE), new Times(0, NONE), null);
  }

  /** Upper bounds that are all 1. */
  public static Boundary freeAbove(int n) {
    return freeBelow(n).reflected();
  }

  /** Lower bounds as users give them: any numbers but NaN. */
  static Boundary lower(double[] bounds) {
    return closure(new Source(bounds.length, 0, bounds, false, false), null);
  }

  /** Upper bounds as users give them. */
  static Boundary upper(double[] bounds) {
    return closure(new Source(bounds.length, 0, bounds, false, true), null).reflected();
  }

  /** Folded lower bounds for the indices from offset on, counted from 0; the others are free. */
  public static Boundary lower(int n, int offset, double[] bounds) {
    return lower(n, offset, bounds, null);
  }

  /**
   * As above, where bounds may have underflowed to {@link Double#MIN_VALUE}.
   *
   * @param logOfBound ln bounds[k]; asked only if that is positive and below {@link #TINY}, and
   *     only on the caller's thread, when a logarithm below the range of a double is wanted
   */
  public static Boundary lower(int n, int offset, double[] bounds, IntToDoubleFunction logOfBound) {
    return closure(new Source(n, offset, bounds, true, false), logOfBound);
  }

  /** Folded upper bounds for the indices from offset on; the others are free. */
  public static Boundary upper(int n, int offset, double[] bounds) {
    return upper(n, offset, bounds, null);
  }

  /** As above, with the logarithm of the distance of bounds[k] from 1 where that is tiny. */
  public static Boundary upper(int n, int offset, double[] bounds, IntToDoubleFunction logOfGap) {
    return closure(new Source(n, n - offset - bounds.length, bounds, true, true), logOfGap)
        .reflected();
  }

  /** The lower bounds that a sample keeps if it keeps both of these. */
  public static Boundary highest(Boundary a, Boundary b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    double[] bounds = a.toFolded();
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = Unit.less(bounds[i], b.at(i)) ? b.at(i) : bounds[i];
    }
    return lower(
        bounds.length, 0, bounds, i -> Math.max(a.logOfTiny(a.head, i), b.logOfTiny(b.head, i)));
  }

  /** The upper bounds that a sample keeps if it keeps both of these. */
  public static Boundary lowest(Boundary a, Boundary b) {
    return highest(a.reflected(), b.reflected()).reflected();
  }

  /** Lower bounds for the indices from offset on, or upper bounds to be reflected into them. */
  private record Source(int n, int offset, double[] bounds, boolean folded, boolean reflected) {
    double at(int k) {
      double bound = bounds[position(k)];
      double x = folded ? bound : Unit.fold(bound);
      return reflected ? Unit.reflect(x) : x;
    }

    double log(int k, IntToDoubleFunction logOfBound) {
      boolean given = k < bounds.length && at(k) > 0;
      return given ? logOfBound.applyAsDouble(position(k)) : Double.NEGATIVE_INFINITY;
    }

    private int position(int k) {
      return reflected ? bounds.length - 1 - k : k;
    }
  }

  /** Raises each bound to the largest before it, which leaves the event as it is. */
  private static Boundary closure(Source source, IntToDoubleFunction logOfBound) {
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
    boolean hasLogs = logOfBound != null && head.length > 0 && head[0] < TINY;
    return new Boundary(
        new Times(source.offset() + first, head),
        new Times(0, tail),
        hasLogs ? i -> source.log(i - source.offset(), logOfBound) : null);
  }

  /**
   * The logarithm of the i-th of the times, which are the head of lower bounds or the tail of upper
   * ones, if it is below {@link #TINY}. It need not have been raised to those before it: a bound
   * that an earlier one hides is crossed at least 1e280 times less often.
   */
  double logOfTiny(Times times, int i) {
    return logs == null || times.at(i) == 0 ? Math.log(times.at(i)) : logs.applyAsDouble(i);
  }

  /** Whether this is the other's reflection, logarithms included. */
  boolean mirrors(Boundary other) {
    return logs == other.logs && head.sameAs(other.tail) && tail.sameAs(other.head);
  }

  /** The same bounds for the sample 1 - U: lower bounds become upper bounds. */
  public Boundary reflected() {
    return new Boundary(tail, head, logs);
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
