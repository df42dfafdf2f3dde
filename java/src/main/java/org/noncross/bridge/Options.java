package org.noncross.bridge;

import org.noncross.DataOptions;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.runtime.Checks;

/** The plain options that several functions share. */
final class Options {
  private Options() {}

  static Quantity quantity(Request request) {
    return Quantity.of(request.flag("crossing"), request.flag("log"));
  }

  static DataOptions data(Request request) {
    DataOptions options =
        DataOptions.DEFAULT.omitMissing(request.flag("omit")).neglog10(request.flag("neglog10"));
    return request.has("total")
        ? options.total(Checks.sampleSize("total", request.number("total", 0)))
        : options;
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
      n[i] = Checks.sampleSize(key, sizes[i], n.length == 1 ? new int[0] : shape.position(i));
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
}
