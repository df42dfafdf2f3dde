package org.noncross.bridge;

import org.noncross.Noncross;
import org.noncross.OrderBounds;

/** Bounds from curves around the eCDF. */
final class CurvesHandler implements Handler {
  @Override
  public double cost(Request request) {
    return request.number("n", 0);
  }

  @Override
  public Reply run(Request request) {
    OrderBounds bounds =
        Noncross.boundsFromCurves(
            Options.sampleSize(request), request.function("below"), request.function("above"));
    return new Reply().array("lower", bounds.lower()).array("upper", bounds.upper());
  }
}
