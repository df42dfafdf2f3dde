package org.noncross.family;

import org.apache.commons.numbers.gamma.LogGamma;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Unit;

/**
 * The distribution of t = ln(X / E X) for a gamma variable X. On this scale a small shape does not
 * underflow, and a huge one keeps the digits of its narrow spread.
 */
final class LogOfGamma implements LogConcave {
  /** From this shape on, two terms of the uniform expansion are exact to rounding. */
  private static final double HUGE_SHAPE = 1e7;

  final double a;
  private final double logPeak;

  LogOfGamma(double a) {
    this.a = a;
    logPeak = 0.5 * Math.log(a / (2 * Math.PI)) - Remainders.logGamma(a);
  }

  @Override
  public double logDensity(double t) {
    return logPeak - a * Remainders.exp(t);
  }

  @Override
  public double slope(double t) {
    return -a * Elementary.expm1(t);
  }

  @Override
  public double cdf(double t) {
    if (a > HUGE_SHAPE && Math.abs(t) < 1) {
      return uniformExpansion(t);
    }
    if (t > -600) {
      return Tails.gamma(a, a * Math.exp(t));
    }
    return Tails.foldLog(a * (t + Math.log(a)) - LogGamma.value(1 + a));
  }

  /** Temme's expansion: a normal tail in the root of the deviance, and a small correction. */
  private double uniformExpansion(double t) {
    double eta = Math.copySign(Math.sqrt(2 * Remainders.exp(t)), t);
    double z = eta * Math.sqrt(a);
    double first = -1. / 3 + eta * (1. / 12 + eta * (-2. / 135 + eta * (1. / 864 + eta / 2835)));
    double second = -1. / 540 - eta / 288;
    double correction = Normal.density(z) / Math.sqrt(a) * (first + second / a);
    double normal = Normal.cdf(z);
    return Unit.fold(Unit.p(normal) - correction, Unit.q(normal) + correction);
  }

  @Override
  public double quantile(double folded) {
    return LogConcave.invert(this, folded, 0);
  }
}
