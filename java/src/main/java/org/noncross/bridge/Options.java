package org.noncross.bridge;

import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.runtime.Checks;

/** The plain options that several functions share. */
final class Options {
  private Options() {}

  static Quantity quantity(Request request) {
    return Quantity.of(request.flag("crossing"), request.flag("log"));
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
}
