package org.noncross.family;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Unit;

/**
 * The gamma and beta cdfs, as folded points.
 *
 * <p>Commons Statistics serves where it keeps its digits. Its power terms lose them in the tails of
 * large shapes, and its beta tails underflow early. There a tail is its density, in the
 * saddle-point form that {@link Poisson} uses, times a continued fraction.
 */
final class IncompleteIntegrals {
  /** A second shape so large that the beta distribution is a gamma to the last digit. */
  private static final double GAMMA_LIMIT = 0x1p400;

  private IncompleteIntegrals() {}

  /** The folded point of a probability, from its logarithm. */
  static double foldLog(double log) {
    return Unit.fold(Math.exp(log), -Elementary.expm1(log));
  }

  /** The cdf at x of the gamma distribution with shape a and scale 1. */
  static double gamma(double a, double x) {
    if (x <= 0 || x > 2 * a + 2000) {
      return x <= 0 ? Unit.ZERO : Unit.ONE;
    }
    if (a > 20 && (x - a) * (x - a) > 9 * a) {
      double power =
          Math.sqrt(a / (2 * Math.PI)) * Math.exp(-Remainders.logGamma(a) - Poisson.deviance(a, x));
      return x < a
          ? power / fraction(a, GAMMA_LIMIT, x / GAMMA_LIMIT, 1, a - x)
          : -power / fraction(GAMMA_LIMIT, a, 1, x / GAMMA_LIMIT, x - a);
    }
    GammaDistribution gamma = GammaDistribution.of(a, 1);
    // The median lies below the mean.
    double p = x < a ? gamma.cumulativeProbability(x) : 1;
    return p <= 0.5 ? p : Unit.reflect(Unit.fold(gamma.survivalProbability(x)));
  }

  /** The Beta(a, b) cdf at x, where y = 1 - x. Only the smaller of x and y need be exact. */
  static double beta(double a, double b, double x, double y) {
    if (x > y) {
      return Unit.reflect(beta(b, a, y, x));
    }
    if (x <= 0) {
      return Unit.ZERO;
    }
    double belowMean = belowMean(a, b, x);
    double logPower = logBetaPeak(a, b) - betaDeviance(a, b, x, y);
    if (Math.min(a, b) < 1 && logPower > -40) {
      // With a small shape the fraction is slow, and the mean may be far from the median.
      BetaDistribution beta = BetaDistribution.of(a, b);
      double p = beta.cumulativeProbability(x);
      return p <= 0.5 ? p : Unit.reflect(Unit.fold(beta.survivalProbability(x)));
    }
    if (logPower < -800) {
      return belowMean >= 0 ? Unit.ZERO : Unit.ONE;
    }
    return belowMean >= 0
        ? Unit.fold(Math.exp(logPower - Math.log(fraction(a, b, x, y, belowMean))))
        : -Unit.fold(Math.exp(logPower - Math.log(fraction(b, a, y, x, -belowMean))));
  }

  /** a - (a + b) x, with no rounding before the subtraction. */
  private static double belowMean(double a, double b, double x) {
    double sum = a + b;
    double lost = Math.min(a, b) - (sum - Math.max(a, b));
    return Math.fma(-sum, x, a) - lost * x;
  }

  /** The logarithm of x^a y^b / B(a, b) at its maximum, x = a / (a + b). */
  static double logBetaPeak(double a, double b) {
    return 0.5 * Math.log(a * (b / (a + b)) / (2 * Math.PI))
        + (Remainders.logGamma(a + b) - Remainders.logGamma(a) - Remainders.logGamma(b));
  }

  /** How far the logarithm of x^a y^b lies below its maximum. */
  static double betaDeviance(double a, double b, double x, double y) {
    double gap = x <= y ? belowMean(a, b, x) : -belowMean(b, a, y);
    return deviance(a, (a + b) * x, gap) + deviance(b, (a + b) * y, -gap);
  }

  /** The deviance of k from a rounded mean, of which k - mean is known more exactly. */
  private static double deviance(double k, double mean, double gap) {
    return Math.abs(gap) < 0.5 * k ? -k * Remainders.log(-gap / k) : Poisson.deviance(k, mean);
  }

  /**
   * x^a y^b / B(a, b) divided by the cdf, for x up to the mean. This is the even part of the
   * classical continued fraction, written in terms of a - (a + b) x so that nothing cancels, and
   * evaluated forward by Lentz's method.
   */
  private static double fraction(double a, double b, double x, double y, double belowMean) {
    double value = a / (a + 1) * (belowMean + 1);
    double upper = value;
    double lower = 0;
    for (double n = 1; ; n++) {
      double width = a + (2 * n - 1);
      double shared = n * ((b - n) * x) / width;
      double numerator = shared * ((a + (n - 1)) / width) * ((a + b + (n - 1)) * x);
      double denominator = n + shared + (a + n) / (width + 2) * (belowMean + 1 + n * (1 + y));
      upper = denominator + numerator / upper;
      lower = 1 / (denominator + numerator * lower);
      value *= upper * lower;
      if (!(Math.abs(upper * lower - 1) > 3e-16)) {
        return value;
      }
    }
  }
}
