package org.noncross.bridge;

import org.noncross.Alternative;
import org.noncross.DataOptions;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.Sample;
import org.noncross.Statistic;
import org.noncross.runtime.Checks;

/** The statistic and the plain options of a request, as the public API takes them. */
final class Arguments {
  private Arguments() {}

  static Quantity quantity(Request request) {
    return Quantity.of(request.flag("crossing"), request.flag("log"));
  }

  static DataOptions data(Request request) {
    DataOptions options =
        DataOptions.DEFAULT.omitMissing(request.flag("omit")).neglog10(request.flag("neglog10"));
    if (request.has("resolution")) {
      options = options.resolution(request.number("resolution", 0));
    }
    return request.has("total")
        ? options.total(Checks.sampleSize("total", request.number("total", 0)))
        : options;
  }

  /** The array with this key, and its "counts" if it has any. */
  static Sample sample(Request request, String key) {
    double[] counts = request.array(key + ".counts");
    return counts == null
        ? Sample.of(request.array(key))
        : Sample.counted(request.array(key), counts);
  }

  static double alpha(Request request) {
    return request.number("alpha", Noncross.DEFAULT_ALPHA);
  }

  static int sampleSize(Request request) {
    return Checks.sampleSize("n", request.number("n", Double.NaN));
  }

  static int[] sampleSizes(Request request, String key) {
    double[] sizes = request.array(key);
    Shape shape = request.shape(key);
    int[] n = new int[sizes.length];
    for (int i = 0; i < n.length; i++) {
      int[] position = n.length == 1 ? new int[0] : shape.position(i);
      n[i] = Checks.sizeUpTo(Checks.MAX_COUNT, key, sizes[i], position);
    }
    return n;
  }

  /** Numbers that are known to be whole. */
  static int[] whole(double[] values) {
    int[] whole = new int[values.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (int) values[i];
    }
    return whole;
  }

  /** An omnibus has a number of "members", and the keys of each end in its index: "k1.0". */
  static Statistic statistic(Request request) {
    return statistic(request, Noncross.DEFAULT_TEST_STATISTIC);
  }

  /** With the name of the statistic to take if the request has none. */
  static Statistic statistic(Request request, String otherwise) {
    Statistic statistic = member(request, "", otherwise);
    if (!request.has("weight")) {
      return statistic;
    }
    return request.array("weight") == null
        ? statistic.weight(request.function("weight"))
        : statistic.weight(request.number("weight", 0));
  }

  private static Statistic member(Request request, String member, String otherwise) {
    Statistic statistic = base(request, member, otherwise);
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

  private static Statistic base(Request request, String member, String otherwise) {
    String name = request.text("statistic" + member);
    if (name != null) {
      return Statistic.of(name);
    }
    if (request.has("term" + member)) {
      return Statistic.custom(request.term("term" + member), request.term("inverse" + member));
    }
    if (!request.has("members" + member)) {
      return Statistic.of(otherwise);
    }
    Statistic[] members = new Statistic[(int) request.number("members" + member, 0)];
    for (int k = 0; k < members.length; k++) {
      members[k] = member(request, member + "." + k, null);
    }
    return Statistic.omnibus(members);
  }
}
