package org.noncross.bridge;

/** The functions that a host can call, by name. */
final class Handlers {
  private Handlers() {}

  /** A switch, so that a first call loads no handler but its own. */
  static Handler find(String name) {
    return switch (name) {
      case "ncprob" -> new NcprobHandler();
      case "poisson_ncprob" -> new PoissonHandler();
      case "bounds_from_curves" -> new CurvesHandler();
      case "pvalue" -> new PvalueHandler();
      case "threshold" -> new ThresholdHandler();
      case "band" -> new BandHandler();
      case "gof_test" -> new GofTestHandler();
      case "gof_tests" -> new GofTestsHandler();
      case "two_sample_test" -> new TwoSampleTestHandler();
      case "two_sample_tests" -> new TwoSampleTestsHandler();
      case "gof_power" -> new PowerHandler();
      case "ecdf_band" -> new EcdfBandHandler();
      case "plot_points" -> new PlotHandler();
      case "set_threads" -> new ThreadsHandler();
      case "info" -> new InfoHandler();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
