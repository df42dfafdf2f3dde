package org.noncross.bridge;

import java.util.List;

/**
 * What a poll returns: [status, fraction done, function, k, the lengths of k arrays, their
 * contents]. A long array has minus its length and no contents; see {@link Bridge#array}.
 */
record Message(Status status, double progress, int function, List<double[]> arrays) {
  /** Up to this length a second copy costs less than a second call. */
  private static final int MAX_INLINE = 4096;

  private static final int HEAD = 4;

  /** Sent as its ordinal. */
  enum Status {
    /** The arrays are those of the {@link Reply}. */
    FINISHED,
    /** The host polls again. */
    RUNNING,
    /** The host answers with the function's result; the arrays are its arguments. */
    EVALUATE,
    /** Likewise, but the function may fail, and the answer is then NaN. */
    PROBE
  }

  double[] numbers() {
    int at = HEAD + arrays.size();
    int size = at;
    for (double[] array : arrays) {
      size += array.length > MAX_INLINE ? 0 : array.length;
    }
    double[] numbers = new double[size];
    numbers[0] = status.ordinal();
    numbers[1] = progress;
    numbers[2] = function;
    numbers[3] = arrays.size();
    for (int k = 0; k < arrays.size(); k++) {
      double[] array = arrays.get(k);
      if (array.length > MAX_INLINE) {
        numbers[HEAD + k] = -array.length;
      } else {
        numbers[HEAD + k] = array.length;
        System.arraycopy(array, 0, numbers, at, array.length);
        at += array.length;
      }
    }
    return numbers;
  }
}
