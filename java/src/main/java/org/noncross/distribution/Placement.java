package org.noncross.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.noncross.numeric.Unit;
import org.noncross.statistic.LazySample;

/**
 * Where some data lie in a distribution.
 *
 * @param x the data, each moved to the atom that it is but for rounding
 * @param at the folded cdf at each
 * @param before the folded cdf just before each; the same array if there are no atoms
 * @param impossible those that lie where a null with atoms has no mass
 * @param cumulative how many data the rows up to each one stand for; null if each is one datum
 */
public record Placement(
    double[] x, double[] at, double[] before, BitSet impossible, int[] cumulative) {
  /** A datum nearer to an atom than this share of the gap to the next atom is that atom. */
  static final double NEAR = 1e-7;

  /** A tail probability that is positive but too small for a double is clamped to this. */
  public static final double SMALLEST_TAIL = Double.MIN_NORMAL;

  /** Searching a smaller sample for its extremes costs more than the cdf that it spares. */
  private static final int LEAST_PROBED = 200;

  /** For a continuous distribution. */
  public Placement(double[] x, double[] at) {
    this(x, at, at, new BitSet());
  }

  /** For rows that are one datum each. */
  public Placement(double[] x, double[] at, double[] before, BitSet impossible) {
    this(x, at, before, impossible, null);
  }

  /**
   * Places sorted data under a continuous cdf. Where the probe shows that a stretch of them cannot
   * hold a test's extreme, the cdf value before the stretch stands for theirs.
   *
   * @param probe asks for the values that are needed, or returns false if all are
   */
  public static Placement ofSorted(
      double[] x, DoubleUnaryOperator cdf, Predicate<LazySample> probe) {
    double[] at = new double[x.length];
    BitSet known = new BitSet(x.length);
    IntFunction<LazySample.Point> point =
        i -> {
          at[i] = cdf.applyAsDouble(x[i]);
          known.set(i);
          return new LazySample.Point(i + 1, i + 1, at[i], at[i], i);
        };
    // A tail that has underflowed may be clamped later, which changes the terms.
    boolean isProbed =
        x.length >= LEAST_PROBED
            && Math.abs(cdf.applyAsDouble(x[0])) > SMALLEST_TAIL
            && Math.abs(cdf.applyAsDouble(x[x.length - 1])) > SMALLEST_TAIL
            && probe.test(LazySample.of(x.length, point));
    if (isProbed) {
      for (int i = 0, next; (next = known.nextSetBit(i + 1)) > 0; i = next) {
        Arrays.fill(at, i + 1, next, at[i]);
      }
    } else {
      for (int i = 0; i < x.length; i++) {
        at[i] = cdf.applyAsDouble(x[i]);
      }
    }
    return new Placement(x, at);
  }

  /** The same rows, with their cumulative counts. */
  public Placement counted(int[] counts) {
    return new Placement(x, at, before, impossible, counts);
  }

  /** The number of data. */
  public int size() {
    return cumulative == null ? x.length : cumulative[x.length - 1];
  }

  /** How many data a row stands for. */
  public int count(int row) {
    return cumulative == null ? 1 : cumulative[row] - (row == 0 ? 0 : cumulative[row - 1]);
  }

  /** The data from one position to before another. */
  public Placement slice(int from, int to) {
    if (to - from == x.length) {
      return this;
    }
    double[] part = Arrays.copyOfRange(at, from, to);
    return new Placement(
        Arrays.copyOfRange(x, from, to),
        part,
        before == at ? part : Arrays.copyOfRange(before, from, to),
        impossible.get(from, to));
  }

  /** The datum with this index, counted from 1; NaN for the index 0, which stands for none. */
  public double datum(int index) {
    return index == 0 ? Double.NaN : x[index - 1];
  }

  /** Whether a datum is an atom. */
  public boolean jumpsAt(int i) {
    return Unit.less(before[i], at[i]);
  }
}
