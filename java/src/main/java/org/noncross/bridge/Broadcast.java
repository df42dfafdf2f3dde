package org.noncross.bridge;

import org.noncross.runtime.BadInput;

/**
 * A vectorised argument and the sample sizes that go with it, stretched to one shape.
 *
 * @param n2 null for one sample
 */
record Broadcast(double[] values, int[] n, int[] n2) {
  /** The fixed cost of each item of a batch, in points. */
  private static final int POINTS_PER_ITEM = 20;

  /** The sample sizes are checked first, so that positions are those of the user's own array. */
  static Broadcast of(Request request, String key) {
    int[] n = Options.sampleSizes(request, "n");
    int[] n2 = request.has("n2") ? Options.sampleSizes(request, "n2") : null;
    if (n2 != null && Distributions.read(request, "dist") != null) {
      throw new BadInput("n2", "is for two samples, which take no dist or correlation");
    }
    if (areVectors(request, key)) {
      return new Broadcast(request.array(key), n, n2);
    }
    Shape all = request.shape(key).broadcast(key, "n", request.shape("n"));
    if (n2 != null) {
      all = all.broadcast(key + ", n", "n2", request.shape("n2"));
    }
    return new Broadcast(
        stretched(request, key, all),
        Options.whole(stretched(request, "n", all)),
        n2 == null ? null : Options.whole(stretched(request, "n2", all)));
  }

  /** The cost of one p-value for each item. */
  static double cost(Request request, String key) {
    double points = POINTS_PER_ITEM + largest(request.array("n")) + largest(request.array("n2"));
    double values = request.size(key);
    double n = request.size("n");
    double n2 = Math.max(1, request.size("n2"));
    double items = areVectors(request, key) ? Math.max(values, Math.max(n, n2)) : values * n * n2;
    return items * points * Statistics.effort(request);
  }

  private static boolean areVectors(Request request, String key) {
    return request.rank(key) == 1 && request.rank("n") == 1 && request.rank("n2") == 1;
  }

  private static double[] stretched(Request request, String key, Shape target) {
    return request.shape(key).stretch(request.array(key), target);
  }

  private static double largest(double[] sizes) {
    double largest = 0;
    for (int i = 0; sizes != null && i < sizes.length; i++) {
      largest = Math.max(largest, sizes[i]);
    }
    return largest;
  }
}
