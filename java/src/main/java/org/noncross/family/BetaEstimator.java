package org.noncross.family;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Sort;

/** Fits the beta family on the unit interval. */
final class BetaEstimator extends Estimator {
  BetaEstimator() {
    super(Family.BETA, 2, 0, 1);
  }

  @Override
  ContinuousMember exact(CountedValues sample) {
    return member(
        ExactFit.beta(sample.meanOf(Math::log), sample.meanOf(x -> Elementary.log1p(-x))));
  }

  private ContinuousMember member(LogitOfBeta fit) {
    if (fit == null) {
      return null;
    }
    Parameters parameters = Parameters.of(family, 0, fit.a, fit.b);
    return new ContinuousMember(
        parameters, Axis.linear(0, 1), new ScoreDistribution.Beta(fit.a, fit.b));
  }

  /** Data in the two end cells alone are approached as both shapes go to 0. */
  @Override
  boolean tooFewCells(CountedValues sample, double h) {
    double reach = h * (0.5 + Cells.SLACK);
    return super.tooFewCells(sample, h)
        || sample.size() == 2 && sample.first() < reach && sample.last() > 1 - reach;
  }

  @Override
  ContinuousMember rounded(CountedValues sample, double h, Parametric start) {
    Cells cells = Cells.around(sample, h, lower, upper);
    Parametric guess = start != null ? start : exact(cells.middles());
    if (guess == null) {
      return null;
    }
    Cells logits = cells.logits();
    double[] shapes = guess.parameters.values();
    return member(
        Ascent.maximise(
            new LogitOfBeta(shapes[0], shapes[1]),
            2,
            BetaEstimator::moved,
            fit -> logits.logLikelihood(fit, 0, 1)));
  }

  /** Moves the logit of the mean, and stretches both shapes. */
  private static LogitOfBeta moved(LogitOfBeta fit, double move, double stretch) {
    double logit = move * Math.min(1, Math.sqrt(1 / fit.a + 1 / fit.b));
    double mean = fit.a / (fit.a + fit.b);
    return new LogitOfBeta(
        fit.a * Math.exp(stretch + logit * (1 - mean)), fit.b * Math.exp(stretch - logit * mean));
  }

  /** The logit of a beta variate is the logarithm of a ratio of gamma variates. */
  @Override
  public DoubleUnaryOperator simulate(
      Parametric member, UniformRandomProvider random, double[] logits) {
    double[] shapes = member.parameters.values();
    double[] other = new double[logits.length];
    LogOfGamma.draw(shapes[0], random, logits);
    LogOfGamma.draw(shapes[1], random, other);
    double centre = Math.log(shapes[0] / shapes[1]);
    double logs = 0;
    double logsOfRest = 0;
    for (int i = 0; i < logits.length; i++) {
      logits[i] += centre - other[i];
      double shared = LogitOfBeta.softPlus(-Math.abs(logits[i]));
      logs += Math.min(logits[i], 0) - shared;
      logsOfRest -= Math.max(logits[i], 0) + shared;
    }
    LogitOfBeta fit = ExactFit.beta(logs / logits.length, logsOfRest / logits.length);
    Sort.sort(logits);
    return fit == null ? null : fit::cdf;
  }
}
