package org.noncross.bridge;

import org.noncross.Alternative;
import org.noncross.Statistic;
import org.noncross.runtime.Checks;

/**
 * Builds the statistic of a request. An omnibus has a number of "members", and the keys of each end
 * in a dot and its index: "k1.0".
 */
final class Statistics {
  private Statistics() {}

  static Statistic read(Request request) {
    Statistic statistic = read(request, "");
    if (!request.has("weight")) {
      return statistic;
    }
    return request.array("weight") == null
        ? statistic.weight(request.function("weight"))
        : statistic.weight(request.number("weight", 0));
  }

  /** What a p-value costs, roughly, in those of a single statistic for independent uniforms. */
  static double effort(Request request) {
    boolean isLong = request.has("correlation") || request.has("fit") || request.has("members");
    return isLong ? Double.POSITIVE_INFINITY : 1;
  }

  private static Statistic read(Request request, String member) {
    Statistic statistic = base(request, member);
    String alternative = request.text("alternative" + member);
    if (alternative != null) {
      statistic = statistic.alternative(Alternative.of(alternative));
    }
    if (request.has("k0" + member)) {
      statistic = statistic.k0(Checks.positiveWhole("k0", request.number("k0" + member, 0)));
    }
    if (request.has("k1" + member)) {
      statistic = statistic.k1(Checks.positiveWhole("k1", request.number("k1" + member, 0)));
    }
    if (request.has("s" + member)) {
      statistic = statistic.s(request.number("s" + member, 0));
    }
    return request.has("tmin" + member)
        ? statistic.tmin(request.number("tmin" + member, 0))
        : statistic;
  }

  private static Statistic base(Request request, String member) {
    String name = request.text("statistic" + member);
    if (name != null) {
      return Statistic.of(name);
    }
    if (request.has("term" + member)) {
      return Statistic.custom(request.term("term" + member), request.term("inverse" + member));
    }
    Statistic[] members = new Statistic[(int) request.number("members" + member, 0)];
    for (int k = 0; k < members.length; k++) {
      members[k] = read(request, member + "." + k);
    }
    return Statistic.omnibus(members);
  }
}
