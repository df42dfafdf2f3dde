package org.noncross.bridge;

import java.util.List;
import java.util.stream.IntStream;
import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.EcdfBand;
import org.noncross.Noncross;
import org.noncross.Plot;
import org.noncross.PlotOptions;
import org.noncross.Plots;
import org.noncross.Sample;
import org.noncross.Statistic;
import org.noncross.inference.Bands;
import org.noncross.inference.Warning;
import org.noncross.plot.Thinning;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Catalogue;

/** The coordinates of plots with their bands, so that the hosts only draw. */
final class PlotCalls {
  /** The significant digits of the parameters in the label of an axis. */
  private static final int AXIS_DIGITS = 4;

  private PlotCalls() {}

  /** The confidence band for a cdf. */
  static Reply ecdfBand(Request request) {
    Statistic statistic = Arguments.statistic(request, Noncross.DEFAULT_BAND_STATISTIC);
    double alpha = Arguments.alpha(request);
    EcdfBand band =
        Noncross.ecdfBand(
            Arguments.sample(request, "x"), alpha, statistic, Arguments.data(request));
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
        .title(statistic)
        .text("alternative", band.alternative());
  }

  /**
   * For each "p", where the eCDF of a band and its limits reach it; see {@link
   * Bands#firstReaching}.
   */
  static Reply ecdfQuantiles(Request request) {
    double[] p = request.array("p");
    double start = request.number("upper_start", 0);
    return new Reply()
        .array("estimate", Bands.firstReaching(-1, request.array("ecdf"), p))
        .array("lower", Bands.firstReaching(start, request.array("upper"), p))
        .array("upper", Bands.firstReaching(-1, request.array("lower"), p));
  }

  /** The "title" of a "statistic", and the "caption" of its band at the level "alpha". */
  static Reply title(Request request) {
    String name = request.text("statistic");
    return new Reply()
        .text("title", Catalogue.title(name))
        .text("caption", caption(Arguments.alpha(request), name));
  }

  /** Such as "95% simultaneous band: Kolmogorov-Smirnov (ks)". */
  private static String caption(double alpha, String name) {
    String percent = BadInput.show(Math.rint(1e8 * (1 - alpha)) / 1e6) + "% simultaneous band";
    String band = alpha < 1e-6 ? "Simultaneous band at level " + BadInput.show(alpha) : percent;
    String title = Catalogue.title(name);
    return band + ": " + title + (title.equals(name) ? "" : " (" + name + ")");
  }

  /** The indices worth drawing of a monotone curve with "n" vertices, counted from 0. */
  static Reply thinned(Request request) {
    int[] kept = Thinning.ofCurve((int) request.number("n", 0));
    return new Reply().array("kept", kept);
  }

  /** A Q-Q or P-P plot. The flag "standard" says that the parameters of dist were left out. */
  static Reply points(Request request) {
    if (request.has("y")) {
      refuseNull(request);
    }
    Statistic statistic = Arguments.statistic(request, Noncross.DEFAULT_BAND_STATISTIC);
    Distribution dist = Distributions.read(request, "dist");
    Plot plot = plot(request, statistic, dist);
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
            .number("alpha", Arguments.alpha(request))
            .number("level", plot.level())
            .text("statistic_name", statistic.name())
            .title(statistic)
            .text("caption", caption(Arguments.alpha(request), statistic.name()))
            .text(
                "null",
                request.has("y") ? null : Fits.describe(request, dist, plot.fit(), AXIS_DIGITS))
            .resolution(request)
            .warnings(plot.warnings());
    Fits.report(request, plot.fit(), reply);
    if (plot.rank() != null) {
      reply.array("rank", plot.rank());
    }
    if (plot.fit() == null && request.flag("standard") && plot.shareOutside() > 0.5) {
      reply.warn(Warning.Kind.DEFAULT_PARAMETERS.with());
    }
    return reply;
  }

  private static Plot plot(Request request, Statistic statistic, Distribution dist) {
    // Data that come as -log10 p are shown so, unless the user says otherwise.
    boolean log10 = request.flag(request.has("log10") ? "log10" : "neglog10");
    PlotOptions options = new PlotOptions(Arguments.alpha(request), log10, request.flag("detrend"));
    Sample x = Arguments.sample(request, "x");
    DataOptions data = Arguments.data(request);
    if (request.has("y")) {
      if (request.flag("pp")) {
        throw new BadInput("y", "is not available in {pp_plot}: use {qq_plot} for two samples");
      }
      return Plots.twoSample(x, Arguments.sample(request, "y"), statistic, data, options);
    }
    return request.flag("pp")
        ? Plots.pp(x, dist, statistic, data, options)
        : Plots.qq(x, dist, statistic, data, options);
  }

  private static void refuseNull(Request request) {
    String complaint = "is not available with a second sample y";
    for (String key : List.of("fit", "dist.atoms", "dist.cdf", "dist.family")) {
      if (request.has(key)) {
        String name = key.equals("dist.atoms") ? "atoms" : key.split("\\.")[0];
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
