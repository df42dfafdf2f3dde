package org.noncross.bridge;

import org.noncross.Distribution;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.TwoSample;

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
    double[] values = items.values();
    if (items.n2() != null) {
      return Reply.of(
          request.flag("log")
              ? TwoSample.logPvalue(values, items.n(), items.n2(), statistic)
              : TwoSample.pvalue(values, items.n(), items.n2(), statistic));
    }
    Distribution dist = Distributions.read(request, "dist");
    return Reply.of(
        request.flag("log")
            ? Noncross.logPvalue(values, items.n(), statistic, dist)
            : Noncross.pvalue(values, items.n(), statistic, dist));
  }
}
