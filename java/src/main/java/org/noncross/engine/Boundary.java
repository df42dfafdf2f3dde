package org.noncross.engine;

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
    return closure(new GivenBounds(bounds.length, 0, bounds, false, false), null);
  }

  /** Upper bounds as users give them. */
  static Boundary upper(double[] bounds) {
    return closure(new GivenBounds(bounds.length, 0, bounds, false, true), null).reflected();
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
    return closure(new GivenBounds(n, offset, bounds, true, false), logOfBound);
  }

  /** Folded upper bounds for the indices from offset on; the others are free. */
  public static Boundary upper(int n, int offset, double[] bounds) {
    return upper(n, offset, bounds, null);
  }

  /** As above, with the logarithm of the distance of bounds[k] from 1 where that is tiny. */
  public static Boundary upper(int n, int offset, double[] bounds, IntToDoubleFunction logOfGap) {
    return closure(new GivenBounds(n, n - offset - bounds.length, bounds, true, true), logOfGap)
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

  /** Raises each bound to the largest before it, which leaves the event as it is. */
  private static Boundary closure(GivenBounds given, IntToDoubleFunction logOfBound) {
    int first = given.leadingZeros();
    if (first == given.count()) {
      return freeBelow(given.n());
    }
    int cut = given.firstNearOne(first);
    double[] head = given.head(first, cut);
    boolean hasLogs = logOfBound != null && head.length > 0 && head[0] < TINY;
    return new Boundary(
        new Times(given.offset() + first, head),
        new Times(0, given.tail(cut)),
        hasLogs ? i -> given.log(i - given.offset(), logOfBound) : null);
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
