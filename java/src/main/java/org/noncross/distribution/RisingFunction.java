package org.noncross.distribution;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.numeric.Brackets;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/**
 * A user's non-decreasing function, checked as it is used: a curve or a cumulative intensity.
 *
 * @param argument the name to blame
 */
public record RisingFunction(String argument, UnaryOperator<double[]> function) {
  private static final int GRID = 1024;

  /** The values at ascending points, checked not to fall. */
  public double[] atSorted(double[] t) {
    double[] values = at(t);
    for (int i = 1; i < t.length; i++) {
      if (!Brackets.nearlyAtLeast(values[i], values[i - 1])) {
        throw falls(t[i]);
      }
    }
    return values;
  }

  /**
   * For each target, the first t in [0, 1] at which the function is past it, or 1 if there is none.
   *
   * @param strictly whether merely reaching the target is too little
   */
  public double[] firstPassages(double[] targets, boolean strictly) {
    double[] grid = new double[GRID + 1];
    Arrays.setAll(grid, k -> (double) k / GRID);
    double[] values = atSorted(grid);
    Brackets brackets = new Brackets(targets, strictly);
    for (int i = 0, k = 1; i < targets.length; i++) {
      while (k < GRID && (strictly ? values[k] <= targets[i] : values[k] < targets[i])) {
        k++;
      }
      brackets.start(i, grid[k - 1], values[k - 1], grid[k], values[k]);
    }
    try {
      brackets.solve((items, t) -> at(t), true);
    } catch (Brackets.NotMonotone e) {
      throw falls(e.where);
    }
    // The infimum of an open set is the last point outside it.
    return strictly ? brackets.low() : brackets.high();
  }

  private double[] at(double[] t) {
    return Checks.returned(argument, function.apply(t.clone()), t);
  }

  private BadInput falls(double t) {
    return new BadInput(
        argument, "must be non-decreasing, but it decreases near " + BadInput.showRoughly(t));
  }
}
