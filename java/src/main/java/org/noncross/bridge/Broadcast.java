package org.noncross.bridge;

import java.util.Arrays;

/** A vectorised argument and the sample sizes that go with it, stretched to one shape. */
record Broadcast(double[] values, int[] n) {
  /** The fixed cost of each item of a batch, in points. */
  private static final int POINTS_PER_ITEM = 20;

  /** The sample sizes are checked first, so that positions are those of the user's own array. */
  static Broadcast of(Request request, String key) {
    int[] n = Options.sampleSizes(request, "n");
    Shape shape = request.shape(key);
    Shape shapeOfN = request.shape("n");
    if (shape.rank() == 1 && shapeOfN.rank() == 1) {
      return new Broadcast(request.array(key), n);
    }
    Shape both = shape.broadcast(key, shapeOfN);
    double[] sizes = shapeOfN.stretch(request.array("n"), both);
    return new Broadcast(
        shape.stretch(request.array(key), both),
        Arrays.stream(sizes).mapToInt(size -> (int) size).toArray());
  }

  /** The cost of one p-value for each item. */
  static double cost(Request request, String key) {
    double points = 0;
    for (double n : request.array("n")) {
      points += Math.abs(n) + POINTS_PER_ITEM;
    }
    boolean paired =
        request.size("n") > 1 && request.shape(key).rank() + request.shape("n").rank() == 2;
    return paired ? points : points * request.size(key);
  }
}
