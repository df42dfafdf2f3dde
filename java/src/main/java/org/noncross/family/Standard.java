package org.noncross.family;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Sort;
import org.noncross.numeric.Unit;

/**
 * The standard forms of the families of location and scale, in the data or their logarithms. Their
 * estimates move with the data, so the law of a statistic under the fit depends on n alone.
 */
public enum Standard implements LogConcave {
  /** For the normal and lognormal families. The unit is the standard deviation with n - 1. */
  NORMAL,
  /** For the exponential family, and Pareto's with a known minimum. The origin stays at 0. */
  EXPONENTIAL,
  /** For Pareto's family. The origin is the smallest value, whose fitted cdf is therefore 0. */
  SHIFTED_EXPONENTIAL,
  /** For the Gumbel family. */
  GUMBEL,
  /** For the Weibull family. */
  GUMBEL_OF_MINIMA,
  /** For the logistic family. */
  LOGISTIC;

  /** The line that takes scores to values. */
  public record Scale(double origin, double unit) {
    /** The score of a value. */
    public double score(double value) {
      return (value - origin) / unit;
    }

    /** The value of a score. */
    public double value(double score) {
      return origin + unit * score;
    }
  }

  @Override
  public double cdf(double score) {
    return switch (this) {
      case NORMAL -> Normal.cdf(score);
      case EXPONENTIAL, SHIFTED_EXPONENTIAL -> exponentialCdf(score);
      case GUMBEL -> Unit.reflect(exponentialCdf(Math.exp(-score)));
      case GUMBEL_OF_MINIMA -> exponentialCdf(Math.exp(score));
      case LOGISTIC -> {
        double odds = Math.exp(-Math.abs(score));
        yield (score <= 0 ? odds : -odds) / (1 + odds);
      }
    };
  }

  private static double exponentialCdf(double score) {
    return score < 1
        ? Unit.fold(-Elementary.expm1(-Math.max(0, score)))
        : Unit.reflect(Math.exp(-score));
  }

  @Override
  public double quantile(double folded) {
    return switch (this) {
      case NORMAL -> Normal.quantile(folded);
      case EXPONENTIAL, SHIFTED_EXPONENTIAL -> exponentialQuantile(folded);
      case GUMBEL -> -Math.log(exponentialQuantile(Unit.reflect(folded)));
      case GUMBEL_OF_MINIMA -> Math.log(exponentialQuantile(folded));
      case LOGISTIC -> {
        double tail = Math.abs(folded);
        yield Math.copySign(Axis.logRatio(tail, 1 - tail), -folded) + 0.0;
      }
    };
  }

  private static double exponentialQuantile(double folded) {
    return Unit.nearOne(folded) ? -Math.log(-folded) : -Elementary.log1p(-folded);
  }

  @Override
  public double logDensity(double score) {
    return switch (this) {
      case NORMAL -> -0.5 * (score * score + Math.log(2 * Math.PI));
      case EXPONENTIAL, SHIFTED_EXPONENTIAL -> -score;
      case GUMBEL -> -score - Math.exp(-score);
      case GUMBEL_OF_MINIMA -> score - Math.exp(score);
      case LOGISTIC -> score - 2 * LogitOfBeta.softPlus(score);
    };
  }

  @Override
  public double slope(double score) {
    return switch (this) {
      case NORMAL -> -score;
      case EXPONENTIAL, SHIFTED_EXPONENTIAL -> -1;
      case GUMBEL -> Math.exp(-score) - 1;
      case GUMBEL_OF_MINIMA -> 1 - Math.exp(score);
      case LOGISTIC -> 2 / (1 + Math.exp(score)) - 1;
    };
  }

  /** The fit of sorted values of moderate size and spread, which are not all equal. */
  public Scale estimate(double[] values) {
    return estimate(new CountedValues(values, null));
  }

  /** The same fit, where each value has a weight in place of a count. */
  public Scale estimate(double[] values, double[] weights) {
    return estimate(new CountedValues(values, weights));
  }

  /** The unit is NaN if the iteration fails. */
  Scale estimate(CountedValues sample) {
    double mean = sample.mean();
    return switch (this) {
      case NORMAL -> new Scale(mean, Math.sqrt(sample.squaresAbout(mean) / (sample.total() - 1)));
      case EXPONENTIAL -> new Scale(0, mean);
      case SHIFTED_EXPONENTIAL -> new Scale(sample.first(), mean - sample.first());
      case GUMBEL -> ExactFit.gumbel(sample, mean, -1);
      case GUMBEL_OF_MINIMA -> ExactFit.gumbel(sample, mean, 1);
      case LOGISTIC -> ExactFit.logistic(sample, mean);
    };
  }

  /** Fills the array with a sorted sample. */
  public void drawSorted(UniformRandomProvider random, double[] values) {
    int n = values.length;
    if (this == NORMAL) {
      ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
      for (int i = 0; i < n; i++) {
        values[i] = normal.sample();
      }
      Sort.sortNormal(values);
      return;
    }
    // While k values are still to come, the next gap is exponential with rate k.
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    double reached = 0;
    for (int i = 0; i < n; i++) {
      reached += exponential.sample() / (n - i);
      switch (this) {
        case GUMBEL -> values[n - 1 - i] = -Math.log(reached);
        case GUMBEL_OF_MINIMA -> values[i] = Math.log(reached);
        case LOGISTIC -> values[i] = Math.log(Elementary.expm1(reached));
        default -> values[i] = reached;
      }
    }
  }
}
