package org.noncross.numeric;

/**
 * The convolution loop in plain Java. The JIT vectorises a loop only if all its arrays share one
 * index, so a long kernel is copied at four shifts and the sums slide along it. A short one would
 * not repay the copies, and is applied to eight outputs at a time, held in registers.
 */
final class PlainSpread implements Spread {
  /** The inputs of one pass. With more, the loop is too long for Java 17 to vectorise. */
  private static final int SHIFTS = 4;

  private static final int MIN_TAPS = 64;
  private static final int MAX_TAPS = 1000;

  /** The shifted kernels, then the sums. */
  private static final ThreadLocal<double[][]> ROWS = new ThreadLocal<>();

  @Override
  public void spread(
      double[] in, int count, double[] kernel, int taps, double[] out, int at, int from, int to) {
    if (taps >= MIN_TAPS && taps <= MAX_TAPS && count > 2 * SHIFTS && to - from >= MIN_TAPS) {
      slide(in, count, kernel, taps, out, at, from, to);
      return;
    }
    for (int m = from; m < to; m += 8) {
      int first = PADDING + Math.max(0, m - taps + 1);
      int end = PADDING + Math.min(count, m + 8);
      addEight(in, first, end, kernel, 2 * PADDING + m, out, at + m);
    }
  }

  /** While inputs r to r + 3 are added, sums[i] belongs to output r + i. */
  private static void slide(
      double[] in, int count, double[] kernel, int taps, double[] out, int at, int from, int to) {
    if (ROWS.get() == null) {
      ROWS.set(new double[SHIFTS + 1][MAX_TAPS + PADDING]);
    }
    double[][] rows = ROWS.get();
    double[] sums = rows[SHIFTS];
    int length = taps + SHIFTS - 1;
    for (int shift = 0; shift < SHIFTS; shift++) {
      System.arraycopy(kernel, PADDING - shift, rows[shift], 0, length);
    }
    Zeros.fill(sums, 0, length + SHIFTS);
    int r = Math.max(0, from - taps + 1);
    for (; r < Math.min(count, to); r += SHIFTS) {
      int first = Math.max(0, from - r);
      int end = Math.min(length, to - r);
      addFour(in, PADDING + r, rows, first, end);
      addRange(sums, first, Math.min(SHIFTS, end), out, at + r);
      System.arraycopy(sums, SHIFTS, sums, 0, end);
    }
    addRange(sums, Math.max(0, from - r), to - r, out, at + r);
  }

  private static void addFour(double[] in, int r, double[][] rows, int from, int to) {
    double x0 = in[r], x1 = in[r + 1], x2 = in[r + 2], x3 = in[r + 3];
    double[] k0 = rows[0], k1 = rows[1], k2 = rows[2], k3 = rows[3], sums = rows[SHIFTS];
    for (int i = from; i < to; i++) {
      sums[i] = sums[i] + x0 * k0[i] + x1 * k1[i] + x2 * k2[i] + x3 * k3[i];
    }
  }

  private static void addRange(double[] sums, int from, int to, double[] out, int at) {
    for (int i = from; i < to; i++) {
      out[at + i] += sums[i];
    }
  }

  private static void addEight(
      double[] in, int first, int end, double[] kernel, int diagonal, double[] out, int at) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
    for (int i = first; i < end; i++) {
      double x = in[i];
      int k = diagonal - i;
      s0 += x * kernel[k];
      s7 += x * kernel[k + 7];
      s1 += x * kernel[k + 1];
      s2 += x * kernel[k + 2];
      s3 += x * kernel[k + 3];
      s4 += x * kernel[k + 4];
      s5 += x * kernel[k + 5];
      s6 += x * kernel[k + 6];
    }
    out[at] += s0;
    out[at + 7] += s7;
    out[at + 1] += s1;
    out[at + 2] += s2;
    out[at + 3] += s3;
    out[at + 4] += s4;
    out[at + 5] += s5;
    out[at + 6] += s6;
  }
}
