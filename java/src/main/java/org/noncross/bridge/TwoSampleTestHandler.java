package org.noncross.bridge;

import org.noncross.Statistic;
import org.noncross.TwoSample;
import org.noncross.TwoSampleResult;

/** A test of two samples. */
final class TwoSampleTestHandler implements Handler {
  @Override
  public double cost(Request request) {
    return request.size("x") + request.size("y");
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    TwoSampleResult result =
        TwoSample.test(request.array("x"), request.array("y"), statistic, request.flag("omit"));
    return new Reply()
        .number("statistic", result.statistic())
        .number("pvalue", result.pvalue())
        .number("log_pvalue", result.logPvalue())
        .number("location", result.location())
        .number("n", result.n())
        .number("n2", result.n2())
        .text("statistic_name", statistic.name())
        .text("alternative", result.alternative());
  }
}
