package org.noncross.bridge;

import org.noncross.Noncross;

/** The power of a test of one sample. */
final class PowerHandler implements Handler {
  @Override
  public double cost(Request request) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Reply run(Request request) {
    return Reply.of(
        Noncross.gofPower(
            Options.sampleSizes(request, "n"),
            Distributions.read(request, "truth"),
            Distributions.read(request, "dist"),
            Options.alpha(request),
            Statistics.read(request)));
  }
}
