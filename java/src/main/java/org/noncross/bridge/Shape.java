package org.noncross.bridge;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.noncross.runtime.BadInput;

/** The dimensions of an array that a host has flattened: by rows, unless a method says so. */
record Shape(int[] dimensions) {
  /** Takes a rank and that many dimensions. */
  static Shape read(DoubleBuffer numbers) {
    int[] dimensions = new int[(int) numbers.get()];
    for (int d = 0; d < dimensions.length; d++) {
      dimensions[d] = (int) numbers.get();
    }
    return new Shape(dimensions);
  }

  int rank() {
    return dimensions.length;
  }

  int last() {
    return fromEnd(1);
  }

  long count() {
    long count = 1;
    for (int dimension : dimensions) {
      count *= dimension;
    }
    return count;
  }

  int size() {
    return Math.toIntExact(count());
  }

  /** Splits a matrix of this shape. */
  double[][] rows(double[] values, boolean byColumns) {
    double[][] rows = new double[dimensions[0]][];
    int n = dimensions[1];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = byColumns ? new double[n] : Arrays.copyOfRange(values, r * n, (r + 1) * n);
      for (int i = 0; byColumns && i < n; i++) {
        rows[r][i] = values[i * rows.length + r];
      }
    }
    return rows;
  }

  /** The position of a flat index. */
  int[] position(int index) {
    int[] position = new int[rank()];
    for (int d = rank() - 1; d >= 0; d--) {
      position[d] = index % dimensions[d];
      index /= dimensions[d];
    }
    return position;
  }

  /** The shape that this one and that of some sizes broadcast to, by NumPy's rule. */
  Shape broadcast(String argument, String sizes, Shape n) {
    int[] result = new int[Math.max(rank(), n.rank())];
    for (int back = 1; back <= result.length; back++) {
      int mine = fromEnd(back);
      int other = n.fromEnd(back);
      if (mine != other && mine != 1 && other != 1) {
        throw new BadInput(
            argument,
            "and "
                + sizes
                + " must have shapes that broadcast, not "
                + text()
                + " and "
                + n.text());
      }
      result[result.length - back] = mine == 1 ? other : mine;
    }
    return new Shape(result);
  }

  /** Repeats values of this shape to fill a shape that it broadcasts to. */
  double[] stretch(double[] values, Shape target) {
    double[] stretched = new double[target.size()];
    for (int i = 0; i < stretched.length; i++) {
      int[] position = target.position(i);
      int index = 0;
      for (int back = rank(); back >= 1; back--) {
        index = index * fromEnd(back) + position[position.length - back] % fromEnd(back);
      }
      stretched[i] = values[index];
    }
    return stretched;
  }

  private int fromEnd(int back) {
    return back > rank() ? 1 : dimensions[rank() - back];
  }

  private String text() {
    return Arrays.toString(dimensions).replace('[', '(').replace(']', ')');
  }
}
