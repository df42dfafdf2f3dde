package org.noncross.bridge;

import org.noncross.Alternative;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.Statistic;
import org.noncross.runtime.Checks;

/** The options of a request, in the types of the public API. */
record Options(Request request, HostFunctions host) {
  Statistic statistic() {
    Statistic statistic =
        request.has("@term")
            ? Statistic.custom(host.term("term"), host.term("inverse"))
            : Statistic.of(request.text("statistic"));
    if (request.text("alternative") != null) {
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

  Quantity quantity() {
    return Quantity.of(request.flag("crossing"), request.flag("log"));
  }

  double alpha() {
    return request.number("alpha", Noncross.DEFAULT_ALPHA);
  }

  int sampleSize() {
    return Checks.sampleSize("n", request.number("n", Double.NaN));
  }

  static int[] sampleSizes(double[] sizes, Shape shape) {
    int[] n = new int[sizes.length];
    for (int i = 0; i < n.length; i++) {
      n[i] = Checks.sampleSize("n", sizes[i], n.length == 1 ? new int[0] : shape.position(i));
    }
    return n;
  }
}
