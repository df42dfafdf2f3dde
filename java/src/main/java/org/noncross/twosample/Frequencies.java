package org.noncross.twosample;

import org.noncross.numeric.Prefix;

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
   * counts must add up to at least 1 and at most {@link Contrast#MAX_TOTAL}.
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

  int rows() {
    return values.length;
  }

  double value(int row) {
    return values[row];
  }

  /** How many of the sample come before a row. */
  int before(int row) {
    return cumulative == null || row == 0 ? row : cumulative[row - 1];
  }

  /** The first row, from the given one on, whose value is above x. */
  int rowAbove(double x, int row) {
    while (row < values.length && values[row] <= x) {
      row++;
    }
    return row;
  }

  /** The values one by one, or null for a table. */
  double[] expanded() {
    return cumulative == null ? values : null;
  }
}
