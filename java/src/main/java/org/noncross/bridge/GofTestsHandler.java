package org.noncross.bridge;

import java.util.Arrays;
import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.TestTable;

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
    TestTable table = Noncross.gofTests(Tables.sets(request, "x"), dist, statistic, options);
    Reply reply = Tables.reply(table, statistic);
    if (!request.flag("fit")) {
      return reply;
    }
    // A column, so that a table says that it is simulated wherever its rows go.
    double[] runs = new double[table.n().length];
    Arrays.fill(runs, request.number("runs", Fit.DEFAULT_RUNS));
    return reply.array("runs", runs);
  }
}
