package org.noncross;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.noncross.Plot.Scale;
import org.noncross.inference.NullModel;
import org.noncross.inference.Plotting;
import org.noncross.plot.Series.Point;
import org.noncross.plot.View;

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
    return qq(Sample.of(x), dist, statistic, data, options);
  }

  /** The same plot of data that may be a frequency table. */
  public static Plot qq(
      Sample x, Distribution dist, Statistic statistic, DataOptions data, PlotOptions options) {
    if (dist == null) {
      return pp(x, null, statistic, data, options);
    }
    NullModel model = Distribution.model(dist, "dist");
    return plot(plotting(statistic, data, options).qq(x.alone(), model), options);
  }

  /**
   * The quantiles of y against the sorted x, in the band that inverts the two-sample test. A point
   * is outside where the diagonal leaves the band. Detrended, this is the shift function.
   */
  public static Plot twoSample(
      double[] x, double[] y, Statistic statistic, DataOptions data, PlotOptions options) {
    return twoSample(Sample.of(x), Sample.of(y), statistic, data, options);
  }

  /** The same plot of data that may be frequency tables. */
  public static Plot twoSample(
      Sample x, Sample y, Statistic statistic, DataOptions data, PlotOptions options) {
    Plotting plotting = plotting(statistic, data, options);
    return plot(plotting.twoSample(x.alone(), y.alone()), options);
  }

  /**
   * The null's cdf at the sorted data against its expected values. For a null with atoms, the eCDF
   * against the null's cdf.
   *
   * @param dist null if the data are p-values
   */
  public static Plot pp(
      double[] x, Distribution dist, Statistic statistic, DataOptions data, PlotOptions options) {
    return pp(Sample.of(x), dist, statistic, data, options);
  }

  /** The same plot of data that may be a frequency table. */
  public static Plot pp(
      Sample x, Distribution dist, Statistic statistic, DataOptions data, PlotOptions options) {
    NullModel model = Distribution.model(dist, "dist");
    return plot(plotting(statistic, data, options).pp(x.alone(), model), options);
  }

  private static Plotting plotting(Statistic statistic, DataOptions data, PlotOptions options) {
    return new Plotting(
        statistic.spec, data.reading, options.alpha(), options.log10(), options.detrend());
  }

  private static Plot plot(Plotting.Picture picture, PlotOptions options) {
    Scale scale = Scale.valueOf(picture.scale().name());
    View view = picture.view();
    List<Point> points = view.points();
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
        picture.size(),
        picture.shareOutside(),
        Fit.of(picture.estimates(), picture.size()),
        picture.warnings());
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
