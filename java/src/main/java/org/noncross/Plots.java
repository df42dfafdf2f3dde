package org.noncross;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.noncross.Plot.Scale;
import org.noncross.plot.EcdfPlot;
import org.noncross.plot.OrderPlot;
import org.noncross.plot.Point;
import org.noncross.plot.Series;
import org.noncross.plot.TwoSamplePlot;
import org.noncross.plot.View;
import org.noncross.runtime.BadInput;
import org.noncross.twosample.QuantileBand;

/**
 * The coordinates of Q-Q and P-P plots with a simultaneous band, for any library to draw. A point
 * is outside exactly when the test with the same statistic rejects at the band's level.
 */
public final class Plots {
  private Plots() {}

  /**
   * The sorted data against the null's quantiles.
   *
   * @param dist null if the data are p-values
   */
  public static Plot qq(
      double[] x, Distribution dist, Statistic statistic, DataOptions data, PlotOptions options) {
    if (dist == null) {
      return pp(x, null, statistic, data, options);
    }
    if (options.log10() && !data.isNeglog10()) {
      throw new BadInput("log10", "is for probabilities: leave dist out, or use pp_plot");
    }
    PlotSource source = new PlotSource(x, dist, statistic, data, options.alpha());
    return plot(Scale.QUANTILE, OrderPlot.quantiles(source), options, source);
  }

  /**
   * The quantiles of y against the sorted x, in the band that inverts the two-sample test. A point
   * is outside where the diagonal leaves the band. Detrended, this is the shift function.
   */
  public static Plot twoSample(
      double[] x, double[] y, Statistic statistic, DataOptions data, PlotOptions options) {
    String refused =
        data.hasTotal()
            ? "total"
            : data.isNeglog10() ? "neglog10" : options.log10() ? "log10" : null;
    if (refused != null) {
      throw new BadInput(refused, "is not available with a second sample y");
    }
    QuantileBand band = TwoSample.band(x, y, options.alpha(), statistic, data.omits());
    return plot(Scale.QUANTILE, TwoSamplePlot.of(band), options, band.level(), null, List.of());
  }

  /**
   * The null's cdf at the sorted data against its expected values. For a null with atoms, the eCDF
   * against the null's cdf.
   *
   * @param dist null if the data are p-values
   */
  public static Plot pp(
      double[] x, Distribution dist, Statistic statistic, DataOptions data, PlotOptions options) {
    PlotSource source = new PlotSource(x, dist, statistic, data, options.alpha());
    if (source.hasAtoms()) {
      if (options.log10()) {
        throw new BadInput("log10", "is not available for a null with atoms");
      }
      if (source.n() > source.data().x().length) {
        throw new BadInput(
            "total", "is not available in pp_plot of a null with atoms: use qq_plot");
      }
      return plot(Scale.CDF, EcdfPlot.of(source), options, source);
    }
    return options.log10()
        ? plot(Scale.NEG_LOG10_P, OrderPlot.logarithms(source, data.isNeglog10()), options, source)
        : plot(Scale.P, OrderPlot.probabilities(source), options, source);
  }

  private static Plot plot(Scale scale, Series series, PlotOptions options, PlotSource source) {
    return plot(scale, series, options, source.level(), source.fit(), source.warnings());
  }

  private static Plot plot(
      Scale scale,
      Series series,
      PlotOptions options,
      double level,
      Fit fit,
      List<String> warnings) {
    View view = new View(series, options.detrend(), scale != Scale.QUANTILE);
    List<Point> points = view.points();
    if (points.isEmpty()) {
      throw new BadInput("x", "has no point with a finite place on the horizontal axis");
    }
    List<String> notes = new ArrayList<>(warnings);
    if (points.size() < series.points().size()) {
      notes.add("points at infinity on the horizontal axis count for the band, but are not drawn");
    }
    return new Plot(
        scale,
        numbers(points, Point::expected),
        numbers(points, point -> view.shown(point.observed())),
        numbers(points, Point::lower),
        numbers(points, Point::upper),
        numbers(points, point -> options.detrend() ? 0 : point.expected()),
        flags(points, Point::outside),
        flags(points, point -> Double.isInfinite(point.observed())),
        numbers(points, Point::value),
        scale == Scale.CDF ? null : points.stream().mapToInt(Point::rank).toArray(),
        view.bottom(),
        view.top(),
        level,
        series.shareOutside(),
        fit,
        List.copyOf(notes));
  }

  private static double[] numbers(List<Point> points, ToDoubleFunction<Point> coordinate) {
    return points.stream().mapToDouble(coordinate).toArray();
  }

  private static boolean[] flags(List<Point> points, Predicate<Point> test) {
    boolean[] flags = new boolean[points.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = test.test(points.get(i));
    }
    return flags;
  }
}
