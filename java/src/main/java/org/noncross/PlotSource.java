package org.noncross;

import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Placement;
import org.noncross.distribution.Sample;
import org.noncross.fit.Fitted;
import org.noncross.law.Law;
import org.noncross.law.Threshold;
import org.noncross.numeric.Extended;
import org.noncross.numeric.Unit;
import org.noncross.plot.Comparison;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.statistic.Acceptance;

/** What a plot of one sample is drawn from: the data in their null, and the band of the test. */
final class PlotSource implements Comparison {
  private final NullModel model;
  private final Fitted fitted;
  private final Placement place;
  private final int n;
  private final List<String> warnings;
  private final Acceptance band;
  private final double level;
  private final Fit fit;

  PlotSource(
      double[] x, Distribution dist, Statistic statistic, DataOptions options, double alpha) {
    Checks.level(alpha);
    Definition definition = statistic.definition();
    model = Distribution.model(dist, "dist").onlyWith("fit", "plots");
    double[] sorted = Sample.sorted("x", x, model.domain(options), options.omits());
    n = options.sampleSize(sorted.length);
    Law law = definition.law(model, n);
    Heap.require((long) definition.withBand().doublesPerPoint(model) * n + 4L * sorted.length);
    Fitting fitting = model.fitting();
    if (fitting == null) {
      fitted = null;
      fit = null;
      place = model.checked(model.place(sorted, options));
      Threshold threshold = law.threshold(alpha);
      level = Extended.SMALL.plain(threshold.level());
      band = law.tail(threshold.value()).limits();
    } else {
      fitted = fitting.family().fit(sorted);
      place = new Placement(sorted, fitted.cdf(sorted));
      FittedLaw simulated = new FittedLaw(fitting, definition, n);
      level = simulated.level(alpha);
      band = simulated.band(alpha);
      fit = simulated.describe(fitted, level);
    }
    warnings = Caveats.ofSample(model, x, sorted, place);
    warnings.remove(Caveats.TIES);
  }

  @Override
  public Placement data() {
    return place;
  }

  @Override
  public int n() {
    return n;
  }

  @Override
  public Acceptance band() {
    return band;
  }

  double level() {
    return level;
  }

  /** Null unless parameters were estimated. */
  Fit fit() {
    return fit;
  }

  List<String> warnings() {
    return warnings;
  }

  boolean hasAtoms() {
    return model.hasAtoms();
  }

  @Override
  public boolean isBelow(int i) {
    double bound = band.lower().at(i);
    return Unit.p(bound) > 0 && !Unit.less(bound, place.at()[i]);
  }

  @Override
  public boolean isAbove(int i) {
    double bound = band.upper().at(i);
    return Unit.q(bound) > 0 && !Unit.less(place.before()[i], bound);
  }

  @Override
  public double[] lowerLimits(int[] indices) {
    double[] levels = Arrays.stream(indices).mapToDouble(band.lower()::at).toArray();
    return fitted == null ? model.marginal().lowerLimits(levels) : fitted.quantiles(levels);
  }

  @Override
  public double[] upperLimits(int[] indices) {
    return quantiles(Arrays.stream(indices).mapToDouble(band.upper()::at).toArray());
  }

  @Override
  public double[] quantiles(double[] levels) {
    return fitted == null ? model.marginal().upperLimits(levels) : fitted.quantiles(levels);
  }

  @Override
  public Placement place(double[] values) {
    return model.marginal().place(values);
  }
}
