package org.noncross.fit;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.noncross.numeric.Elementary;

/**
 * Variates whose parameters change with every draw. The samplers of Commons RNG are built for fixed
 * parameters, and it has no binomial one for large n.
 */
final class Variates {
  /** Up to this mean, a binomial variate is found by adding up its probabilities. */
  private static final double SMALL_MEAN = 24;

  private final UniformRandomProvider random;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;

  Variates(UniformRandomProvider random) {
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    exponential = ZigguratSampler.Exponential.of(random);
  }

  double normal() {
    return normal.sample();
  }

  double exponential() {
    return exponential.sample();
  }

  /** The sum of so many exponential variates, by Marsaglia and Tsang's rejection. */
  double gamma(int shape) {
    if (shape <= 2) {
      return shape == 1 ? exponential() : exponential() + exponential();
    }
    double d = shape - 1. / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = normal();
      double u = c * z;
      // A proposal is kept if an exponential variate exceeds 3 d (u^4/4 - u^5/5 + ...). The first
      // test bounds that series, and nearly always spares the logarithm.
      double e = exponential();
      if (u > -0.5 && e > 1.5 * d * (u * u) * (u * u)
          || u > -1 && e > 3 * d * (u * (1 + u * (u / 3 - 0.5)) - Elementary.log1p(u))) {
        return d * (1 + u) * (1 + u) * (1 + u);
      }
    }
  }

  /** The i-th smallest of n uniform variates. */
  double orderStatistic(int i, int n) {
    double below = gamma(i);
    return below / (below + gamma(n + 1 - i));
  }

  /**
   * How many of n uniform variates fall below p. The order statistic that is expected at p settles
   * all those on one side of it, and leaves a binomial whose mean is about the root of this one's.
   */
  int binomial(int n, double p) {
    if (p > 0.5) {
      return n - binomial(n, 1 - p);
    }
    if (n * p > SMALL_MEAN) {
      int i = (int) (n * p);
      double u = orderStatistic(i, n);
      return u <= p ? i + binomial(n - i, (p - u) / (1 - u)) : binomial(i - 1, p / u);
    }
    if (!(p > 0)) {
      return 0;
    }
    double odds = p / (1 - p);
    double term = Math.exp(n * Elementary.log1p(-p));
    int count = 0;
    for (double left = random.nextDouble() - term; left > 0 && term > 1e-30 && count < n; ) {
      term *= odds * (n - count) / ++count;
      left -= term;
    }
    return count;
  }
}
