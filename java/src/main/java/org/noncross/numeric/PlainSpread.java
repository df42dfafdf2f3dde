package org.noncross.numeric;

/** The convolution loop in plain Java: eight outputs at a time, held in registers. */
final class PlainSpread implements Spread {
  @Override
  public void spread(
      double[] in, int count, double[] kernel, int taps, double[] out, int at, int from, int to) {
    for (int m = from; m < to; m += 8) {
      int first = PADDING + Math.max(0, m - taps + 1);
      int end = PADDING + Math.min(count, m + 8);
      addEight(in, first, end, kernel, 2 * PADDING + m, out, at + m);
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
