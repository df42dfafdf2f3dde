package org.noncross.bridge;

import java.util.function.UnaryOperator;
import org.noncross.Noncross;
import org.noncross.Quantity;

/** The probability that a Poisson process stays within bounds. */
final class PoissonHandler implements Handler {
  @Override
  public double cost(Request request) {
    return request.size("lower") + request.size("upper");
  }

  @Override
  public Reply run(Request request) {
    double[] lower = request.array("lower");
    double[] upper = request.array("upper");
    UnaryOperator<double[]> cumulative = request.function("intensity");
    double horizon = request.number("horizon", 1);
    Quantity quantity = Options.quantity(request);
    return Reply.of(
        cumulative == null
            ? Noncross.poissonNcprob(
                lower, upper, request.number("intensity", 1), horizon, quantity)
            : Noncross.poissonNcprob(lower, upper, cumulative, horizon, quantity));
  }
}
