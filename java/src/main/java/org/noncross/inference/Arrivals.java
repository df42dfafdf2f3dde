package org.noncross.inference;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.distribution.RisingFunction;
import org.noncross.engine.PoissonProblem;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * The probability that the arrivals of a Poisson process on [0, horizon] keep to bounds.
 *
 * @param crossing whether the complement is wanted, and log whether its logarithm
 */
public record Arrivals(
    double[] lower, double[] upper, double horizon, boolean crossing, boolean log) {
  /** For a constant rate. */
  public double probability(double rate) {
    if (!(rate >= 0 && Double.isFinite(rate))) {
      throw new BadInput(
          "intensity", "must be finite and not negative, not " + BadInput.show(rate));
    }
    return new PoissonProblem(rate, earliest(), latest()).probability(crossing, log);
  }

  /** In the time that the cumulative intensity keeps, the process has rate 1. */
  public double probability(UnaryOperator<double[]> cumulative) {
    double[] earliest = earliest();
    double[] latest = latest();
    double[] times = new double[earliest.length + latest.length + 2];
    System.arraycopy(earliest, 0, times, 2, earliest.length);
    System.arraycopy(latest, 0, times, 2 + earliest.length, latest.length);
    times[1] = horizon;
    double[] sorted = Arrays.stream(times).filter(Double::isFinite).sorted().toArray();
    double[] clock = new RisingFunction("intensity", cumulative).atSorted(sorted);
    if (!Double.isFinite(clock[clock.length - 1] - clock[0])) {
      throw new BadInput("intensity", "must be finite up to the horizon");
    }
    for (double[] side : new double[][] {earliest, latest}) {
      for (int i = 0; i < side.length; i++) {
        int k = Arrays.binarySearch(sorted, side[i]);
        side[i] = k < 0 ? side[i] : Math.max(0, clock[k] - clock[0]);
      }
    }
    return new PoissonProblem(1, earliest, latest).probability(crossing, log);
  }

  private double[] earliest() {
    return watched("lower", lower, horizon);
  }

  private double[] latest() {
    return watched("upper", upper, Double.POSITIVE_INFINITY);
  }

  /** The times, checked, with this value in place of those past the horizon. */
  private double[] watched(String argument, double[] times, double beyond) {
    if (!(horizon > 0 && Double.isFinite(horizon))) {
      throw new BadInput("horizon", "must be finite and positive, not " + BadInput.show(horizon));
    }
    if (times == null || times.length == 0) {
      return new double[0];
    }
    Heap.require(4L * Checks.sampleSize(argument, Checks.numbers(argument, times).length));
    return Arrays.stream(times).map(t -> t > horizon ? beyond : t > 0 ? t : 0).toArray();
  }
}
