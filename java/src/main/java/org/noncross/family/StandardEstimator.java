package org.noncross.family;

import java.util.Arrays;
import java.util.Optional;
import org.noncross.numeric.Elementary;

/** Fits the families that have a {@link Standard} form. */
final class StandardEstimator extends Estimator {
  private final Standard standard;

  private StandardEstimator(Family family, Standard standard, double lower) {
    super(family, dimensions(standard), lower, Double.POSITIVE_INFINITY);
    this.standard = standard;
  }

  /** The minimum is Pareto's, or NaN if it is not known. */
  static StandardEstimator of(Family family, double minimum) {
    double none = Double.NEGATIVE_INFINITY;
    return switch (family) {
      case NORMAL -> new StandardEstimator(family, Standard.NORMAL, none);
      case GUMBEL -> new StandardEstimator(family, Standard.GUMBEL, none);
      case LOGISTIC -> new StandardEstimator(family, Standard.LOGISTIC, none);
      case LOGNORMAL -> new StandardEstimator(family, Standard.NORMAL, 0);
      case EXPONENTIAL -> new StandardEstimator(family, Standard.EXPONENTIAL, 0);
      case WEIBULL -> new StandardEstimator(family, Standard.GUMBEL_OF_MINIMA, 0);
      default ->
          Double.isNaN(minimum)
              ? new StandardEstimator(family, Standard.SHIFTED_EXPONENTIAL, 0)
              : new StandardEstimator(family, Standard.EXPONENTIAL, minimum);
    };
  }

  private static int dimensions(Standard standard) {
    return standard == Standard.EXPONENTIAL ? 1 : 2;
  }

  @Override
  public Optional<Standard> standard() {
    return Optional.of(standard);
  }

  @Override
  boolean holdsItsEnds() {
    return standard == Standard.EXPONENTIAL;
  }

  @Override
  ContinuousMember exact(CountedValues sample) {
    double magnitude = Math.max(-sample.first(), sample.last());
    Axis axis =
        switch (family) {
          case LOGNORMAL, WEIBULL -> Axis.logarithmic(0, sample.median());
          case PARETO -> Axis.logarithmic(0, lower > 0 ? lower : sample.first());
          case EXPONENTIAL -> Axis.anchored(0, magnitude);
          default -> Axis.anchored(sample.median(), magnitude);
        };
    Standard.Scale scale = standard.estimate(sample.reduced(axis));
    return scale.unit() > 0 ? member(axis.with(scale.origin(), scale.unit())) : null;
  }

  private ContinuousMember member(Axis axis) {
    double unit = axis.unit() / axis.shrink();
    double[] values =
        switch (family) {
          case LOGNORMAL -> new double[] {Math.log(axis.anchor()) + axis.origin(), unit};
          case EXPONENTIAL -> new double[] {unit};
          case WEIBULL, PARETO -> new double[] {1 / unit, axis.value(0)};
          default -> new double[] {axis.value(0), unit};
        };
    return new ContinuousMember(Parameters.of(family, 0, values), axis, standard);
  }

  @Override
  ContinuousMember rounded(CountedValues sample, double h, Parametric start) {
    if (standard == Standard.SHIFTED_EXPONENTIAL) {
      return paretoWithItsMinimum(sample, h);
    }
    Cells cells = Cells.around(sample, h, lower, upper);
    ContinuousMember guess =
        start instanceof ContinuousMember given ? given : exact(cells.middles());
    if (guess == null) {
      return null;
    }
    Cells reduced = cells.reduced(guess.axis);
    Axis best =
        Ascent.maximise(
            guess.axis,
            dimensions(standard),
            (axis, stretch, move) ->
                axis.with(axis.origin() + move * axis.unit(), axis.unit() * Math.exp(stretch)),
            axis -> reduced.logLikelihood(standard, axis.origin(), axis.unit()));
    return best == null ? null : member(best);
  }

  /**
   * The minimum lies in the first cell. The data beyond that cell are Pareto from its high edge on,
   * which gives the shape, and the minimum then gives the first cell its observed share. If that
   * would put it below the cell, the likelihood is greatest with the minimum on the low edge.
   */
  private ContinuousMember paretoWithItsMinimum(CountedValues sample, double h) {
    double edge = sample.first() + h / 2;
    CountedValues beyond =
        new CountedValues(
            Arrays.copyOfRange(sample.values(), 1, sample.size()),
            Arrays.copyOfRange(sample.counts(), 1, sample.size()));
    ContinuousMember tail = of(family, edge).rounded(beyond, h, null);
    if (tail == null) {
      return null;
    }
    double unit = tail.axis.unit();
    double origin = unit * Elementary.log1p(-sample.count(0) / sample.total());
    ContinuousMember inside = member(tail.axis.with(origin, unit));
    double lowEdge = sample.first() - h / 2;
    return inside.lower() >= lowEdge ? inside : of(family, lowEdge).rounded(sample, h, null);
  }
}
