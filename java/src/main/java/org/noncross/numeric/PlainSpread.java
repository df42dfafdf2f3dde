package org.noncross.numeric;

/** The convolution loop in plain Java: eight outputs at a time, held in registers. */
final class PlainSpread implements Spread {
  @Override
  public void spread(
      double[] in,
      int inAt,
      int inStep,
      int count,
      double[] kernel,
      int kernelAt,
      int taps,
      int stride,
      double[] out,
      int outAt,
      int from,
      int to) {
    for (int m = from; m < to; m += 8) {
      int first = Spread.firstInput(m, taps, stride);
      int end = Spread.endInput(m + 7, count, stride);
      int i = inAt + first * inStep;
      int k = kernelAt + m - first * stride;
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
      for (int r = first; r < end; r++, i += inStep, k -= stride) {
        double x = in[i];
        s0 += x * kernel[k];
        s7 += x * kernel[k + 7];
        s1 += x * kernel[k + 1];
        s2 += x * kernel[k + 2];
        s3 += x * kernel[k + 3];
        s4 += x * kernel[k + 4];
        s5 += x * kernel[k + 5];
        s6 += x * kernel[k + 6];
      }
      int o = outAt + m;
      out[o] += s0;
      out[o + 7] += s7;
      out[o + 1] += s1;
      out[o + 2] += s2;
      out[o + 3] += s3;
      out[o + 4] += s4;
      out[o + 5] += s5;
      out[o + 6] += s6;
    }
  }
}
