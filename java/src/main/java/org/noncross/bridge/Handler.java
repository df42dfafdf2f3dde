package org.noncross.bridge;

/** The functions that a host can call, by name: what each does, and about what it costs. */
final class Handler {
  /** About what a search for a threshold costs, in p-values. */
  private static final int SEARCH = 8;

  /** The fixed cost of each item of a batch, in points. */
  static final int POINTS_PER_ITEM = 20;

  private final String name;

  Handler(String name) {
    this.name = name;
  }

  /** Calls the public API, and names the results. */
  Reply run(Request request) {
    return switch (name) {
      case "ncprob" -> CrossingCalls.ncprob(request);
      case "poisson_ncprob" -> CrossingCalls.poisson(request);
      case "bounds_from_curves" -> CrossingCalls.curves(request);
      case "pvalue" -> LawCalls.pvalue(request);
      case "threshold" -> LawCalls.threshold(request);
      case "band" -> LawCalls.band(request);
      case "gof_power" -> LawCalls.power(request);
      case "gof_test" -> TestCalls.gofTest(request);
      case "gof_tests" -> TestCalls.gofTests(request);
      case "two_sample_test" -> TestCalls.twoSampleTest(request);
      case "two_sample_tests" -> TestCalls.twoSampleTests(request);
      case "ecdf_band" -> PlotCalls.ecdfBand(request);
      case "plot_points" -> PlotCalls.points(request);
      case "ecdf_quantiles" -> PlotCalls.ecdfQuantiles(request);
      case "title" -> PlotCalls.title(request);
      case "thinned" -> PlotCalls.thinned(request);
      case "info" -> EngineCalls.info(request);
      case "set_threads" -> EngineCalls.setThreads(request);
      case "pvalue_texts" -> EngineCalls.pvalueTexts(request);
      case "refuse_missing" -> EngineCalls.refuseMissing(request);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /**
   * The work in a request, roughly, as a number of bounds for the engine. It must not throw, though
   * the request need not be valid.
   */
  double cost(Request request) {
    double points = Math.max(request.size("x") + request.size("y"), request.number("total", 0));
    return switch (name) {
      case "ncprob", "poisson_ncprob" -> {
        double bounds = request.size("lower") + request.size("upper");
        String method = request.text("method");
        yield method == null || method.equals("auto") ? bounds : bounds * bounds;
      }
      case "bounds_from_curves" -> request.number("n", 0);
      case "pvalue" -> LawCalls.Broadcast.cost(request, "value");
      case "threshold" -> SEARCH * LawCalls.Broadcast.cost(request, "alpha");
      case "band" -> SEARCH * request.number("n", 0) * effort(request);
      case "gof_power" -> Double.POSITIVE_INFINITY;
      case "gof_test", "two_sample_test" -> points * effort(request);
      case "gof_tests" ->
          (ofSets(request, "x") + request.number("total", 0) * sets(request, "x"))
              * effort(request);
      case "two_sample_tests" ->
          (ofPairs(request, "x", "y") + ofPairs(request, "y", "x")) * effort(request);
      case "ecdf_band", "plot_points" -> SEARCH * points * effort(request);
      default -> 0;
    };
  }

  /** What a p-value costs, roughly, in those of a single statistic for independent uniforms. */
  static double effort(Request request) {
    boolean isLong =
        request.has("correlation")
            || request.has("fit")
            || request.has("members")
            || request.has("resolution")
            || request.has("x.counts")
            || request.has("y.counts");
    // Kuiper's law for two tied samples costs far more than their size shows.
    isLong |= request.has("y") && "kuiper".equals(request.text("statistic"));
    return isLong ? Double.POSITIVE_INFINITY : 1;
  }

  private static double sets(Request request, String key) {
    return request.number(key + ".count", request.size(key + ".sizes"));
  }

  private static double ofSets(Request request, String key) {
    return request.size(key) + POINTS_PER_ITEM * sets(request, key);
  }

  /** A lone set serves for every pair. */
  private static double ofPairs(Request request, String key, String other) {
    return (sets(request, key) == 1 ? sets(request, other) : 1) * ofSets(request, key);
  }
}
