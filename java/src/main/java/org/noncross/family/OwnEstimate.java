package org.noncross.family;

import java.util.Collection;
import org.noncross.numeric.Elementary;
import org.noncross.runtime.Digits;

/**
 * Tells whether a member's parameters were estimated from the data that it is tested on.
 *
 * <p>An estimator sets sums over the data to 0: the scores, or the deviations of two moments. Under
 * parameters that were fixed beforehand the sums are about normal, so the chance that they come as
 * near to 0 as they do is known. The answer is yes if that chance is tiny. This allows for any
 * rounding or tolerance up to about a fiftieth of a standard error (for one parameter, 1/1600).
 * Nothing coarser can be told from luck. A fit with a free location solves the same equations.
 */
final class OwnEstimate {
  /** The chance of a false alarm, over all the estimators that are tried for a family. */
  private static final double CHANCE = 4e-4;

  private OwnEstimate() {}

  static boolean test(Parametric member, double[] sorted) {
    int n = sorted.length;
    if (n < 5 || member.isDiscrete() || !(sorted[0] < sorted[n - 1])) {
      return false;
    }
    if (member instanceof ContinuousMember continuous) {
      double chance = chance(continuous, sorted);
      return chance < CHANCE && chance + chanceOfExactHit(continuous, sorted) < CHANCE;
    }
    // The uniform's estimates are the extremes, each about 1/n of the range from its end.
    double width = member.upper() - member.lower();
    double gap =
        Math.max(Math.abs(sorted[0] - member.lower()), Math.abs(member.upper() - sorted[n - 1]));
    double reach = Math.sqrt(CHANCE) * width / n;
    return gap < reach && gap + grid(member, sorted) / 2 < reach;
  }

  /** The chance that sound parameters solve some estimator's equations this well. One pass. */
  private static double chance(ContinuousMember member, double[] sorted) {
    Sums scores = new Sums();
    Sums moments = new Sums();
    ScoreDistribution shape = member.shape;
    if (shape instanceof Standard standard) {
      for (double x : sorted) {
        double z = member.axis.score(x);
        double slope = standard.slope(z);
        scores.add(slope, 1 + z * slope);
      }
      return switch (standard) {
        case NORMAL -> 2 * Math.min(scores.chance(0), scores.chance(1));
        case EXPONENTIAL, SHIFTED_EXPONENTIAL -> scores.chanceOfSecond();
        default -> scores.chance(0);
      };
    }
    if (shape instanceof ScoreDistribution.StudentT t) {
      for (double x : sorted) {
        double z = member.axis.score(x);
        double slope = -(t.df() + 1) * z / (t.df() + z * z);
        scores.add(slope, 1 + z * slope);
      }
      return scores.chance(0);
    }
    if (shape instanceof ScoreDistribution.Beta beta) {
      double meanLog = ExactFit.betaMeanLog(beta.a(), beta.b());
      double meanLogRest = ExactFit.betaMeanLog(beta.b(), beta.a());
      double sum = beta.a() + beta.b();
      double mean = beta.a() / sum;
      double variance = mean * (beta.b() / sum) / (sum + 1);
      for (double x : sorted) {
        double z = member.axis.score(x);
        scores.add(Math.log(z) - meanLog, Elementary.log1p(-z) - meanLogRest);
        moments.add(z - mean, 1 - (z - mean) * (z - mean) / variance);
      }
    } else {
      double a =
          shape instanceof ScoreDistribution.Gamma gamma ? gamma.a() : ((LogOfGamma) shape).a;
      double gap = Remainders.digamma(a);
      for (double x : sorted) {
        double z = member.axis.score(x);
        double t = member.axis.logarithmic() ? z : Axis.logRatio(z, a);
        double u = member.axis.logarithmic() ? Elementary.expm1(t) : (z - a) / a;
        scores.add(u, u - t - gap);
        moments.add(u, 1 - a * u * u);
      }
    }
    return 3 * Math.min(scores.chance(0), Math.min(moments.chance(0), moments.chance(1)));
  }

  /** The sums of rounded data lie on a lattice too, and may hit round parameters exactly. */
  private static double chanceOfExactHit(ContinuousMember member, double[] sorted) {
    double grid = grid(member, sorted);
    if (grid == 0) {
      return 0;
    }
    CountedValues sample = new CountedValues(sorted, null);
    // The grid, in standard deviations; the mean moves in steps of this over n.
    double coarse = grid / Math.sqrt(sample.squaresAbout(sample.mean()) / sorted.length);
    return member.shape == Standard.EXPONENTIAL
        ? 0.4 * coarse / Math.sqrt(sorted.length)
        : coarse * coarse * coarse / sorted.length;
  }

  /** The step that the data were rounded to, if the parameters are round numbers too; else 0. */
  private static double grid(Parametric member, double[] sorted) {
    if (!areRound(member.parameters(Spelling.R).values())
        && !areRound(member.parameters(Spelling.SCIPY).values())) {
      return 0;
    }
    double smallestGap = Double.POSITIVE_INFINITY;
    boolean tied = false;
    for (int i = 1; i < sorted.length; i++) {
      double gap = sorted[i] - sorted[i - 1];
      tied |= gap == 0;
      smallestGap = gap > 0 ? Math.min(smallestGap, gap) : smallestGap;
    }
    if (tied) {
      return smallestGap;
    }
    // Without ties, look for a decimal step: 5, 2.5, 2 or 1 times a power of ten.
    double power = Math.pow(10, Math.floor(Math.log10(1.001 * smallestGap)));
    for (int places = 0; places < 4; places++, power /= 10) {
      for (double step : new double[] {5 * power, 2.5 * power, 2 * power, power}) {
        int i = 1;
        while (i < sorted.length && isNearlyWhole((sorted[i] - sorted[0]) / step)) {
          i++;
        }
        if (i == sorted.length) {
          return step;
        }
      }
    }
    return 0;
  }

  private static boolean isNearlyWhole(double x) {
    return Math.abs(x - Math.rint(x)) < 1e-4;
  }

  /** Whether each number, or its square, has at most four significant digits. */
  private static boolean areRound(Collection<Double> numbers) {
    return numbers.stream().allMatch(x -> isRound(x) || isRound(x * x));
  }

  private static boolean isRound(double x) {
    return Math.abs(Digits.round(x, 4) - x) <= 1e-12 * Math.abs(x);
  }

  /** The sums and products of two terms that have mean 0 under the member. */
  private static final class Sums {
    private double first;
    private double second;
    private double firstSquares;
    private double secondSquares;
    private double products;

    void add(double f, double g) {
      first += f;
      second += g;
      firstSquares += f * f;
      secondSquares += g * g;
      products += f * g;
    }

    /**
     * The chance of sums this near to 0 and the target: the lower tail of chi-squared with two
     * degrees of freedom. A variance with n - 1 has the target 1. Data outside the support give 1.
     */
    double chance(double target) {
      double slope = products / firstSquares;
      double residual = second - target - slope * first;
      double spread = secondSquares - slope * products;
      double squared = first * first / firstSquares + residual * residual / spread;
      return spread > 0 && squared < 2 ? squared / 2 : 1;
    }

    /** The chance of a second sum this near to 0. */
    double chanceOfSecond() {
      return Math.sqrt(2 / Math.PI * second * second / secondSquares);
    }
  }
}
