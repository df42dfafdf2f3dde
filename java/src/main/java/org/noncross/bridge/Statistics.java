package org.noncross.bridge;

import org.noncross.Alternative;
import org.noncross.Statistic;
import org.noncross.runtime.Checks;

/** Builds the statistic of a request. */
final class Statistics {
  private Statistics() {}

  static Statistic read(Request request) {
    Statistic statistic =
        request.has("term")
            ? Statistic.custom(request.term("term"), request.term("inverse"))
            : Statistic.of(request.text("statistic"));
    if (request.has("alternative")) {
      statistic = statistic.alternative(Alternative.of(request.text("alternative")));
    }
    if (request.has("k0")) {
      statistic = statistic.k0(Checks.positiveWhole("k0", request.number("k0", 0)));
    }
    if (request.has("k1")) {
      statistic = statistic.k1(Checks.positiveWhole("k1", request.number("k1", 0)));
    }
    if (request.has("s")) {
      statistic = statistic.s(request.number("s", 0));
    }
    return statistic.tmin(request.number("tmin", 0));
  }
}
