package org.noncross.numeric;

import java.util.Arrays;

/**
 * A reusable convolution kernel K(k), zero outside from <= k < to. Convolution is direct, so with
 * positive values every output has relative accuracy.
 */
public final class Kernel {
  /** K(k) is at {@code values()[AT + k - from]}, with at least this many zeros on each side. */
  public static final int AT = Spread.PADDING;

  private double[] values = {};
  private double[] phase = {};
  private int from;
  private int taps;

  /** Sets the support. The caller then fills {@link #values}. */
  public void reset(int from, int to) {
    this.from = from;
    taps = to - from;
    values = padded(values, taps);
  }

  /** Makes this the Poisson probabilities for from <= k < to. */
  public void setPoisson(double mean, int from, int to) {
    reset(from, to);
    Poisson.fill(mean, from, to, values, AT);
  }

  /** The storage; see {@link #AT}. */
  public double[] values() {
    return values;
  }

  /** Adds the sum over j of in(j) K(m - j stride) to each out(m); out is not a slice. */
  public void spread(Window in, int stride, Window out) {
    int base = in.from() * stride + from;
    int first = Math.max(0, out.from() - base);
    int end = Math.min(out.to() - base, (in.size() - 1) * stride + taps);
    ConvolutionPath.forWork((long) in.size() * taps)
        .spread(
            in.values(),
            in.from() - in.origin(),
            1,
            in.size(),
            values,
            AT,
            taps,
            stride,
            out.values(),
            base - out.origin(),
            first,
            end);
  }

  /** Adds the sum over j of in(j) K(m stride - j) to each out(m); out is not a slice. */
  public void gather(Window in, int stride, Window out) {
    Spread loop = ConvolutionPath.forWork((long) in.size() * taps / stride);
    // The inputs of one residue modulo the stride meet the taps of one residue.
    for (int j = in.from(); j < Math.min(in.to(), in.from() + stride); j++) {
      int base = (j + from + stride - 1) / stride;
      int firstTap = base * stride - j - from;
      int phaseTaps = (taps - firstTap + stride - 1) / stride;
      int count = (in.to() - j + stride - 1) / stride;
      phase = padded(phase, phaseTaps);
      for (int k = 0; k < phaseTaps; k++) {
        phase[AT + k] = values[AT + firstTap + k * stride];
      }
      loop.spread(
          in.values(),
          j - in.origin(),
          stride,
          count,
          phase,
          AT,
          phaseTaps,
          1,
          out.values(),
          base - out.origin(),
          Math.max(0, out.from() - base),
          Math.min(out.to() - base, count - 1 + phaseTaps));
    }
  }

  private static double[] padded(double[] old, int taps) {
    if (old.length < taps + 2 * AT) {
      return new double[taps + taps / 2 + 2 * AT];
    }
    Arrays.fill(old, AT + taps, 2 * AT + taps, 0);
    return old;
  }
}
