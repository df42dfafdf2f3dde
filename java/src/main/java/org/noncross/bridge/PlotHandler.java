package org.noncross.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.Plot;
import org.noncross.PlotOptions;
import org.noncross.Plots;
import org.noncross.Statistic;
import org.noncross.runtime.BadInput;

/**
 * The coordinates of a Q-Q or P-P plot with its band, so that the hosts only draw. The flag
 * "standard" says that dist is a family whose parameters were left at their defaults.
 */
final class PlotHandler implements Handler {
  private static final String STANDARD =
      "most points are outside the band of dist with its default parameters: give its parameters,"
          + " or for a normal, lognormal or exponential null estimate them with fit = TRUE in R or"
          + " fit=True in Python";

  @Override
  public double cost(Request request) {
    double n = Math.max(request.size("x") + request.size("y"), request.number("total", 0));
    return SEARCH * n * Statistics.effort(request);
  }

  @Override
  public Reply run(Request request) {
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
      reply.warnings(List.of(STANDARD));
    }
    return reply;
  }

  private static Plot plot(Request request) {
    if (request.has("y")) {
      refuseNull(request);
    }
    Statistic statistic = Statistics.read(request);
    Distribution dist = Distributions.read(request, "dist");
    PlotOptions options =
        new PlotOptions(Options.alpha(request), request.flag("log10"), request.flag("detrend"));
    double[] x = request.array("x");
    DataOptions data = Options.data(request);
    if (request.has("y")) {
      if (request.flag("pp")) {
        throw new BadInput("y", "is not available in pp_plot: use qq_plot for two samples");
      }
      return Plots.twoSample(x, request.array("y"), statistic, data, options);
    }
    return request.flag("pp")
        ? Plots.pp(x, dist, statistic, data, options)
        : Plots.qq(x, dist, statistic, data, options);
  }

  private static void refuseNull(Request request) {
    for (String key : List.of("fit", "runs", "seed", "dist.atoms", "dist.cdf")) {
      if (request.has(key)) {
        String name = key.equals("dist.cdf") ? "dist" : key.replace("dist.", "");
        throw new BadInput(name, "is not available with a second sample y");
      }
    }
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
