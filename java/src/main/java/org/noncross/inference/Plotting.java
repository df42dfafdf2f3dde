package org.noncross.inference;

import java.util.List;
import org.noncross.inference.Warning.Kind;
import org.noncross.law.OneSampleLaw;
import org.noncross.law.OneSampleLaw.Accepted;
import org.noncross.plot.Comparison;
import org.noncross.plot.EcdfPlot;
import org.noncross.plot.OrderPlot;
import org.noncross.plot.Series;
import org.noncross.plot.TwoSamplePlot;
import org.noncross.plot.View;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.twosample.QuantileBand;

/**
 * Puts data in the acceptance region of their test, for Q-Q and P-P plots.
 *
 * @param alpha the significance level of the band
 * @param log10 whether probabilities are shown as -log10 p
 * @param detrend whether the expected value is subtracted
 */
public record Plotting(
    TestSpec spec, Reading reading, double alpha, boolean log10, boolean detrend) {

  /** What the axes measure, under the names of the public {@code Plot.Scale}. */
  public enum Scale {
    QUANTILE,
    P,
    NEG_LOG10_P,
    CDF
  }

  /**
   * What to draw.
   *
   * @param size the probability under the null of leaving the band
   * @param estimates null unless parameters were fitted
   */
  public record Picture(
      Scale scale,
      View view,
      double shareOutside,
      double size,
      NullModel.Estimates estimates,
      Warnings warnings) {}

  /** The sorted data against the null's quantiles. */
  public Picture qq(Samples x, NullModel model) {
    if (log10 && !reading.neglog10()) {
      throw new BadInput("log10", "is for probabilities: leave dist out, or use {pp_plot}");
    }
    InBand data = inBand(x, model);
    return picture(Scale.QUANTILE, OrderPlot.quantiles(data.comparison()), data);
  }

  /** The null's cdf at the data against its expected values, or with atoms against the eCDF. */
  public Picture pp(Samples x, NullModel model) {
    InBand data = inBand(x, model);
    if (data.sample().marginal().atoms() == null) {
      return log10
          ? picture(
              Scale.NEG_LOG10_P, OrderPlot.logarithms(data.comparison(), reading.neglog10()), data)
          : picture(Scale.P, OrderPlot.probabilities(data.comparison()), data);
    }
    if (log10) {
      throw new BadInput("log10", "is not available for a null with atoms");
    }
    if (data.sample().law().n() > data.sample().data().size()) {
      throw new BadInput(
          "total", "is not available in {pp_plot} of a null with atoms: use {qq_plot}");
    }
    return picture(Scale.CDF, EcdfPlot.of(data.comparison()), data);
  }

  /** The quantiles of y against the sorted x, in the band that inverts the two-sample test. */
  public Picture twoSample(Samples x, Samples y) {
    reading.refuseWithoutNull("with a second sample y");
    if (log10) {
      throw new BadInput("log10", "is not available with a second sample y");
    }
    Warnings warnings = Warnings.of(List.of());
    QuantileBand band = TwoSampleTests.band(x, y, spec, reading, alpha, warnings);
    return picture(Scale.QUANTILE, TwoSamplePlot.of(band), band.level(), null, warnings);
  }

  private InBand inBand(Samples x, NullModel model) {
    Checks.level(alpha);
    if (model instanceof NullModel.Correlated) {
      throw new BadInput("correlation", "is not available in plots");
    }
    Pipeline pipeline = new Pipeline(x, model, spec, reading, false);
    spec.requireBand();
    OneSampleLaw law = pipeline.anyLaw();
    Heap.require(
        (pipeline.model().takesCounts() ? law.memory() : law.bandMemory()) + 4L * x.length());
    InBand[] only = new InBand[1];
    pipeline.forEach(
        (sample, set) ->
            only[0] = new InBand(sample, sample.law().acceptanceRegion(alpha), pipeline.warnings()),
        end -> {});
    int failed = only[0].region().failedRuns();
    if (failed > 0) {
      pipeline.warnings().note(Kind.FAILED_RUNS.with(failed, only[0].sample().estimates().runs()));
    }
    return only[0];
  }

  private Picture picture(Scale scale, Series series, InBand data) {
    return picture(scale, series, data.region().size(), data.sample().estimates(), data.warnings());
  }

  private Picture picture(
      Scale scale, Series series, double size, NullModel.Estimates estimates, Warnings warnings) {
    View view = new View(series, detrend, scale != Scale.QUANTILE);
    if (view.points().isEmpty()) {
      throw new BadInput("x", "has no point with a finite place on the horizontal axis");
    }
    if (view.points().size() < series.points().size()) {
      warnings.note(Kind.NOT_DRAWN.with());
    }
    return new Picture(scale, view, series.shareOutside(), size, estimates, warnings);
  }

  /** A placed sample beside the acceptance region of its test. */
  private record InBand(PlacedSample sample, Accepted region, Warnings warnings) {
    Comparison comparison() {
      return new Comparison(sample.data(), sample.marginal(), region.limits());
    }
  }
}
