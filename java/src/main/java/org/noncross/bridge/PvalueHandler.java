package org.noncross.bridge;

import org.noncross.Noncross;
import org.noncross.Statistic;

/** P-values, or their logarithms. */
final class PvalueHandler implements Handler {
  @Override
  public double cost(Request request) {
    return Broadcast.cost(request, "value");
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    Broadcast items = Broadcast.of(request, "value");
    return Reply.of(
        request.flag("log")
            ? Noncross.logPvalue(items.values(), items.n(), statistic)
            : Noncross.pvalue(items.values(), items.n(), statistic));
  }
}
