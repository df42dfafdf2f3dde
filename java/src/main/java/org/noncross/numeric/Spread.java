package org.noncross.numeric;

/**
 * The inner loop of every convolution. All implementations add the same products in the same order
 * without fusing them, so their results agree to the last bit.
 */
interface Spread {
  /** The zeros needed on each side of both factors, and the slack needed after an output. */
  int PADDING = 32;

  /**
   * For from <= m < to, adds the sum over ascending r of in[PADDING + r] kernel[PADDING + m - r] to
   * out[at + m]. It may carry on for up to {@link #PADDING} outputs past the last.
   */
  void spread(
      double[] in, int count, double[] kernel, int taps, double[] out, int at, int from, int to);
}
