package org.noncross;

import org.noncross.engine.SampleProblem;
import org.noncross.published.Published;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/** Checks raw bounds, alone or in a batch, and hands them to a method. */
final class Crossings {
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
    SampleProblem bounds = SampleProblem.of(n, lower, upper);
    return method == Method.AUTO
        ? bounds.probability(quantity.crossing(), quantity.log())
        : Published.probability(method.toString(), bounds, quantity.crossing(), quantity.log());
  }
}
