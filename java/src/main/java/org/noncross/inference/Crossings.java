package org.noncross.inference;

import org.noncross.engine.SampleProblem;
import org.noncross.published.Published;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * The probability that uniform order statistics keep to bounds which the user gives.
 *
 * @param method "auto" for the engine, or the name of a published method
 * @param crossing whether the complement is wanted, and log whether its logarithm
 */
public record Crossings(String method, boolean crossing, boolean log) {
  /** One problem for each row; null leaves a side free. */
  public double[] ofRows(double[][] lower, double[][] upper) {
    if (lower != null && upper != null && lower.length != upper.length) {
      throw unequal("numbers of rows", lower.length, upper.length);
    }
    int[] sizes = new int[lower != null ? lower.length : upper != null ? upper.length : 0];
    long points = 0;
    long largest = 0;
    for (int row = 0; row < sizes.length; row++) {
      try {
        sizes[row] = size(row(lower, row), row(upper, row));
      } catch (BadInput e) {
        throw e.position().length == 0 ? e : e.at(row, e.position()[0]);
      }
      points += sizes[row];
      largest = Math.max(largest, sizes[row]);
    }
    int sides = lower != null && upper != null ? 2 : 1;
    return new Batch(sizes.length, row -> sizes[row])
        .map(
            sides * largest,
            sides * points,
            true,
            row -> solve(sizes[row], row(lower, row), row(upper, row)));
  }

  /** One problem; null leaves a side free. */
  public double of(double[] lower, double[] upper) {
    int n = size(lower, upper);
    Heap.require((lower != null && upper != null ? 4L : 2L) * n);
    return solve(n, lower, upper);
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

  private double solve(int n, double[] lower, double[] upper) {
    SampleProblem bounds = SampleProblem.of(n, lower, upper);
    return method.equals("auto")
        ? bounds.probability(crossing, log)
        : Published.probability(method, bounds, crossing, log);
  }
}
