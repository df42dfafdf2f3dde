package org.noncross.family;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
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

  /**
   * Below this shape the power series is short, and several times faster than {@link
   * IncompleteIntegrals}.
   */
  private static final double SMALL_SHAPE = 100;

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
    return -a * (Math.abs(t) < 0.25 ? t + Remainders.exp(t) : Math.exp(t) - 1);
  }

  @Override
  public double cdf(double t) {
    if (a > HUGE_SHAPE && Math.abs(t) < 1) {
      return uniformExpansion(t);
    }
    if (t > -600) {
      double x = a * Math.exp(t);
      if (a < SMALL_SHAPE && x < a + 3 * Math.sqrt(a) + 1) {
        double p = Math.exp(logDensity(t)) / a * series(x);
        // Nearer to 1, the upper tail would lose more than two digits.
        if (p < 0.99) {
          return Unit.fold(p);
        }
      }
      return IncompleteIntegrals.gamma(a, x);
    }
    return IncompleteIntegrals.foldLog(a * (t + Math.log(a)) - LogGamma.value(1 + a));
  }

  /** The sum of x^k / ((a + 1) ... (a + k)) from k = 0, whose terms are all positive. */
  private double series(double x) {
    double sum = 1;
    double term = 1;
    for (double k = a + 1; term > 1e-17 * sum; k++) {
      term *= x / k;
      sum += term;
    }
    return sum;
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

  /**
   * Fills the array with variates, by Marsaglia and Tsang's rejection of d (1 + c Z)^3 for a normal
   * Z. A shape below 1 is raised by 1, and the variate multiplied by U^(1 / a). Commons RNG has the
   * method, but not on the log scale.
   */
  static void draw(double a, UniformRandomProvider random, double[] values) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    double excess = a < 1 ? 2. / 3 : -1. / 3;
    double d = a + excess;
    double c = 1 / Math.sqrt(9 * d);
    double offset = Elementary.log1p(excess / a);
    for (int i = 0; i < values.length; ) {
      double z = normal.sample();
      double u = c * z;
      if (u > -1) {
        double t = 3 * Elementary.log1p(u);
        double remainder = a > 1e3 ? Remainders.exp(t) : u * (3 + u * (3 + u)) - t;
        if (exponential.sample() > d * remainder - z * z / 2) {
          values[i++] = t + offset - (a < 1 ? exponential.sample() / a : 0);
        }
      }
    }
  }
}
