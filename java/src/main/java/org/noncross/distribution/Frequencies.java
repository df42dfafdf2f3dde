package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.numeric.Prefix;
import org.noncross.runtime.Heap;

/** A sorted sample, which is given value by value or as a frequency table. */
public final class Frequencies {
  private final double[] values;

  /** How many of the sample the rows up to each one hold; null if each holds one. */
  private final int[] cumulative;

  private Frequencies(double[] values, int[] cumulative) {
    this.values = values;
    this.cumulative = cumulative;
  }

  /** Ascending values, which may repeat. They are not copied. */
  public static Frequencies of(double[] sorted) {
    return new Frequencies(sorted, null);
  }

  /**
   * Ascending values, each as often as its count. A value may repeat and a count may be 0, but the
   * counts must add up to at least 1 and at most 2e9.
   */
  public static Frequencies of(double[] values, int[] counts) {
    int[] cumulative = new int[counts.length];
    for (int row = 0, sum = 0; row < counts.length; row++) {
      sum = Math.addExact(sum, counts[row]);
      cumulative[row] = sum;
    }
    return new Frequencies(values, cumulative);
  }

  /** The size of the sample. */
  public int size() {
    return before(rows());
  }

  /** The value of a rank, counted from 0. */
  public double at(int rank) {
    return values[cumulative == null ? rank : Prefix.length(rows(), r -> cumulative[r] <= rank)];
  }

  /** The number of rows. */
  public int rows() {
    return values.length;
  }

  /** The value of a row. */
  public double value(int row) {
    return values[row];
  }

  /** How many of the sample come before a row. */
  public int before(int row) {
    return cumulative == null || row == 0 ? row : cumulative[row - 1];
  }

  /** The first row, from the given one on, whose value is above x. */
  public int rowAbove(double x, int row) {
    while (row < values.length && values[row] <= x) {
      row++;
    }
    return row;
  }

  /** How many of the sample are below x. */
  public int countBelow(double x) {
    return before(Prefix.length(rows(), row -> values[row] < x));
  }

  /** How many of the sample are at most x. */
  public int countUpTo(double x) {
    return before(Prefix.length(rows(), row -> values[row] <= x));
  }

  /** Whether the rows have counts; otherwise each holds one of the sample. */
  public boolean isTable() {
    return cumulative != null;
  }

  /** The value of each row. This is no copy. */
  public double[] values() {
    return values;
  }

  /** How many of the sample the rows up to each one hold; null unless this is a table. */
  public int[] cumulative() {
    return cumulative;
  }

  /** The values one by one. Unless this is a table, they are no copy. */
  public double[] repeated() {
    if (cumulative == null) {
      return values;
    }
    Heap.require(size());
    double[] all = new double[size()];
    for (int row = 0; row < rows(); row++) {
      Arrays.fill(all, before(row), cumulative[row], values[row]);
    }
    return all;
  }

  /** The same sample as a table whose values are distinct and whose counts are not 0. */
  public Frequencies distinct() {
    int count = 0;
    for (int row = 0; row < rows(); row = rowAbove(values[row], row)) {
      count++;
    }
    double[] distinct = new double[count];
    int[] ends = new int[count];
    count = 0;
    for (int row = 0, next; row < rows(); row = next) {
      next = rowAbove(values[row], row);
      distinct[count] = values[row];
      ends[count] = before(next);
      count += before(next) > before(row) ? 1 : 0;
    }
    return new Frequencies(Arrays.copyOf(distinct, count), Arrays.copyOf(ends, count));
  }
}
