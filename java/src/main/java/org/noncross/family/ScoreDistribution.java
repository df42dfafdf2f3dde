package org.noncross.family;

import org.noncross.numeric.Unit;

/** The distribution of a continuous member's scores. */
interface ScoreDistribution {
  /** The cdf, as a folded point. */
  double cdf(double score);

  /** The inverse of {@link #cdf}. */
  double quantile(double folded);

  /** The gamma distribution of scale 1. */
  record Gamma(double a) implements ScoreDistribution {
    @Override
    public double cdf(double score) {
      return IncompleteIntegrals.gamma(a, score);
    }

    @Override
    public double quantile(double folded) {
      return Axis.logarithmic(0, a).value(new LogOfGamma(a).quantile(folded));
    }
  }

  /** The beta distribution. */
  record Beta(double a, double b) implements ScoreDistribution {
    @Override
    public double cdf(double score) {
      return IncompleteIntegrals.beta(a, b, score, 1 - score);
    }

    @Override
    public double quantile(double folded) {
      return Unit.p(Standard.LOGISTIC.cdf(new LogitOfBeta(a, b).quantile(folded)));
    }
  }

  /** Student's distribution, under which t^2 / (df + t^2) is Beta(1/2, df/2). */
  record StudentT(double df) implements ScoreDistribution {
    @Override
    public double cdf(double t) {
      double square = t * t;
      double within =
          square < 1e200
              ? IncompleteIntegrals.beta(0.5, df / 2, square / (df + square), df / (df + square))
              : new LogitOfBeta(0.5, df / 2).cdf(2 * Math.log(Math.abs(t)) - Math.log(df));
      double tail = Unit.q(within) / 2;
      return t <= 0 ? tail : Unit.fold(1 - tail, tail);
    }

    @Override
    public double quantile(double folded) {
      double outside = 2 * Math.abs(folded);
      double logit = new LogitOfBeta(0.5, df / 2).quantile(Unit.fold(1 - outside, outside));
      return Math.copySign(Math.exp((logit + Math.log(df)) / 2), -folded) + 0.0;
    }
  }
}
