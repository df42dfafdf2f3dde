package org.noncross.numeric;

/**
 * The convolution loop in plain Java, in a form that the JIT vectorises. It does that only if all
 * arrays of a loop share one index, so the kernel is copied at four shifts and the sums slide along
 * it. This is faster than {@link PlainSpread} once it is compiled, and slower until then.
 */
final class SlidingSpread implements Spread {
  /** The inputs of one pass. With more, the loop is too long for Java 17 to vectorise. */
  private static final int SHIFTS = 4;

  /** A shorter loop does not repay the copies. */
  private static final int MIN_TAPS = 64;

  /** The room in {@link #ROWS}. Longer kernels are rare, since they go through a lattice. */
  private static final int MAX_TAPS = 1000;

  /** The shifted kernels, then the sums. */
  private static final ThreadLocal<double[][]> ROWS = new ThreadLocal<>();

  private final Spread plain = new PlainSpread();

  @Override
  public void spread(
      double[] in, int count, double[] kernel, int taps, double[] out, int at, int from, int to) {
    if (taps >= MIN_TAPS && taps <= MAX_TAPS && count > 2 * SHIFTS && to - from >= MIN_TAPS) {
      slide(in, count, kernel, taps, out, at, from, to);
    } else {
      plain.spread(in, count, kernel, taps, out, at, from, to);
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
}
