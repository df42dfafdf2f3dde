package org.noncross.family;

import java.util.function.ToDoubleFunction;

/**
 * Maximises a likelihood in one or two parameters, by Newton's method with numerical derivatives
 * and step halving. The coordinates are local to the current model and in its natural units, such
 * as its own standard deviation, so one difference step suits every scale of data.
 */
final class Ascent {
  /** This balances truncation against rounding, and leaves the maximum right to about 1e-8. */
  private static final double DELTA = 1e-4;

  private static final double LONGEST_STEP = 2;
  private static final int MOST_STEPS = 300;

  /** The model that lies at these local coordinates from another. */
  interface Move<T> {
    T from(T model, double first, double second);
  }

  private Ascent() {}

  /**
   * The model of greatest likelihood, or null if none is found.
   *
   * @param height the mean log likelihood of an observation
   */
  static <T> T maximise(T start, int dimensions, Move<T> move, ToDoubleFunction<T> height) {
    T model = start;
    double here = height.applyAsDouble(model);
    for (int steps = 0; steps < MOST_STEPS && Double.isFinite(here); steps++) {
      double east = height.applyAsDouble(move.from(model, DELTA, 0)) - here;
      double west = height.applyAsDouble(move.from(model, -DELTA, 0)) - here;
      double[] gradient = {(east - west) / 2, 0};
      double[] step = {DELTA * gradient[0] / positive(east + west), 0};
      if (dimensions == 2) {
        double north = height.applyAsDouble(move.from(model, 0, DELTA)) - here;
        double south = height.applyAsDouble(move.from(model, 0, -DELTA)) - here;
        double rising = height.applyAsDouble(move.from(model, DELTA, DELTA)) - here;
        double falling = height.applyAsDouble(move.from(model, -DELTA, -DELTA)) - here;
        double mixed = (rising + falling - east - west - north - south) / 2;
        gradient[1] = (north - south) / 2;
        step = newtonStep(gradient, east + west, mixed, north + south);
      }
      double length = Math.abs(step[0]) + Math.abs(step[1]);
      if (length < 1e-5) {
        return move.from(model, step[0], step[1]);
      }
      double share = Math.min(1, LONGEST_STEP / length);
      while (true) {
        T next = move.from(model, share * step[0], share * step[1]);
        double there = height.applyAsDouble(next);
        if (there > here) {
          model = next;
          here = there;
          break;
        }
        share /= 2;
        if (!(share * length > 1e-7)) {
          // No step gains anything. That is the top, if the slope is down to its own error.
          double slope = (Math.abs(gradient[0]) + Math.abs(gradient[1])) / DELTA;
          return slope < 1e-5 * (1 + Math.abs(here)) ? model : null;
        }
      }
    }
    return null;
  }

  /** Newton's step with the Hessian's eigenvalues made negative, so that it leads uphill. */
  private static double[] newtonStep(double[] gradient, double xx, double xy, double yy) {
    double angle = Math.atan2(2 * xy, xx - yy) / 2;
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    double along =
        (c * gradient[0] + s * gradient[1]) / positive(c * c * xx + 2 * c * s * xy + s * s * yy);
    double across =
        (c * gradient[1] - s * gradient[0]) / positive(s * s * xx - 2 * c * s * xy + c * c * yy);
    return new double[] {DELTA * (c * along - s * across), DELTA * (s * along + c * across)};
  }

  private static double positive(double curvature) {
    return Math.max(Math.abs(curvature), 1e-100);
  }
}
