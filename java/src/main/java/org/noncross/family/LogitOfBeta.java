package org.noncross.family;

import org.apache.commons.numbers.gamma.LogBeta;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Unit;

/** The distribution of ln(X / (1 - X)) for a beta variable X, which neither end underflows. */
final class LogitOfBeta implements LogConcave {
  /** Beyond this logit, X or 1 - X is near underflow, and its tail is a plain power. */
  private static final double FAR = 690;

  final double a;
  final double b;
  private final double logPeak;

  LogitOfBeta(double a, double b) {
    this.a = a;
    this.b = b;
    logPeak = IncompleteIntegrals.logBetaPeak(a, b);
  }

  @Override
  public double logDensity(double logit) {
    if (Math.abs(logit) > FAR) {
      return (logit < 0 ? a : -b) * logit - LogBeta.value(a, b);
    }
    double x = Standard.LOGISTIC.cdf(logit);
    return logPeak - IncompleteIntegrals.betaDeviance(a, b, Unit.p(x), Unit.q(x));
  }

  @Override
  public double slope(double logit) {
    double x = Standard.LOGISTIC.cdf(logit);
    return a * Unit.q(x) - b * Unit.p(x);
  }

  @Override
  public double cdf(double logit) {
    if (Math.abs(logit) > FAR) {
      double tail = IncompleteIntegrals.foldLog(logDensity(logit) - Math.log(logit < 0 ? a : b));
      return logit < 0 ? tail : Unit.reflect(tail);
    }
    double x = Standard.LOGISTIC.cdf(logit);
    return IncompleteIntegrals.beta(a, b, Unit.p(x), Unit.q(x));
  }

  @Override
  public double quantile(double folded) {
    return LogConcave.invert(this, folded, Math.log(a / b));
  }

  /** ln(1 + exp(z)). */
  static double softPlus(double z) {
    return Math.max(z, 0) + Elementary.log1p(Math.exp(-Math.abs(z)));
  }
}
