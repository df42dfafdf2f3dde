package org.noncross.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.EcdfBand;
import org.noncross.Noncross;
import org.noncross.Plot;
import org.noncross.PlotOptions;
import org.noncross.Plots;
import org.noncross.Statistic;
import org.noncross.inference.Warning;
import org.noncross.plot.Thinning;
import org.noncross.runtime.BadInput;

/** The coordinates of plots with their bands, so that the hosts only draw. */
final class PlotCalls {
  /** Its band follows the spread of the order statistics, out to both ends. */
  private static final String PLOT_STATISTIC = "mn";

  private PlotCalls() {}

  /** The confidence band for a cdf. */
  static Reply ecdfBand(Request request) {
    Statistic statistic = Arguments.statistic(request);
    double alpha = Arguments.alpha(request);
    EcdfBand band = Noncross.ecdfBand(request.array("x"), alpha, statistic, request.flag("omit"));
    return new Reply()
        .array("x", band.x())
        .array("ecdf", band.ecdf())
        .array("lower", band.lower())
        .array("upper", band.upper())
        .number("upper_start", band.upperStart())
        .number("threshold", band.threshold())
        .number("n", band.n())
        .number("alpha", alpha)
        .text("statistic", statistic.name())
        .text("alternative", band.alternative());
  }

  /** The indices worth drawing of a monotone curve with "n" vertices, counted from 0. */
  static Reply thinned(Request request) {
    int[] kept = Thinning.ofCurve((int) request.number("n", 0));
    return new Reply().array("kept", Arrays.stream(kept).asDoubleStream().toArray());
  }

  /** A Q-Q or P-P plot. The flag "standard" says that the parameters of dist were left out. */
  static Reply points(Request request) {
    Plot plot = plot(request);
    Reply reply =
        new Reply()
            .text("scale", name(plot.scale()))
            .array("expected", plot.expected())
            .array("observed", plot.observed())
            .array("lower", plot.lower())
            .array("upper", plot.upper())
            .array("reference", plot.reference())
            .array("outside", numbers(plot.outside()))
            .array("off_scale", numbers(plot.offScale()))
            .array("value", plot.value())
            .array("limits", new double[] {plot.bottom(), plot.top()})
            .fit(plot.fit())
            .warnings(plot.warnings());
    if (plot.rank() != null) {
      reply.array("rank", Arrays.stream(plot.rank()).asDoubleStream().toArray());
    }
    if (plot.fit() == null && request.flag("standard") && plot.shareOutside() > 0.5) {
      reply.warn(Warning.Kind.DEFAULT_PARAMETERS.with());
    }
    return reply;
  }

  private static Plot plot(Request request) {
    if (request.has("y")) {
      refuseNull(request);
    }
    Statistic statistic = Arguments.statistic(request, PLOT_STATISTIC);
    Distribution dist = Distributions.read(request, "dist");
    // Data that come as -log10 p are shown so, unless the user says otherwise.
    boolean log10 = request.flag(request.has("log10") ? "log10" : "neglog10");
    PlotOptions options = new PlotOptions(Arguments.alpha(request), log10, request.flag("detrend"));
    double[] x = request.array("x");
    DataOptions data = Arguments.data(request);
    if (request.has("y")) {
      if (request.flag("pp")) {
        throw new BadInput("y", "is not available in {pp_plot}: use {qq_plot} for two samples");
      }
      return Plots.twoSample(x, request.array("y"), statistic, data, options);
    }
    return request.flag("pp")
        ? Plots.pp(x, dist, statistic, data, options)
        : Plots.qq(x, dist, statistic, data, options);
  }

  private static void refuseNull(Request request) {
    String complaint = "is not available with a second sample y";
    for (String key : List.of("fit", "dist.atoms", "dist.cdf")) {
      if (request.has(key)) {
        String name = key.equals("dist.cdf") ? "dist" : key.replace("dist.", "");
        throw new BadInput(name, complaint);
      }
    }
    Distributions.refuseSimulation(request, complaint);
  }

  private static String name(Plot.Scale scale) {
    return switch (scale) {
      case QUANTILE -> "quantile";
      case P -> "p";
      case NEG_LOG10_P -> "-log10(p)";
      case CDF -> "cdf";
    };
  }

  private static double[] numbers(boolean[] flags) {
    return IntStream.range(0, flags.length).mapToDouble(i -> flags[i] ? 1 : 0).toArray();
  }
}
