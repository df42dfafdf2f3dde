package org.noncross.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;

/**
 * One non-decreasing bound for each of n order statistics, cut at 1/2 so that both ends of [0, 1]
 * keep their digits.
 *
 * <p><b>Runs.</b> Under a discrete null most bounds equal their neighbours. They are then held in
 * runs, and neither a boundary nor its problem takes room in proportion to n.
 *
 * <p><b>Tiny bounds.</b> A bound that is nearer than {@link #TINY} to its end of [0, 1] is known by
 * its logarithm, which travels with it. Its double may be subnormal or have underflowed, so it only
 * says that the bound is tiny, and is clamped to {@link Double#MIN_VALUE} because 0 means no bound.
 * Whatever needs the digits of a tiny bound, to compare, interpolate or raise it to a power, takes
 * the logarithm. Doubles alone serve probabilities from 1e-300 up, which cannot feel the
 * difference.
 */
public final class Boundary {
  /** The distance from 0 or 1 below which a bound is known by its logarithm. */
  public static final double TINY = 1e-290;

  /** Bounds are held in runs if there are more of them than this for each run. */
  private static final int MIN_MEAN_RUN = 4;

  /** So few bounds are quicker to hold one by one. */
  private static final int FEW = 256;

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

  /** Whether a folded bound is tiny: near an end of [0, 1], but not on it. */
  public static boolean isTiny(double folded) {
    return folded != 0 && Math.abs(folded) < TINY;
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
   * Folded lower bounds of which some may be tiny.
   *
   * @param logOfBound ln bounds[k]; asked only if that is positive and below {@link #TINY}, and
   *     only on the caller's thread, when a logarithm below the range of a double is wanted
   */
  public static Boundary lower(int n, int offset, double[] bounds, IntToDoubleFunction logOfBound) {
    return closure(new GivenBounds(n, offset, bounds, true, false), logOfBound);
  }

  /** Folded upper bounds for the indices from offset on; the others are free. */
  public static Boundary upper(int n, int offset, double[] bounds) {
    return closure(new GivenBounds(n, n - offset - bounds.length, bounds, true, true), null)
        .reflected();
  }

  /**
   * Lower bounds in steps: from the index starts[r] on, counted from 0, each is at least the folded
   * bounds[r]. The starts ascend; the bounds need not.
   *
   * <p>For the cumulative counts of a multinomial, this says that at most starts[r] of the n points
   * lie at or below bounds[r].
   */
  public static Boundary lowerSteps(int n, int[] starts, double[] bounds) {
    int[] from = new int[starts.length + 2];
    double[] steps = new double[starts.length + 1];
    int runs = 1;
    for (int r = 0; r < starts.length && starts[r] < n; r++) {
      if (Unit.less(steps[runs - 1], bounds[r])) {
        runs -= from[runs - 1] == starts[r] ? 1 : 0;
        from[runs] = starts[r];
        steps[runs++] = bounds[r];
      }
    }
    from[runs] = n;
    if (Unit.p(steps[runs - 1]) == 0) {
      return freeBelow(n);
    }
    if (n <= Math.max(FEW, (long) MIN_MEAN_RUN * runs)) {
      double[] each = new double[n];
      for (int r = 0; r < runs; r++) {
        Arrays.fill(each, from[r], from[r + 1], steps[r]);
      }
      return lower(n, 0, each);
    }
    int cut = Prefix.length(runs, r -> !Unit.nearOne(steps[r]));
    double[] distances = new double[runs - cut];
    int[] ends = new int[runs - cut];
    for (int r = 0; r < ends.length; r++) {
      distances[r] = Unit.q(steps[runs - 1 - r]);
      ends[r] = n - from[runs - 1 - r];
    }
    return new Boundary(
        new TiedTimes(Arrays.copyOf(steps, cut), Arrays.copyOfRange(from, 1, cut + 1)),
        new TiedTimes(distances, ends),
        null);
  }

  /** The lower bounds that a sample keeps if it keeps both of these. */
  public static Boundary highest(Boundary a, Boundary b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if ((a.isInRuns() || b.isInRuns()) && a.logs == null && b.logs == null) {
      int[] starts =
          IntStream.iterate(0, i -> i < a.size(), i -> Math.min(a.endOfRun(i), b.endOfRun(i)))
              .toArray();
      double[] steps = new double[starts.length];
      for (int r = 0; r < steps.length; r++) {
        int i = starts[r];
        steps[r] = Unit.less(a.at(i), b.at(i)) ? b.at(i) : a.at(i);
      }
      return lowerSteps(a.size(), starts, steps);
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

  /** The lower bounds that lie a share of the way from a to b, given the share's logarithm. */
  public static Boundary between(Boundary a, Boundary b, double logShare) {
    double share = Math.exp(logShare);
    double[] bounds = a.toFolded();
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = Unit.between(bounds[i], b.at(i), share);
      if (Unit.p(bounds[i]) == 0 && Unit.p(b.at(i)) > 0 && logShare > Double.NEGATIVE_INFINITY) {
        bounds[i] = Double.MIN_VALUE;
      }
    }
    return lower(
        bounds.length,
        0,
        bounds,
        i -> {
          double ofA = a.logOfLower(i) + Math.log1p(-share);
          double ofB = b.logOfLower(i) + logShare;
          double larger = Math.max(ofA, ofB);
          return Double.isFinite(larger)
              ? larger + Math.log1p(Math.exp(-Math.abs(ofA - ofB)))
              : larger;
        });
  }

  private double logOfLower(int i) {
    return Unit.p(at(i)) < TINY ? logOfTiny(head, i) : Math.log(Unit.p(at(i)));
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

  boolean isInRuns() {
    return head.isInRuns();
  }

  /** At least the number of distinct bounds inside (0, 1). */
  int runs() {
    return head.runs() + tail.runs();
  }

  /** An index after i up to which, exclusively, the bounds are known to equal that of i. */
  int endOfRun(int i) {
    return i < head.size()
        ? head.endOfRun(i)
        : size() - tail.countUpTo(Math.nextDown(tail.at(size() - 1 - i)));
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
