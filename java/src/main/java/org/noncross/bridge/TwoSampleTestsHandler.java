package org.noncross.bridge;

import org.noncross.Sets;
import org.noncross.Statistic;
import org.noncross.TwoSample;

/** The tests of many pairs of sets. */
final class TwoSampleTestsHandler implements Handler {
  @Override
  public double cost(Request request) {
    // A lone set serves for every pair.
    return cost(request, "x", "y") + cost(request, "y", "x");
  }

  private static double cost(Request request, String key, String other) {
    double uses = Tables.count(request, key) == 1 ? Tables.count(request, other) : 1;
    return uses * Tables.cost(request, key);
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    Sets x = Tables.sets(request, "x");
    Sets y = Tables.sets(request, "y");
    return Tables.reply(TwoSample.tests(x, y, statistic, request.flag("omit")), statistic);
  }
}
