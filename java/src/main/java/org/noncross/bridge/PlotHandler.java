package org.noncross.bridge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.noncross.Band;
import org.noncross.Distribution;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.distribution.Cdf;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Quantiles;
import org.noncross.distribution.Sample;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;

/**
 * The coordinates of a Q-Q or P-P plot with its band, so that the hosts only draw. The reply holds
 * the expected and observed values, the band's two edges, 1 for each point outside it, and the
 * limits of the vertical axis; its text names the scale.
 */
final class PlotHandler implements Handler {
  /** Points that share a cell of a grid this fine are drawn once. */
  private static final int CELLS = 2000;

  private static final double MARGIN = 0.04;

  @Override
  public double cost(Request request) {
    return SEARCH * request.size("x");
  }

  @Override
  public Reply run(Request request) {
    double alpha = Options.alpha(request);
    Statistic statistic = Statistics.read(request);
    Distribution dist = Distributions.read(request, "dist");
    boolean onOwnScale = dist != null && !request.flag("pp");
    boolean log10 = request.flag("log10");
    if (log10 && onOwnScale) {
      throw new BadInput("log10", "is for probabilities: leave dist out, or use pp_plot");
    }
    if (request.flag("dist.discrete")) {
      throw new BadInput("dist", "must be a continuous distribution here");
    }
    double[] observed =
        Sample.sorted(
            "x",
            request.array("x"),
            dist == null ? Sample.Domain.PVALUES : Sample.Domain.NUMBERS,
            request.flag("omit"));
    int n = observed.length;
    Heap.require(8L * n);
    Band band = Noncross.band(n, alpha, statistic, onOwnScale ? dist : null);
    double[] expected = new double[n];
    Arrays.setAll(expected, i -> (i + 1.0) / (n + 1));
    if (dist != null) {
      Cdf cdf =
          new Cdf("dist", request.function("dist.cdf"), request.function("dist.sf"))
              .withLimitsChecked();
      if (onOwnScale) {
        expected = new Quantiles(cdf, request.function("dist.ppf"), null).at(Unit.fold(expected));
      } else {
        observed =
            Arrays.stream(
                    new Marginal(new Quantiles(cdf, null, null), null, null).place(observed).at())
                .map(Unit::p)
                .toArray();
      }
    }
    double[] outside = new double[n];
    for (int i = 0; i < n; i++) {
      outside[i] = observed[i] < band.lower()[i] || observed[i] > band.upper()[i] ? 1 : 0;
    }
    double[][] series =
        log10
            ? new double[][] {expected, observed, band.upper(), band.lower()}
            : new double[][] {expected, observed, band.lower(), band.upper()};
    transform(series, log10, request.flag("detrend"));
    return thinned(series, outside)
        .text("scale", log10 ? "-log10(p)" : onOwnScale ? "quantile" : "p");
  }

  private static void transform(double[][] series, boolean log10, boolean detrend) {
    for (int s = 0; s < series.length; s++) {
      for (int i = 0; i < series[s].length; i++) {
        double value = log10 ? -Math.log10(series[s][i]) : series[s][i];
        series[s][i] = detrend && s > 0 ? value - series[0][i] : value;
      }
    }
  }

  private static Reply thinned(double[][] series, double[] outside) {
    double[] across = range(series[0]);
    double[] up = range(series[1], series[2], series[3]);
    int n = outside.length;
    int[] kept = new int[n];
    int count = 0;
    for (int i = 0; i < n; i++) {
      boolean distinct = n <= CELLS || i == 0 || i == n - 1 || outside[i] != outside[i - 1];
      for (int s = 0; s < series.length; s++) {
        double[] range = s == 0 ? across : up;
        // What is infinite goes on the edge of the plot.
        series[s][i] = Math.max(range[0], Math.min(range[1], series[s][i]));
        double cell = (range[1] - range[0]) / CELLS;
        distinct = distinct || Math.abs(series[s][i] - series[s][kept[count - 1]]) > cell;
      }
      if (distinct) {
        kept[count++] = i;
      }
    }
    int[] indices = Arrays.copyOf(kept, count);
    return new Reply()
        .array("expected", pick(series[0], indices))
        .array("observed", pick(series[1], indices))
        .array("lower", pick(series[2], indices))
        .array("upper", pick(series[3], indices))
        .array("outside", pick(outside, indices))
        .array("limits", up);
  }

  private static double[] range(double[]... series) {
    DoubleSummaryStatistics finite =
        Arrays.stream(series)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = finite.getCount() == 0 ? 0 : finite.getMin();
    double high = finite.getCount() == 0 ? 0 : finite.getMax();
    double margin = high > low ? MARGIN * (high - low) : 1;
    return new double[] {low - margin, high + margin};
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
