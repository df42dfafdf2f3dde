package org.noncross.bridge;

import org.noncross.Band;
import org.noncross.Noncross;
import org.noncross.Statistic;

/** The simultaneous band of order statistics. */
final class BandHandler implements Handler {
  @Override
  public double cost(Request request) {
    return SEARCH * request.number("n", 0) * Statistics.effort(request);
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    int n = Options.sampleSize(request);
    double alpha = Options.alpha(request);
    Band band = Noncross.band(n, alpha, statistic, Distributions.read(request, "dist"));
    return new Reply()
        .array("lower", band.lower())
        .array("upper", band.upper())
        .number("threshold", band.threshold())
        .number("n", n)
        .number("alpha", alpha)
        .text("statistic", statistic.name())
        .text("alternative", band.alternative())
        .number("level", band.level())
        .warnings(band.warnings());
  }
}
