package org.noncross.fit;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Sort;
import org.noncross.numeric.Unit;

/** The distribution that fitted data are compared with, once they are turned into scores. */
enum Standard {
  NORMAL {
    @Override
    double cdf(double score) {
      return Normal.cdf(score);
    }

    @Override
    double quantile(double folded) {
      return Normal.quantile(folded);
    }

    @Override
    Scale estimate(double[] values) {
      double mean = mean(values);
      double squares = 0;
      for (double value : values) {
        squares += (value - mean) * (value - mean);
      }
      return new Scale(mean, Math.sqrt(squares / (values.length - 1)));
    }

    @Override
    void drawSorted(UniformRandomProvider random, double[] values) {
      ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
      for (int i = 0; i < values.length; i++) {
        values[i] = normal.sample();
      }
      Sort.sortNormal(values);
    }
  },

  EXPONENTIAL {
    @Override
    double cdf(double score) {
      return score < 1
          ? Unit.fold(-Elementary.expm1(-Math.max(0, score)))
          : Unit.reflect(Math.exp(-score));
    }

    @Override
    double quantile(double folded) {
      return Unit.nearOne(folded) ? -Math.log(-folded) : -Elementary.log1p(-folded);
    }

    @Override
    Scale estimate(double[] values) {
      return new Scale(0, mean(values));
    }

    /** While k values are still to come, the next gap is exponential with rate k. */
    @Override
    void drawSorted(UniformRandomProvider random, double[] values) {
      ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
      double reached = 0;
      for (int i = 0; i < values.length; i++) {
        reached += exponential.sample() / (values.length - i);
        values[i] = reached;
      }
    }
  };

  /** The line that takes scores to values. */
  record Scale(double origin, double unit) {
    double score(double value) {
      return (value - origin) / unit;
    }

    double value(double score) {
      return origin + unit * score;
    }
  }

  /** The cdf, as a folded point. */
  abstract double cdf(double score);

  /** The inverse of {@link #cdf}. */
  abstract double quantile(double folded);

  /** The fit of values whose size and spread are moderate. */
  abstract Scale estimate(double[] values);

  /** Fills the array with a sorted sample. */
  abstract void drawSorted(UniformRandomProvider random, double[] values);

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
