package org.noncross.bridge;

import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.Noncross;
import org.noncross.Statistic;

/** The tests of many sets against one null. */
final class GofTestsHandler implements Handler {
  @Override
  public double cost(Request request) {
    double absent = request.number("total", 0) * Tables.count(request, "x");
    return (Tables.cost(request, "x") + absent) * Statistics.effort(request);
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    Distribution dist = Distributions.read(request, "dist");
    DataOptions options = Options.data(request);
    return Tables.reply(
        Noncross.gofTests(Tables.sets(request, "x"), dist, statistic, options), statistic);
  }
}
