package org.noncross;

import java.util.Arrays;
import java.util.function.Supplier;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;

/** Many samples, which may differ in size. The values are not copied, and must not change. */
public final class Sets {
  private final double[] values;

  /** Where each set starts, and then where the last one ends. */
  private final int[] starts;

  private Sets(double[] values, int[] starts) {
    this.values = values;
    this.starts = starts;
  }

  /** One set for each array. */
  public static Sets of(double[]... sets) {
    int[] sizes = new int[sets.length];
    Arrays.setAll(sizes, k -> sets[k].length);
    int[] starts = starts(sizes);
    Heap.require(2L * starts[sets.length]);
    double[] values = new double[starts[sets.length]];
    for (int k = 0; k < sets.length; k++) {
      System.arraycopy(sets[k], 0, values, starts[k], sizes[k]);
    }
    return new Sets(values, starts);
  }

  /** Consecutive parts of one array. */
  public static Sets of(double[] values, int[] sizes) {
    int[] starts = starts(sizes);
    if (starts[sizes.length] != values.length) {
      throw new BadInput("sizes", "must add up to " + values.length + ", the number of values");
    }
    return new Sets(values, starts);
  }

  /** Set k, for k from 0 to before the count, holds the values whose group is k. */
  public static Sets by(double[] values, int[] group, int count) {
    if (group.length != values.length) {
      throw new BadInput("by", "must be as long as x, " + values.length + ", not " + group.length);
    }
    int[] sizes = new int[Math.max(0, count)];
    for (int i = 0; i < group.length; i++) {
      if (group[i] < 0 || group[i] >= count) {
        throw new BadInput("by", "must be from 0 to " + (count - 1) + ", not " + group[i], i);
      }
      sizes[group[i]]++;
    }
    Heap.require(3L * values.length);
    int[] next = starts(sizes);
    double[] grouped = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      grouped[next[group[i]]++] = values[i];
    }
    return of(grouped, sizes);
  }

  private static int[] starts(int[] sizes) {
    int[] starts = new int[sizes.length + 1];
    for (int k = 0; k < sizes.length; k++) {
      starts[k + 1] = starts[k] + sizes[k];
      if (starts[k + 1] < starts[k]) {
        throw new BadInput("sizes", "must be 0 or more, and add up to less than 2^31", k);
      }
    }
    return starts;
  }

  /** Does the work for one set, so that an error names the set. */
  static <T> T inSet(int k, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput e) {
      throw e.inSet(k);
    }
  }

  int count() {
    return starts.length - 1;
  }

  int size(int k) {
    return starts[k + 1] - starts[k];
  }

  int[] sizes() {
    int[] sizes = new int[count()];
    Arrays.setAll(sizes, this::size);
    return sizes;
  }

  double[] copy(int k) {
    return Arrays.copyOfRange(values, starts[k], starts[k + 1]);
  }
}
