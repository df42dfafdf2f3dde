package org.noncross.engine;

import org.noncross.numeric.Window;

/**
 * Weighs a window against the tolerance. The lighter it is, the less of its tails matters, which is
 * why a far-tail probability costs little more than a central one.
 */
final class Scales {
  private final CountProcess process;
  private final double tolerance;
  private final double logTolerance;
  private final Window.Buffer weightedBuffer = new Window.Buffer();
  private final Window.Buffer weightBuffer = new Window.Buffer();

  /** A window without its negligible ends, and ln(2 mass / tolerance). */
  record Weighed(Window window, double depth) {}

  Scales(CountProcess process, double tolerance) {
    this.process = process;
    this.tolerance = tolerance;
    logTolerance = Math.log(tolerance / 2);
  }

  Weighed weigh(Window window, double time) {
    double weight = window.size() == 0 ? 1 : process.flatWeight(time, window.from(), window.to());
    return Double.isNaN(weight)
        ? trim(window, weighted(window, time), process.normaliser())
        : trim(window, window, weight * process.normaliser());
  }

  private Window weighted(Window window, double time) {
    int size = window.size();
    double[] weights = weightBuffer.zeros(0, size).values();
    process.weights(time, window.from(), window.to(), weights);
    Window weighted = weightedBuffer.zeros(window.from(), window.to());
    double[] values = window.values();
    int at = window.from() - window.origin();
    for (int i = 0; i < size; i++) {
      weighted.values()[i] = values[at + i] * weights[size - 1 - i];
    }
    return weighted;
  }

  /** The conditioned probability of a state is at most the factor times its share. */
  private Weighed trim(Window window, Window shares, double factor) {
    double[] values = shares.values();
    double negligible = tolerance / factor;
    int from = shares.from() - shares.origin();
    int to = shares.to() - shares.origin();
    for (double cut = 0; from < to && (cut += values[from]) <= negligible; ) {
      from++;
    }
    for (double cut = 0; from < to && (cut += values[to - 1]) <= negligible; ) {
      to--;
    }
    Window kept = shares.slice(from + shares.origin(), to + shares.origin());
    return new Weighed(
        window.slice(kept.from(), kept.to()),
        Math.log(tolerance + kept.sum() * factor) - logTolerance);
  }
}
