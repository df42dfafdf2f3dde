package org.noncross.bridge;

import org.noncross.Distribution;
import org.noncross.GofResult;
import org.noncross.Noncross;
import org.noncross.Statistic;

/** A test of one sample. */
final class GofTestHandler implements Handler {
  @Override
  public double cost(Request request) {
    return request.size("x");
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    Distribution dist = Distributions.read(request, "dist");
    GofResult result = Noncross.gofTest(request.array("x"), dist, statistic, request.flag("omit"));
    return new Reply()
        .number("statistic", result.statistic())
        .number("pvalue", result.pvalue())
        .number("location", result.location())
        .number("n", result.n())
        .text("statistic_name", statistic.name())
        .text("alternative", result.alternative())
        .warnings(result.warnings());
  }
}
