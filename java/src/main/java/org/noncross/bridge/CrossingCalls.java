package org.noncross.bridge;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.OrderBounds;
import org.noncross.Quantity;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** The probabilities of bounds that the user gives. */
final class CrossingCalls {
  private CrossingCalls() {}

  /** The probability of raw bounds, or of each row of them. */
  static Reply ncprob(Request request) {
    Method method = request.has("method") ? Method.of(request.text("method")) : Method.AUTO;
    Quantity quantity = Arguments.quantity(request);
    Shape lower = request.shape("lower");
    Shape upper = request.shape("upper");
    if (lower.rank() == 1 && upper.rank() == 1) {
      return Reply.of(
          Noncross.ncprob(request.array("lower"), request.array("upper"), quantity, method));
    }
    int count = (lower.rank() > 1 ? lower : upper).dimensions()[0];
    return Reply.of(
        Noncross.ncprobRows(
            rows(request, "lower", count), rows(request, "upper", count), quantity, method));
  }

  /** A vector serves for every row. */
  private static double[][] rows(Request request, String key, int count) {
    if (!request.has(key)) {
      return null;
    }
    int rank = request.shape(key).rank();
    if (rank > 2) {
      throw new BadInput(key, "must be a vector or a matrix");
    }
    if (rank == 2) {
      return request.takeRows(key);
    }
    double[][] rows = new double[count][];
    Arrays.fill(rows, Checks.numbers(key, request.array(key)));
    return rows;
  }

  /** The probability that a Poisson process stays within bounds. */
  static Reply poisson(Request request) {
    double[] lower = request.array("lower");
    double[] upper = request.array("upper");
    UnaryOperator<double[]> cumulative = request.function("intensity");
    double horizon = request.number("horizon", 1);
    Quantity quantity = Arguments.quantity(request);
    return Reply.of(
        cumulative == null
            ? Noncross.poissonNcprob(
                lower, upper, request.number("intensity", 1), horizon, quantity)
            : Noncross.poissonNcprob(lower, upper, cumulative, horizon, quantity));
  }

  /** Bounds from curves around the eCDF. */
  static Reply curves(Request request) {
    OrderBounds bounds =
        Noncross.boundsFromCurves(
            Arguments.sampleSize(request), request.function("below"), request.function("above"));
    return new Reply().array("lower", bounds.lower()).array("upper", bounds.upper());
  }
}
