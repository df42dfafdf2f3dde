package org.noncross.numeric;

/**
 * The inner loop of every convolution. All implementations add the same products in the same order
 * without fusing them, so their results agree to the last bit.
 */
interface Spread {
  /** The zeros needed on each side of a kernel, and the slack needed after an output. */
  int PADDING = 16;

  /**
   * For from <= m < to, adds the sum over r < count of in[inAt + r inStep] K(m - r stride) to
   * out[outAt + m], where K(k) is kernel[kernelAt + k] for 0 <= k < taps and 0 elsewhere. It may
   * carry on for up to {@link #PADDING} outputs past the last.
   */
  void spread(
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
      int to);

  /** The first input that reaches output m. */
  static int firstInput(int m, int taps, int stride) {
    int reach = m - taps + stride;
    return reach <= 0 ? 0 : stride == 1 ? reach : reach / stride;
  }

  /** One past the last input that reaches output m. */
  static int endInput(int m, int count, int stride) {
    return Math.min(count, (stride == 1 ? m : m / stride) + 1);
  }
}
