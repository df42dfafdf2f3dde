package org.noncross.bridge;

import org.noncross.EcdfBand;
import org.noncross.Noncross;
import org.noncross.Statistic;

/** The confidence band for a cdf. */
final class EcdfBandHandler implements Handler {
  @Override
  public double cost(Request request) {
    return SEARCH * request.size("x") * Statistics.effort(request);
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    double alpha = Options.alpha(request);
    EcdfBand band = Noncross.ecdfBand(request.array("x"), alpha, statistic, request.flag("omit"));
    return new Reply()
        .array("x", band.x())
        .array("ecdf", band.ecdf())
        .array("lower", band.lower())
        .array("upper", band.upper())
        .number("upper_start", band.upperStart())
        .number("threshold", band.threshold())
        .number("n", band.n())
        .number("alpha", alpha)
        .text("statistic", statistic.name())
        .text("alternative", band.alternative());
  }
}
