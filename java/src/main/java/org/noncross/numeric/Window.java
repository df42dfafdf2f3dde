package org.noncross.numeric;

/**
 * Values for the states from <= j < to, with state j at values[j - origin]. A window is a view:
 * slices share their values.
 */
public record Window(double[] values, int origin, int from, int to) {
  /** A window of zeros that a convolution can add to. */
  public static Window zeros(int from, int to) {
    return new Buffer().zeros(from, to);
  }

  /** The number of states. */
  public int size() {
    return to - from;
  }

  /** The value of a state, or 0 outside the window. */
  public double at(int state) {
    return state >= from && state < to ? values[state - origin] : 0;
  }

  /** The states of this window with start <= j < end. */
  public Window slice(int start, int end) {
    int first = Math.min(Math.max(from, start), to);
    return new Window(values, origin, first, Math.max(first, Math.min(to, end)));
  }

  /** Adds the values of another window, where the two overlap. */
  public void add(Window other) {
    int end = Math.min(to, other.to);
    for (int j = Math.max(from, other.from); j < end; j++) {
      values[j - origin] += other.values[j - other.origin];
    }
  }

  /** The sum of the values, in four chains of additions that overlap. */
  public double sum() {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int i = from - origin;
    for (; i + 3 < to - origin; i += 4) {
      s0 += values[i];
      s1 += values[i + 1];
      s2 += values[i + 2];
      s3 += values[i + 3];
    }
    for (; i < to - origin; i++) {
      s0 += values[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** The sum of each state j's value times weights[last - j]. */
  public double weighted(double[] weights, int last) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += values[j - origin] * weights[last - j];
    }
    return sum;
  }

  /** A capacity with room to grow. Large arrays get less, since they are most of the memory. */
  static int withRoom(int size) {
    return size + Math.min(size / 2, 4096 + size / 16);
  }

  /** Storage that is reused from one window to the next. */
  public static final class Buffer {
    private double[] values = {};

    /** A window of zeros that a convolution can add to; it replaces the last one. */
    public Window zeros(int from, int to) {
      int size = Math.max(0, to - from);
      if (values.length < size + Spread.PADDING) {
        values = new double[withRoom(size) + Spread.PADDING];
      } else {
        Zeros.fill(values, 0, size + Spread.PADDING);
      }
      return new Window(values, from, from, from + size);
    }

    /** A copy of the window, with zeros before it and at least up to the given state. */
    public Window padded(Window window, int end) {
      Window padded = zeros(window.from - Spread.PADDING, Math.max(window.to, end));
      System.arraycopy(
          window.values, window.from - window.origin, values, Spread.PADDING, window.size());
      return new Window(values, padded.origin, window.from, window.to);
    }
  }
}
