package org.noncross.fit;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.noncross.family.Standard;
import org.noncross.numeric.Unit;
import org.noncross.statistic.LazySample;

/**
 * Large runs from a family of location and scale, at the cost of a few times sqrt(n) draws.
 *
 * <p>A run first draws its landmarks, the order statistics at about 2 sqrt(n) ranks. The others are
 * drawn only when the search for the statistic asks for them, from their exact conditional law.
 *
 * <p>The estimates are the one approximation. The values between two landmarks enter them through
 * their conditional mean and spread, with noise of the right variance in place of their own. The
 * error in a p-value falls as the number of landmarks to the power 3/2, so that number grows with
 * the runs too, which keeps the error a fixed, small share of the simulation's standard error.
 */
final class SparseRuns extends Runs {
  /** Sparse runs are used where they have at most one landmark for this many values. */
  private static final int VALUES_PER_LANDMARK = 20;

  /** Smaller samples are always drawn in full. */
  private static final int LEAST_N = 5000;

  private final Standard standard;

  /** Evenly spaced in the arcsine of the root, so that each gap is as wide in standard errors. */
  private final int[] ranks;

  SparseRuns(Standard standard, Plan plan) {
    super(plan);
    this.standard = standard;
    int gaps = gaps(plan);
    ranks =
        IntStream.rangeClosed(0, gaps)
            .map(k -> 1 + (int) Math.rint((plan.n() - 1) * (1 - Math.cos(Math.PI * k / gaps)) / 2))
            .distinct()
            .toArray();
  }

  private static int gaps(Plan plan) {
    return (int) Math.max(2 * Math.sqrt(plan.n()), 10 * Math.cbrt(plan.runs()));
  }

  /** Whether the samples are large enough. */
  static boolean pay(Plan plan) {
    return plan.n() >= Math.max(LEAST_N, VALUES_PER_LANDMARK * gaps(plan));
  }

  @Override
  long cost() {
    return 10L * ranks.length;
  }

  @Override
  IntFunction<LazySample> batch(int from, int to) {
    return run -> {
      Run drawn = new Run(plan.stream(run));
      return drawn.scale.unit() > 0 ? drawn : null;
    };
  }

  /** The key of a point is the folded uniform behind it. */
  private final class Run implements LazySample {
    private final Point[] landmarks = new Point[ranks.length];
    private final Standard.Scale scale;

    /** Each rank has a stream of its own, so a run is the same whichever statistic explores it. */
    private final long origin;

    private SplitMix64 streamOfRank;
    private final Variates ofRank = new Variates(() -> streamOfRank.next());

    Run(UniformRandomProvider random) {
      origin = random.nextLong();
      Variates variates = new Variates(random);
      double[] uniforms = uniforms(variates);
      // The landmarks' scores stand at the even places, and the middles of the gaps between them.
      double[] scores = new double[2 * ranks.length - 1];
      for (int k = 0; k < ranks.length; k++) {
        scores[2 * k] = standard.quantile(uniforms[k]);
      }
      scale = estimate(scores, variates);
      for (int k = 0; k < ranks.length; k++) {
        landmarks[k] = point(ranks[k], uniforms[k], scores[2 * k]);
      }
    }

    /** Sorted uniforms are the partial sums of n + 1 exponential variates, over their total. */
    private double[] uniforms(Variates variates) {
      double[] sums = new double[ranks.length];
      double sum = 0;
      for (int k = 0; k < ranks.length; k++) {
        sum += variates.gamma(ranks[k] - (k == 0 ? 0 : ranks[k - 1]));
        sums[k] = sum;
      }
      double last = variates.exponential();
      double total = sum + last;
      for (int k = 0; k < sums.length; k++) {
        sums[k] = Unit.fold(sums[k] / total, (sum - sums[k] + last) / total);
      }
      return sums;
    }

    /**
     * Spreads the m values of each gap over its ends and its middle, by Simpson's rule. As a share
     * of the gap, their mean lies off the middle by a twelfth of the rise in the log density, and
     * has the variance 1 / (12 m).
     */
    private Standard.Scale estimate(double[] scores, Variates variates) {
      double[] weights = new double[scores.length];
      weights[0] = 1;
      for (int k = 1; k < ranks.length; k++) {
        int middle = 2 * k - 1;
        double width = scores[middle + 1] - scores[middle - 1];
        scores[middle] = scores[middle - 1] + width / 2;
        double m = ranks[k] - ranks[k - 1] - 1;
        double tilt =
            m * width * standard.slope(scores[middle]) / 12 + Math.sqrt(m / 12) * variates.normal();
        weights[middle - 1] += m / 6 - tilt;
        weights[middle] = 2 * m / 3;
        weights[middle + 1] = 1 + m / 6 + tilt;
      }
      return standard.estimate(scores, weights);
    }

    private Point point(int rank, double uniform, double score) {
      double at = standard.cdf(scale.score(score));
      return new Point(rank, rank, at, at, uniform);
    }

    @Override
    public Point[] landmarks() {
      return landmarks;
    }

    @Override
    public Point between(Point left, Point right) {
      int rank = (left.last() + right.first()) >>> 1;
      streamOfRank = new SplitMix64(new SplitMix64(origin + rank).next());
      double share = ofRank.orderStatistic(rank - left.last(), right.first() - left.last() - 1);
      double uniform = Unit.between(left.key(), right.key(), share);
      return point(rank, uniform, standard.quantile(uniform));
    }
  }
}
