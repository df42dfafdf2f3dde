package org.noncross.bridge;

/** Tells a call that can run on the host's own thread from one that needs a thread of its own. */
final class Workload {
  /** A call with no more points than this is over long before anyone could interrupt it. */
  private static final double SHORT_POINTS = 30_000;

  /** About what a search for a threshold costs, in p-values. */
  private static final int SEARCH_FACTOR = 8;

  /** The fixed cost of each item of a batch, in points. */
  private static final int POINTS_PER_ITEM = 20;

  private Workload() {}

  static boolean isShort(Request request) {
    return !request.hasFunctions() && points(request) <= SHORT_POINTS;
  }

  /** The work in a request, as a number of bounds for the engine; it need not be valid. */
  private static double points(Request request) {
    double a = request.a() == null ? 0 : request.a().length;
    double b = request.b() == null ? 0 : request.b().length;
    switch (request.function()) {
      case "ncprob", "poisson_ncprob", "gof_test", "reserve", "set_threads":
        String method = request.text("method");
        return method == null || method.equals("auto") ? a + b : (a + b) * (a + b);
      case "pvalue", "threshold":
        double points = 0;
        for (double n : request.b()) {
          points += Math.abs(n) + POINTS_PER_ITEM;
        }
        double repeats =
            b == 1 || request.shapeOfA().rank() + request.shapeOfB().rank() > 2 ? a : 1;
        return points * repeats * (request.function().equals("pvalue") ? 1 : SEARCH_FACTOR);
      default:
        return request.function().equals("info")
            ? Double.POSITIVE_INFINITY
            : SEARCH_FACTOR * (a + request.number("n", 0));
    }
  }
}
