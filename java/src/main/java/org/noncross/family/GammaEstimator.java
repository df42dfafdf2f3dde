package org.noncross.family;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.noncross.numeric.Sort;

/** Fits the gamma family, on the log scale throughout. */
final class GammaEstimator extends Estimator {
  GammaEstimator() {
    super(Family.GAMMA, 2, 0, Double.POSITIVE_INFINITY);
  }

  @Override
  ContinuousMember exact(CountedValues sample) {
    Axis axis = Axis.logarithmic(0, sample.median());
    ExactFit.GammaFit fit = ExactFit.gamma(sample.reduced(axis));
    return fit.shape() > 0 ? member(axis.with(fit.logMean(), 1), fit.shape()) : null;
  }

  private ContinuousMember member(Axis axis, double shape) {
    Parameters parameters = Parameters.of(family, 0, shape, axis.value(0) / shape);
    return new ContinuousMember(parameters, axis, new LogOfGamma(shape));
  }

  @Override
  ContinuousMember rounded(CountedValues sample, double h, Parametric start) {
    Cells cells = Cells.around(sample, h, lower, upper);
    ContinuousMember guess =
        start instanceof ContinuousMember given && given.axis.logarithmic()
            ? given
            : exact(cells.middles());
    if (guess == null) {
      return null;
    }
    Cells logs = cells.reduced(guess.axis);
    ExactFit.GammaFit best =
        Ascent.maximise(
            new ExactFit.GammaFit(guess.axis.origin(), guess.parameters.values()[0]),
            2,
            (fit, move, stretch) ->
                new ExactFit.GammaFit(
                    fit.logMean() + move / Math.sqrt(Math.max(1, fit.shape())),
                    fit.shape() * Math.exp(stretch)),
            fit -> logs.logLikelihood(new LogOfGamma(fit.shape()), fit.logMean(), 1));
    return best == null ? null : member(guess.axis.with(best.logMean(), 1), best.shape());
  }

  @Override
  public DoubleUnaryOperator simulate(
      Parametric member, UniformRandomProvider random, double[] logs) {
    LogOfGamma.draw(member.parameters.values()[0], random, logs);
    Sort.sort(logs);
    ExactFit.GammaFit fit = ExactFit.gamma(new CountedValues(logs, null));
    if (!(fit.shape() > 0)) {
      return null;
    }
    LogOfGamma fitted = new LogOfGamma(fit.shape());
    return log -> fitted.cdf(log - fit.logMean());
  }
}
