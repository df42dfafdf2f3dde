package org.noncross.numeric;

/**
 * A reusable convolution kernel K(k), zero outside from <= k < to. Convolution is direct, so with
 * positive values every output has relative accuracy.
 */
public final class Kernel {
  /** K(k) is at {@code values()[AT + k - from]}, with at least this many zeros on each side. */
  public static final int AT = Spread.PADDING;

  private double[] values = {};
  private double[] phase = {};
  private double[] input = {};
  private final Window.Buffer residue = new Window.Buffer();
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

  /** Makes this the terms mean^k / k! for k < to. */
  public void setPowerSeries(double mean, int to) {
    reset(0, to);
    double term = 1;
    double k = 0;
    for (int i = AT; i < AT + to; i++) {
      values[i] = term;
      term *= mean / ++k;
    }
  }

  /** The storage; see {@link #AT}. */
  public double[] values() {
    return values;
  }

  /** Adds the sum over j of in(j) K(m - j) to each out(m); out is not a slice. */
  public void spread(Window in, Window out) {
    load(in);
    convolve(in.size(), values, taps, in.from() + from, out);
  }

  /** Adds the sum over j of in(j) K(m - j stride) to each out(m). */
  public void scatter(Window in, int stride, Window out) {
    load(in);
    // The outputs of one residue modulo the stride meet the taps of one residue.
    for (int tap = 0; tap < Math.min(taps, stride); tap++) {
      int phaseTaps = loadPhase(tap, stride);
      int base = in.from() * stride + from + tap;
      int first = Math.max(0, (out.from() - base + stride - 1) / stride);
      int end = Math.min((out.to() - base + stride - 1) / stride, in.size() - 1 + phaseTaps);
      Window sums = residue.zeros(first, end);
      convolve(in.size(), phase, phaseTaps, 0, sums);
      addEvery(
          sums.values(), sums.size(), out.values(), base + first * stride - out.origin(), stride);
    }
  }

  /** Adds the sum over j of in(j) K(m stride - j) to each out(m); out is not a slice. */
  public void gather(Window in, int stride, Window out) {
    // The inputs of one residue modulo the stride meet the taps of one residue.
    for (int j = in.from(); j < Math.min(in.to(), in.from() + stride); j++) {
      int count = (in.to() - j + stride - 1) / stride;
      input = padded(input, count);
      takeEvery(in.values(), j - in.origin(), stride, count, input);
      int base = (j + from + stride - 1) / stride;
      int phaseTaps = loadPhase(base * stride - j - from, stride);
      convolve(count, phase, phaseTaps, base, out);
    }
  }

  private void load(Window in) {
    input = padded(input, in.size());
    System.arraycopy(in.values(), in.from() - in.origin(), input, AT, in.size());
  }

  /** Takes every stride-th tap from the given one on, and returns their number. */
  private int loadPhase(int tap, int stride) {
    int count = (taps - tap + stride - 1) / stride;
    phase = padded(phase, count);
    takeEvery(values, AT + tap, stride, count, phase);
    return count;
  }

  /** Adds the convolution of the input with these taps, whose first sum is for state base. */
  private void convolve(int count, double[] kernel, int size, int base, Window out) {
    int first = Math.max(0, out.from() - base);
    int end = Math.min(out.to() - base, count - 1 + size);
    ConvolutionPath.spread((long) count * size)
        .spread(input, count, kernel, size, out.values(), base - out.origin(), first, end);
  }

  private static void takeEvery(double[] source, int at, int stride, int count, double[] target) {
    for (int k = 0; k < count; k++) {
      target[AT + k] = source[at + k * stride];
    }
  }

  private static void addEvery(double[] source, int count, double[] target, int at, int stride) {
    for (int k = 0; k < count; k++) {
      target[at + k * stride] += source[k];
    }
  }

  private static double[] padded(double[] old, int taps) {
    if (old.length < taps + 2 * AT) {
      return new double[Window.withRoom(taps) + 2 * AT];
    }
    Zeros.fill(old, AT + taps, 2 * AT + taps);
    return old;
  }
}
