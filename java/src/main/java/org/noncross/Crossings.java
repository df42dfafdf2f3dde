package org.noncross;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.distribution.RisingFunction;
import org.noncross.engine.Bounds;
import org.noncross.engine.PoissonBounds;
import org.noncross.numeric.Brackets;
import org.noncross.published.Published;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/** The functions of {@link Noncross} that take or make raw bounds. */
final class Crossings {
  /** A curve that stands this near a level i/n, relatively, stands on it: 0.1 + 0.2 is 0.3. */
  private static final double SAME_LEVEL = 0x1p-51;

  private Crossings() {}

  static double[] ncprob(double[][] lower, double[][] upper, Quantity quantity, Method method) {
    if (lower != null && upper != null && lower.length != upper.length) {
      throw unequal("numbers of rows", lower.length, upper.length);
    }
    int[] sizes = new int[lower != null ? lower.length : upper != null ? upper.length : 0];
    long points = 0;
    for (int row = 0; row < sizes.length; row++) {
      try {
        sizes[row] = size(row(lower, row), row(upper, row));
      } catch (BadInput e) {
        throw e.position().length == 0 ? e : e.at(row, e.position()[0]);
      }
      points += sizes[row];
    }
    int sides = lower != null && upper != null ? 2 : 1;
    return new Batch(sizes.length, sizes)
        .map(
            sides,
            sides * points,
            true,
            row -> solve(sizes[row], row(lower, row), row(upper, row), quantity, method));
  }

  static double ncprob(double[] lower, double[] upper, Quantity quantity, Method method) {
    int n = size(lower, upper);
    Heap.require((lower != null && upper != null ? 4L : 2L) * n);
    return solve(n, lower, upper, quantity, method);
  }

  private static double[] row(double[][] matrix, int row) {
    return matrix == null ? null : matrix[row];
  }

  private static int size(double[] lower, double[] upper) {
    if (lower != null && upper != null && lower.length != upper.length) {
      throw unequal("lengths", lower.length, upper.length);
    }
    Checks.numbers("lower", lower);
    Checks.numbers("upper", upper);
    int n = lower != null ? lower.length : upper != null ? upper.length : 0;
    return n == 0 ? 0 : Checks.sampleSize(lower != null ? "lower" : "upper", n);
  }

  private static BadInput unequal(String what, int lower, int upper) {
    return new BadInput(
        "lower", "and upper must have equal " + what + ", not " + lower + " and " + upper);
  }

  private static double solve(
      int n, double[] lower, double[] upper, Quantity quantity, Method method) {
    Bounds bounds = Bounds.of(n, lower, upper);
    return method == Method.AUTO
        ? bounds.probability(quantity.crossing(), quantity.log())
        : Published.probability(method.toString(), bounds, quantity.crossing(), quantity.log());
  }

  /** Moscovich (2023), appendix A: only the first passages through the levels i/n matter. */
  static OrderBounds fromCurves(
      int n, UnaryOperator<double[]> below, UnaryOperator<double[]> above) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 4L) * Checks.sampleSize("n", n));
    double[] lower = new double[n];
    double[] upper = new double[n];
    Arrays.fill(upper, 1);
    double[] ends = {0, 1};
    double[] levels = new double[n];
    if (above != null) {
      RisingFunction curve = new RisingFunction("above", above);
      Arrays.setAll(levels, i -> (i + 1.0) / n * (1 - SAME_LEVEL));
      lower = curve.firstPassages(levels, false);
      if (curve.atSorted(ends)[0] < -SAME_LEVEL) {
        // F_n(0) = 0 is already too high, so no sample may fit.
        Arrays.fill(lower, 1);
      }
    }
    if (below != null) {
      RisingFunction curve = new RisingFunction("below", below);
      Arrays.setAll(levels, i -> (double) i / n * (1 + SAME_LEVEL));
      upper = curve.firstPassages(levels, true);
      if (curve.atSorted(ends)[1] > 1 + SAME_LEVEL) {
        Arrays.fill(upper, 0);
      }
    }
    return new OrderBounds(lower, upper);
  }

  static double poisson(
      double[] lower, double[] upper, double rate, double horizon, Quantity quantity) {
    if (!(rate >= 0 && Double.isFinite(rate))) {
      throw new BadInput(
          "intensity", "must be finite and not negative, not " + BadInput.show(rate));
    }
    return new PoissonBounds(rate, earliest(lower, horizon), latest(upper, horizon))
        .probability(quantity.crossing(), quantity.log());
  }

  /** In the time that the cumulative intensity keeps, the process has rate 1. */
  static double poisson(
      double[] lower,
      double[] upper,
      UnaryOperator<double[]> cumulative,
      double horizon,
      Quantity quantity) {
    double[] earliest = earliest(lower, horizon);
    double[] latest = latest(upper, horizon);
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
    return new PoissonBounds(1, earliest, latest).probability(quantity.crossing(), quantity.log());
  }

  private static double[] earliest(double[] lower, double horizon) {
    return watched("lower", lower, horizon, horizon);
  }

  private static double[] latest(double[] upper, double horizon) {
    return watched("upper", upper, horizon, Double.POSITIVE_INFINITY);
  }

  private static double[] watched(String argument, double[] times, double horizon, double beyond) {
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
