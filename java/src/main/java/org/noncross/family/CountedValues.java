package org.noncross.family;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.noncross.runtime.Task;

/**
 * Ascending values, and how often each occurs. The arrays are shared, and never written to.
 *
 * @param counts positive counts, or the weights of a quadrature; null if each value occurs once
 */
record CountedValues(double[] values, double[] counts) {
  /** The distinct values that do occur. The counts may be null. */
  static CountedValues distinct(double[] sorted, int[] counts) {
    int size = 0;
    for (int i = 0; i < sorted.length; i++) {
      size += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
    }
    double[] values = new double[size];
    double[] sums = new double[size];
    int used = 0;
    for (int i = 0; i < sorted.length; i++) {
      int count = counts == null ? 1 : counts[i];
      if (count > 0) {
        if (used == 0 || sorted[i] != values[used - 1]) {
          values[used++] = sorted[i];
        }
        sums[used - 1] += count;
      }
    }
    return new CountedValues(Arrays.copyOf(values, used), Arrays.copyOf(sums, used));
  }

  int size() {
    return values.length;
  }

  double first() {
    return values[0];
  }

  double last() {
    return values[values.length - 1];
  }

  double count(int i) {
    return counts == null ? 1 : counts[i];
  }

  double total() {
    double total = counts == null ? values.length : 0;
    for (int i = 0; counts != null && i < counts.length; i++) {
      total += counts[i];
    }
    return total;
  }

  double mean() {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += count(i) * values[i];
    }
    return sum / total();
  }

  double meanOf(DoubleUnaryOperator function) {
    checkCancelled();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += count(i) * function.applyAsDouble(values[i]);
    }
    return sum / total();
  }

  double squaresAbout(double centre) {
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      squares += count(i) * ((values[i] - centre) * (values[i] - centre));
    }
    return squares;
  }

  double median() {
    if (counts == null) {
      return values[values.length / 2];
    }
    int i = 0;
    for (double left = total() / 2; left >= counts[i]; i++) {
      left -= counts[i];
    }
    return values[i];
  }

  /** The values as the axis reduces them, with the same counts. */
  CountedValues reduced(Axis axis) {
    double[] reduced = new double[values.length];
    for (int i = 0; i < reduced.length; i++) {
      reduced[i] = axis.reduce(values[i]);
    }
    return new CountedValues(reduced, counts);
  }

  /** Lets the fit of a large sample be cancelled between its passes. */
  void checkCancelled() {
    if (values.length > 10_000) {
      Task.current().check();
    }
  }
}
