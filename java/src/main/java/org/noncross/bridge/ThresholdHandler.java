package org.noncross.bridge;

import org.noncross.Distribution;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.TwoSample;
import org.noncross.runtime.Checks;

/** The values of a statistic that have given p-values. */
final class ThresholdHandler implements Handler {
  @Override
  public double cost(Request request) {
    return SEARCH * Broadcast.cost(request, "alpha");
  }

  @Override
  public Reply run(Request request) {
    Statistic statistic = Statistics.read(request);
    double[] alpha = request.array("alpha");
    Shape shape = request.shape("alpha");
    // Checked before broadcasting, so that positions are those of the user's own array.
    for (int i = 0; i < alpha.length; i++) {
      Checks.level(alpha[i], alpha.length == 1 ? new int[0] : shape.position(i));
    }
    Broadcast items = Broadcast.of(request, "alpha");
    if (items.n2() != null) {
      return Reply.of(TwoSample.threshold(items.values(), items.n(), items.n2(), statistic));
    }
    Distribution dist = Distributions.read(request, "dist");
    return Reply.of(Noncross.threshold(items.values(), items.n(), statistic, dist));
  }
}
