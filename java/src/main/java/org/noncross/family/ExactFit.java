package org.noncross.family;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.noncross.family.Standard.Scale;
import org.noncross.numeric.Elementary;

/** Solves the likelihood equations of exact data, for the families that have no closed form. */
final class ExactFit {
  private static final int MOST_STEPS = 200;
  private static final Scale FAILED = new Scale(Double.NaN, Double.NaN);

  /** Beyond this smaller shape, rounding leaves a beta fit fewer than six digits. */
  static final double LARGEST_BETA_SHAPE = 1e9;

  private ExactFit() {}

  /**
   * The Gumbel fit: of minima for the sign 1, and of maxima for -1. With y = sign x and weights
   * exp(k y), the reciprocal k of the unit solves E(y) - mean(y) = 1 / k. The difference of the two
   * sides rises with k, and its derivatives are the weighted cumulants, so Halley's method needs
   * about three passes.
   */
  static Scale gumbel(CountedValues sample, double mean, int sign) {
    double[] x = sample.values();
    double n = sample.total();
    // Measured from the largest y, no weight overflows.
    double top = sign > 0 ? sample.last() : sample.first();
    double depth = sign * (top - mean);
    double low = 1 / depth;
    double high = Double.POSITIVE_INFINITY;
    double k = Math.max(low, Math.PI / Math.sqrt(6 * sample.squaresAbout(mean) / n));
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      sample.checkCancelled();
      double weights = 0;
      double first = 0;
      double second = 0;
      double third = 0;
      for (int i = 0; i < x.length; i++) {
        double z = sign * k * (x[i] - top);
        double weight = sample.count(i) * Math.exp(z);
        weights += weight;
        first += weight * z;
        second += weight * z * z;
        third += weight * z * z * z;
      }
      double centre = first / weights;
      double variance = second / weights - centre * centre;
      double skew = third / weights - centre * (3 * variance + centre * centre);
      double excess = centre + k * depth - 1;
      // The step is relative to k.
      double newton = -excess / (variance + 1);
      double step = newton / Math.max(0.5, 1 + newton * (skew - 2) / (2 * (variance + 1)));
      if (Math.abs(step) < 2e-6) {
        double logMeanWeight = Math.log(weights / n) + step * (centre + step * variance / 2);
        double unit = 1 / (k * (1 + step));
        return new Scale(top + sign * unit * logMeanWeight, unit);
      }
      low = excess < 0 ? k : low;
      high = excess < 0 ? high : k;
      k *= 1 + step;
      k = k > low && k < high ? k : Math.sqrt(low * high);
    }
    return FAILED;
  }

  /**
   * The logistic fit. The likelihood is concave in the d and s of the new scores (1 + s) z - d, so
   * Newton's method converges once its steps are kept short.
   */
  static Scale logistic(CountedValues sample, double mean) {
    double[] x = sample.values();
    double n = sample.total();
    double origin = mean;
    double unit = Math.sqrt(3 * sample.squaresAbout(mean) / n) / Math.PI;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      sample.checkCancelled();
      double gradientD = 0;
      double gradientS = n;
      double curvatureD = 0;
      double mixed = 0;
      double curvatureS = n;
      for (int i = 0; i < x.length; i++) {
        double z = (x[i] - origin) / unit;
        double tail = Math.abs(Standard.LOGISTIC.cdf(z));
        double pull = sample.count(i) * Math.copySign(1 - 2 * tail, z);
        double weight = sample.count(i) * 2 * tail * (1 - tail);
        gradientD += pull;
        gradientS -= pull * z;
        curvatureD += weight;
        mixed += weight * z;
        curvatureS += weight * z * z;
      }
      double determinant = curvatureD * curvatureS - mixed * mixed;
      double d = (curvatureS * gradientD + mixed * gradientS) / determinant;
      double s = (curvatureD * gradientS + mixed * gradientD) / determinant;
      double length = Math.max(Math.abs(d), Math.max(s, -2 * s));
      unit /= 1 + s / Math.max(1, length);
      origin += unit * d / Math.max(1, length);
      if (length < 1e-7) {
        return new Scale(origin, unit);
      }
    }
    return FAILED;
  }

  /**
   * A gamma fit to the logarithms of data.
   *
   * @param logMean the logarithm of the data's mean
   * @param shape NaN if there is none
   */
  record GammaFit(double logMean, double shape) {}

  /** Solves ln a - digamma(a) = ln(mean x) - mean(ln x), from the logarithms of the data. */
  static GammaFit gamma(CountedValues logs) {
    double centre = logs.mean();
    double top = logs.last();
    double gap;
    if (top - centre < 600) {
      // Narrow data keep their digits, since the linear terms of exp sum to 0.
      double sum = 0;
      for (int i = 0; i < logs.size(); i++) {
        sum += logs.count(i) * Remainders.exp(logs.values()[i] - centre);
      }
      gap = Elementary.log1p(sum / logs.total());
    } else {
      gap = top - centre + Math.log(logs.meanOf(log -> Math.exp(log - top)));
    }
    // The left side is nearly linear in 1 / a, with a slope from 1/2 to 1.
    double inverse = gap * (2 + gap) / (1 + gap);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double step = (gap - Remainders.digamma(1 / inverse)) / Remainders.trigamma(1 / inverse);
      inverse += step;
      if (!(Math.abs(step) > 1e-8 * inverse)) {
        break;
      }
    }
    return new GammaFit(centre + gap, 1 / inverse);
  }

  /**
   * The beta fit from the means of ln x and ln(1 - x), or null. Newton's steps are relative, so
   * that the shapes may differ by hundreds of orders of magnitude.
   */
  static LogitOfBeta beta(double meanLog, double meanLogRest) {
    // The start takes digamma(a) for ln(a - 1/2).
    double spare =
        -Elementary.expm1(Math.max(meanLog, meanLogRest))
            - Math.exp(Math.min(meanLog, meanLogRest));
    double a = 0.5 + Math.exp(meanLog) / (2 * spare);
    double b = 0.5 + Math.exp(meanLogRest) / (2 * spare);
    for (int steps = 0; steps < MOST_STEPS && spare > 0; steps++) {
      double n = a + b;
      double gradientA = a * (meanLog - betaMeanLog(a, b));
      double gradientB = b * (meanLogRest - betaMeanLog(b, a));
      // Each entry of the information is this, plus or minus a remainder.
      double common = a * (b / n);
      double ofSum = Remainders.trigamma(n);
      double restA = Remainders.trigamma(a) - (a / n) * (a / n) * ofSum;
      double restB = Remainders.trigamma(b) - (b / n) * (b / n) * ofSum;
      double mixed = (a / n) * (b / n) * ofSum;
      double determinant = common * (restA + restB - 2 * mixed) + restA * restB - mixed * mixed;
      double both = common * (gradientA + gradientB);
      double stepA = (both + restB * gradientA + mixed * gradientB) / determinant;
      double stepB = (both + restA * gradientB + mixed * gradientA) / determinant;
      // A step down is taken in the reciprocal, which keeps the shape positive.
      a = stepA > 0 ? a * (1 + stepA) : a / (1 - stepA);
      b = stepB > 0 ? b * (1 + stepB) : b / (1 - stepB);
      if (Math.abs(stepA) + Math.abs(stepB) < 1e-8 + 1e-14 * common * (1 - meanLog - meanLogRest)) {
        return Math.min(a, b) < LARGEST_BETA_SHAPE ? new LogitOfBeta(a, b) : null;
      }
    }
    return null;
  }

  /** The mean of ln X under Beta(a, b), which is digamma(a) - digamma(a + b). */
  static double betaMeanLog(double a, double b) {
    return -Elementary.log1p(b / a) - Remainders.digammaFall(a, b);
  }

  /**
   * The size of the negative binomial fit to counts. It is infinite, the Poisson limit, exactly if
   * their variance (with n) is at most their mean.
   */
  static double negativeBinomialSize(CountedValues counts, double mean) {
    double excess = counts.squaresAbout(mean) / counts.total() - mean;
    // An excess this small is the rounding of a variance that equals the mean.
    if (excess <= 1e-12 * mean) {
      return Double.POSITIVE_INFINITY;
    }
    double low = Math.log(mean * mean / excess);
    double high = low;
    while (sizeScore(counts, mean, low) <= 0) {
      low--;
    }
    while (sizeScore(counts, mean, high) >= 0) {
      if (++high > low + 100) {
        return Double.POSITIVE_INFINITY;
      }
    }
    BrentSolver solver = new BrentSolver(1e-15, 1e-13, 0);
    return Math.exp(solver.solve(10_000, log -> sizeScore(counts, mean, log), low, high));
  }

  /** The mean of digamma(size + k) - digamma(size) - ln(1 + mean / size). */
  private static double sizeScore(CountedValues counts, double mean, double logSize) {
    double size = Math.exp(logSize);
    return counts.meanOf(
        k -> {
          // The terms u sum to 0, and are left out.
          double u = (k - mean) / (size + mean);
          double log = u > -0.5 ? Remainders.log(u) : Math.log((size + k) / (size + mean)) - u;
          return log + Remainders.digammaFall(size, k);
        });
  }
}
