package org.noncross.numeric;

import java.util.Arrays;
import org.noncross.runtime.Task;

/**
 * Finds where each of many non-decreasing functions passes its target, down to adjacent doubles.
 * All advance together, so that a vectorised function is called a few dozen times in all. The steps
 * are those of the Illinois method, with bisection whenever they stall.
 */
public final class Brackets {
  /** The functions, evaluated for some of the items at once. */
  public interface Functions {
    /** The value of function items[k] at x[k], for every k. */
    double[] at(int[] items, double[] x);
  }

  /** Thrown when a function is seen to fall. */
  public static final class NotMonotone extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Which function fell. */
    public final int item;

    /** A point near which it fell. */
    public final double where;

    NotMonotone(int item, double where) {
      super(null, null, false, false);
      this.item = item;
      this.where = where;
    }
  }

  /** The doubles that one item takes while it is solved, for estimates of memory. */
  public static final int DOUBLES_PER_ITEM = 12;

  /** A fall smaller than this, relative to the values and to 1, is put down to rounding. */
  private static final double NOISE = 1e-9;

  private final double[] target;
  private final double[] low;
  private final double[] high;
  private final double[] atLow;
  private final double[] atHigh;

  /** How many steps in a row have raised the low end (positive) or lowered the high end. */
  private final byte[] streak;

  /** How many steps have passed since the bracket last halved. */
  private final byte[] stalled;

  private final boolean includeTarget;

  /**
   * @param includeTarget whether a point with exactly the target value belongs to the low end
   */
  public Brackets(double[] target, boolean includeTarget) {
    this.target = target;
    this.includeTarget = includeTarget;
    low = new double[target.length];
    high = new double[target.length];
    atLow = new double[target.length];
    atHigh = new double[target.length];
    streak = new byte[target.length];
    stalled = new byte[target.length];
  }

  /** Sets where an item starts. If its target is beyond one end, both ends move there. */
  public void start(int item, double from, double atFrom, double to, double atTo) {
    boolean before = !isLow(item, atFrom);
    boolean after = !before && isLow(item, atTo);
    low[item] = after ? to : from;
    atLow[item] = after ? atTo : atFrom;
    high[item] = before ? from : to;
    atHigh[item] = before ? atFrom : atTo;
  }

  /** Whether a value is rounding noise away from being at least another. */
  public static boolean nearlyAtLeast(double value, double other) {
    return value >= other || other - value <= NOISE * (1 + Math.abs(value));
  }

  /**
   * Narrows every bracket.
   *
   * @param smooth whether interpolation is worth trying
   */
  public void solve(Functions functions, boolean smooth) {
    Task task = Task.current();
    int[] items = new int[target.length];
    Arrays.setAll(items, item -> item);
    while ((items = stillOpen(items)).length > 0) {
      task.check();
      double[] x = new double[items.length];
      for (int k = 0; k < x.length; k++) {
        int item = items[k];
        x[k] = smooth ? proposal(item) : Ordinals.split(low[item], high[item]);
      }
      double[] values = functions.at(items, x);
      for (int k = 0; k < x.length; k++) {
        narrow(items[k], x[k], values[k]);
      }
    }
  }

  private int[] stillOpen(int[] items) {
    int[] open = new int[items.length];
    int count = 0;
    for (int item : items) {
      if (!Ordinals.adjacent(low[item], high[item])) {
        open[count++] = item;
      }
    }
    return count == open.length ? open : Arrays.copyOf(open, count);
  }

  private double proposal(int item) {
    double a = low[item];
    double b = high[item];
    int run = Math.abs(streak[item]);
    // An end that has stood still counts for less and less, which makes the other end overshoot.
    double discount = Math.scalb(1.0, -Math.max(0, run - 1));
    double below = (target[item] - atLow[item]) * (streak[item] < 0 ? discount : 1);
    double above = (atHigh[item] - target[item]) * (streak[item] > 0 ? discount : 1);
    double x = a + (b - a) * (below / (below + above));
    if (stalled[item] >= 3 || !Double.isFinite(x + below + above) || a < 0 && b > 0) {
      return Ordinals.split(a, b);
    }
    // Keep a growing distance from the ends, to get across a plateau of rounded values.
    long from = Ordinals.of(a);
    long to = Ordinals.of(b);
    long margin = Math.min(1L << Math.min(60, 2 * Math.max(0, run - 1)), (to - from) / 2);
    return Ordinals.toDouble(Math.max(from + margin, Math.min(to - margin, Ordinals.of(x))));
  }

  private void narrow(int item, double x, double value) {
    if (!nearlyAtLeast(value, atLow[item]) || !nearlyAtLeast(atHigh[item], value)) {
      throw new NotMonotone(item, x);
    }
    double before = width(item);
    if (isLow(item, value)) {
      low[item] = x;
      atLow[item] = value;
      streak[item] = (byte) Math.min(60, Math.max(0, streak[item]) + 1);
    } else {
      high[item] = x;
      atHigh[item] = value;
      streak[item] = (byte) Math.max(-60, Math.min(0, streak[item]) - 1);
    }
    stalled[item] = (byte) (width(item) <= 0.51 * before ? 0 : Math.min(3, stalled[item] + 1));
    if (Double.isInfinite(high[item] - low[item])) {
      streak[item] = 0;
      stalled[item] = 0;
    }
  }

  private double width(int item) {
    long from = Ordinals.of(low[item]);
    long to = Ordinals.of(high[item]);
    return from < 0 && to > 0 ? Double.POSITIVE_INFINITY : to - from;
  }

  private boolean isLow(int item, double value) {
    return includeTarget ? value <= target[item] : value < target[item];
  }

  /** The last point at which each function is short of its target. */
  public double[] low() {
    return low;
  }

  /** The first point at which each function is past its target. */
  public double[] high() {
    return high;
  }

  /**
   * Interpolates between two folded points that belong to an item's two ends, to where a straight
   * line reaches its target. It starts from the nearer end, whose digits may be far finer.
   */
  public double interpolate(int item, double foldedLow, double foldedHigh) {
    double below = target[item] - atLow[item];
    double above = atHigh[item] - target[item];
    if (!(below > 0 && below + above < Double.POSITIVE_INFINITY)) {
      return foldedLow;
    }
    return below <= above
        ? Unit.between(foldedLow, foldedHigh, below / (below + above))
        : Unit.between(foldedHigh, foldedLow, Math.max(0, above) / (below + Math.max(0, above)));
  }
}
