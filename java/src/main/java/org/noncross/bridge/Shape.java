package org.noncross.bridge;

import java.util.Arrays;
import org.noncross.runtime.BadInput;

/** The dimensions of an array that a host has flattened by rows. */
record Shape(int[] dimensions) {
  static Shape of(String text, double[] values) {
    if (text == null) {
      return new Shape(new int[] {values == null ? 0 : values.length});
    }
    return new Shape(Arrays.stream(text.split(",")).mapToInt(Integer::parseInt).toArray());
  }

  int rank() {
    return dimensions.length;
  }

  int size() {
    int size = 1;
    for (int dimension : dimensions) {
      size = Math.multiplyExact(size, dimension);
    }
    return size;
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

  /** The shape that this one and that of n broadcast to, by NumPy's rule. */
  Shape broadcast(String argument, Shape n) {
    int[] result = new int[Math.max(rank(), n.rank())];
    for (int back = 1; back <= result.length; back++) {
      int mine = fromEnd(back);
      int other = n.fromEnd(back);
      if (mine != other && mine != 1 && other != 1) {
        throw new BadInput(
            argument, "and n must have shapes that broadcast, not " + text() + " and " + n.text());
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
