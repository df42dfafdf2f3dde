package org.noncross.bridge;

import java.util.Arrays;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** The probability of raw bounds, or of each row of them. */
final class NcprobHandler implements Handler {
  @Override
  public double cost(Request request) {
    double points = request.size("lower") + request.size("upper");
    String method = request.text("method");
    return method == null || method.equals("auto") ? points : points * points;
  }

  @Override
  public Reply run(Request request) {
    Method method = request.has("method") ? Method.of(request.text("method")) : Method.AUTO;
    Quantity quantity = Options.quantity(request);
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
}
