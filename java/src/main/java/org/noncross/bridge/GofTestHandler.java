package org.noncross.bridge;

import org.noncross.Distribution;
import org.noncross.GofResult;
import org.noncross.Noncross;
import org.noncross.Statistic;

/** A test of one sample. */
final class GofTestHandler implements Handler {
  @Override
  public double cost(Request request) {
    return Math.max(request.size("x"), request.number("total", 0)) * Statistics.effort(request);
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    Distribution dist = Distributions.read(request, "dist");
    GofResult result = Noncross.gofTest(request.array("x"), dist, statistic, Options.data(request));
    return new Reply()
        .number("statistic", result.statistic())
        .number("pvalue", result.pvalue())
        .number("log_pvalue", result.logPvalue())
        .number("location", result.location())
        .number("n", result.n())
        .text("statistic_name", statistic.name())
        .text("alternative", result.alternative())
        .text("member", result.member())
        .fit(result.fit())
        .warnings(result.warnings());
  }
}
