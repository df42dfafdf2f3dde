package org.noncross.numeric;

import java.util.Arrays;

/**
 * Clears short ranges by copying, which unlike a loop is fast before anything has been compiled.
 */
public final class Zeros {
  private static final double[] ZEROS = new double[4096];

  private Zeros() {}

  /** Sets values[i] to 0 for from <= i < to. */
  public static void fill(double[] values, int from, int to) {
    if (to - from <= ZEROS.length) {
      System.arraycopy(ZEROS, 0, values, from, to - from);
    } else {
      Arrays.fill(values, from, to, 0);
    }
  }
}
