package org.noncross.family;

import java.util.Arrays;
import org.noncross.runtime.BadInput;

/**
 * Fits the discrete families. A resolution up to 1 changes nothing; with a coarser one, a value x
 * stands for the counts above x - h/2 and up to x + h/2.
 */
final class CountEstimator extends Estimator {
  /** Doubles hold every whole number up to here. */
  private static final double LARGEST_COUNT = 0x1p53;

  /** Grouped counts whose variance exceeds their mean by a smaller share are taken as Poisson. */
  private static final double LEAST_OVERDISPERSION = 1e-5;

  CountEstimator(Family family, double origin, double size) {
    super(family, family == Family.NEGATIVE_BINOMIAL ? 2 : 1, origin, size);
  }

  @Override
  void checkSupport(CountedValues sample, double h) {
    for (double x : sample.values()) {
      if (h <= 1 && x != Math.rint(x) || x > LARGEST_COUNT) {
        throw unfit("be whole numbers below 9e15", "holds " + BadInput.show(x));
      }
      if (h <= 1 ? x < lower || x > upper : x + h / 2 < lower || x - h / 2 >= upper) {
        throw outside(true, x);
      }
    }
  }

  @Override
  boolean tooFewCells(CountedValues sample, double h) {
    return false;
  }

  /** In every family the fitted mean is the sample's. */
  @Override
  CountMember exact(CountedValues sample) {
    double mean = sample.meanOf(x -> x - lower);
    return switch (family) {
      case BINOMIAL ->
          CountMember.binomial(0, upper, mean / upper, sample.meanOf(x -> upper - x) / upper);
      case NEGATIVE_BINOMIAL ->
          CountMember.negativeBinomial(0, ExactFit.negativeBinomialSize(sample, mean), mean);
      default -> withMean(mean);
    };
  }

  /** The geometric or Poisson member, or the Poisson limit of the negative binomial. */
  private CountMember withMean(double mean) {
    return switch (family) {
      case GEOMETRIC -> CountMember.geometric(lower, 1 / (1 + mean), mean / (1 + mean));
      case POISSON -> CountMember.poisson(0, mean);
      default -> CountMember.negativeBinomial(0, Double.POSITIVE_INFINITY, mean);
    };
  }

  @Override
  CountMember rounded(CountedValues sample, double h, Parametric start) {
    if (h <= 1) {
      return exact(sample);
    }
    boolean allFirst = sample.last() - h / 2 < lower;
    if (allFirst || sample.first() + h / 2 >= upper) {
      return exact(new CountedValues(new double[] {allFirst ? lower : upper}, null));
    }
    Cells cells = Cells.around(sample, h, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double[] inside = new double[sample.size()];
    Arrays.setAll(inside, i -> Math.max(lower + 0.25, Math.min(upper - 0.25, sample.values()[i])));
    CountMember guess = exact(new CountedValues(inside, sample.counts()));
    if (family != Family.NEGATIVE_BINOMIAL) {
      return Ascent.maximise(guess, 1, this::moved, cells::logLikelihood);
    }
    CountMember limit = Ascent.maximise(withMean(guess.mean), 1, this::moved, cells::logLikelihood);
    if (limit != null) {
      CountMember near =
          CountMember.negativeBinomial(0, limit.mean / LEAST_OVERDISPERSION, limit.mean);
      if (cells.logLikelihood(near) <= cells.logLikelihood(limit)) {
        return limit;
      }
    }
    guess = CountMember.negativeBinomial(0, Math.min(guess.size, 10 * guess.mean), guess.mean);
    return Ascent.maximise(guess, 2, this::moved, cells::logLikelihood);
  }

  /** Moves the mean, by standard deviations where these are small, and stretches the size. */
  private CountMember moved(CountMember member, double move, double stretch) {
    double sd = Math.sqrt(member.variance);
    if (family == Family.BINOMIAL) {
      double p = member.p * Math.exp(move / Math.max(1, sd));
      return CountMember.binomial(0, upper, p / (p + member.q), member.q / (p + member.q));
    }
    double mean = member.mean * Math.exp(move * Math.min(1, sd / member.mean));
    return family == Family.NEGATIVE_BINOMIAL
        ? CountMember.negativeBinomial(0, member.size * Math.exp(stretch), mean)
        : withMean(mean);
  }
}
