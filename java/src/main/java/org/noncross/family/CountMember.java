package org.noncross.family;

import org.noncross.numeric.Normal;
import org.noncross.numeric.Unit;

/** A discrete member: its origin plus a count. The tails are incomplete gamma or beta functions. */
final class CountMember extends Parametric {
  /** The number of trials or of successes; infinite for a Poisson count. */
  final double size;

  /** The probabilities of success and of failure, each with its own digits. */
  final double p;

  final double q;

  /** The mean and variance of the count. */
  final double mean;

  final double variance;

  private CountMember(
      Parameters parameters, double size, double p, double q, double mean, double variance) {
    super(parameters);
    this.size = size;
    this.p = p;
    this.q = q;
    this.mean = mean;
    this.variance = variance;
  }

  static CountMember poisson(double origin, double mean) {
    Parameters parameters = Parameters.of(Family.POISSON, origin, mean);
    return new CountMember(parameters, Double.POSITIVE_INFINITY, 1, 0, mean, mean);
  }

  static CountMember binomial(double origin, double size, double p, double q) {
    Parameters parameters = Parameters.of(Family.BINOMIAL, origin, size, p);
    return new CountMember(parameters, size, p, q, size * p, size * p * q);
  }

  static CountMember geometric(double origin, double p, double q) {
    return new CountMember(Parameters.of(Family.GEOMETRIC, origin, p), 1, p, q, q / p, q / p / p);
  }

  /** An infinite size gives the Poisson limit. */
  static CountMember negativeBinomial(double origin, double size, double mean) {
    double p = Double.isInfinite(size) ? 1 : size / (size + mean);
    return negativeBinomial(origin, size, mean, p, mean / (size + mean));
  }

  static CountMember negativeBinomial(double origin, double size, double mean, double p, double q) {
    Parameters parameters = Parameters.of(Family.NEGATIVE_BINOMIAL, origin, size, mean);
    return new CountMember(parameters, size, p, q, mean, mean / p);
  }

  @Override
  public double cdf(double x) {
    // With an origin that is not whole, x - origin may round to either side of an atom's count.
    double k = Math.rint(x - origin());
    return countCdf(origin() + k > x ? k - 1 : k);
  }

  /** The logarithm of the probability of a count, from the density that its tail integrates. */
  double logProbability(double k) {
    if (Double.isInfinite(size)) {
      return new LogOfGamma(k + 1).logDensity(Axis.logRatio(mean, k + 1)) - Math.log(mean);
    }
    boolean binomial = family() == Family.BINOMIAL;
    double logit = binomial ? Math.log(q / p) : Math.log(p / q);
    double logPower = new LogitOfBeta(binomial ? size - k + 1 : size, k + 1).logDensity(logit);
    return logPower - Math.log(binomial ? p * q * (size + 1) : q * (size + k));
  }

  double countCdf(double k) {
    if (k < 0 || k >= lastCount()) {
      return k < 0 ? Unit.ZERO : Unit.ONE;
    }
    if (Double.isInfinite(size)) {
      return Unit.reflect(IncompleteIntegrals.gamma(k + 1, mean));
    }
    return family() == Family.BINOMIAL
        ? IncompleteIntegrals.beta(size - k, k + 1, q, p)
        : IncompleteIntegrals.beta(size, k + 1, p, q);
  }

  double lastCount() {
    return mean == 0 ? 0 : family() == Family.BINOMIAL ? size : Double.POSITIVE_INFINITY;
  }

  /** Gallops away from the normal approximation until the count is bracketed, then bisects. */
  @Override
  public double quantile(double folded) {
    if (variance == 0 || folded == 0) {
      return origin() + (variance == 0 ? mean : Unit.nearOne(folded) ? lastCount() : 0);
    }
    double high = Math.max(0, Math.rint(mean + Math.sqrt(variance) * Normal.quantile(folded)));
    double low = high - 1;
    for (double step = 1; Unit.less(countCdf(high), folded); step *= 2) {
      low = high;
      high += step;
    }
    for (double step = 1; !Unit.less(countCdf(low), folded); step *= 2) {
      high = low;
      low = Math.max(-1, low - step);
    }
    while (true) {
      double middle = Math.floor(low / 2 + high / 2);
      if (middle <= low || middle >= high) {
        return origin() + high;
      }
      if (Unit.less(countCdf(middle), folded)) {
        low = middle;
      } else {
        high = middle;
      }
    }
  }
}
