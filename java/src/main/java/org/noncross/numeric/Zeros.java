package org.noncross.numeric;

/** Clears memory by copying, which unlike a loop is fast before anything has been compiled. */
public final class Zeros {
  private static final double[] ZEROS = new double[1024];

  private Zeros() {}

  /** Sets values[i] to 0 for from <= i < to. */
  public static void fill(double[] values, int from, int to) {
    int at = from;
    for (; to - at > ZEROS.length; at += ZEROS.length) {
      System.arraycopy(ZEROS, 0, values, at, ZEROS.length);
    }
    System.arraycopy(ZEROS, 0, values, at, to - at);
  }
}
