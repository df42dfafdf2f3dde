package org.noncross.twosample;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.noncross.engine.RankLimits;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Hypergeometric;
import org.noncross.runtime.Task;

/**
 * The term of mn, a hypergeometric tail. Its score is minus the logarithm, which tells apart terms
 * that underflow and terms that round to 1.
 */
final class LocalLevelTerm extends Term {
  /** So few terms cost less than the bounds that would sift them. */
  private static final int FEW = 128;

  private final Hypergeometric law;

  LocalLevelTerm(Checkpoints checkpoints) {
    super(checkpoints);
    law = checkpoints.law();
  }

  @Override
  Term mirror() {
    return new LocalLevelTerm(checkpoints.mirror());
  }

  @Override
  double score(int k, int c) {
    return Math.abs(law.logTail(checkpoints.at(k), c));
  }

  @Override
  double roundingError(int k, double score) {
    return rounding(score);
  }

  private static double rounding(double score) {
    return 2e-13 * Math.min(score, 1) + 4e-15 * score;
  }

  @Override
  double value(double score) {
    return Math.exp(-score);
  }

  @Override
  double scoreOf(double value) {
    return -Math.log(Math.max(0, value));
  }

  /** A value near 1, or a subnormal one, holds fewer digits than its score. */
  @Override
  double tolerance(double score) {
    return rounding(score) + Math.ulp(value(score)) / Math.max(Double.MIN_VALUE, value(score));
  }

  /** Follows whichever tail is the smaller at the cutoff, and works out only near ties in full. */
  @Override
  Rule rule(double cutoff) {
    boolean small = cutoff >= Math.log(2);
    RunningTail tail =
        small
            ? new RunningTail(law, -cutoff)
            : new RunningTail(law.swapped(), Math.log(-Elementary.expm1(-cutoff)));
    return (k, c) -> {
      int s = checkpoints.at(k);
      int sign = small ? -tail.compare(s, c) : tail.compare(s, s - c + 1);
      return sign == 0 ? reaches(k, c, cutoff) : sign > 0;
    };
  }

  /**
   * A term costs O(sqrt n) but the bounds of a cutoff only O(n). So this evaluates a sample of the
   * candidates, keeps those beyond the bounds of the best so far, and repeats.
   */
  @Override
  Point highest(Pooled data) {
    if (checkpoints.isSparse()) {
      return highestOfFew(data);
    }
    int[] candidates = IntStream.range(0, checkpoints.count()).toArray();
    int enough = Math.max(FEW, 2 * (int) Math.sqrt(candidates.length));
    Point best = null;
    double highest = 0;
    while (true) {
      int stride = candidates.length <= 2 * enough ? 1 : candidates.length / enough;
      for (int j = 0; j < candidates.length; j += stride) {
        int k = candidates[j];
        double score = score(k, data.count(checkpoints, k));
        if (score > highest) {
          highest = score;
          best = new Point(k, data.count(checkpoints, k));
        }
      }
      if (stride == 1) {
        return best;
      }
      RankLimits after = lastPlaces(Math.nextUp(highest + 3 * rounding(highest)));
      int kept = 0;
      for (int k : candidates) {
        int c = data.count(checkpoints, k);
        if (c > 0 && checkpoints.at(k) <= after.at(c - 1)) {
          candidates[kept++] = k;
        }
      }
      candidates = Arrays.copyOf(candidates, kept);
    }
  }

  /** Evaluates only the terms that a cheap bound does not rule out, the most promising first. */
  private Point highestOfFew(Pooled data) {
    double[] atMost = new double[checkpoints.count()];
    int promising = 0;
    for (int k = 0; k < atMost.length; k++) {
      atMost[k] = -law.logTailAtLeast(checkpoints.at(k), data.count(checkpoints, k));
      promising = atMost[k] > atMost[promising] ? k : promising;
    }
    Point best = null;
    double highest = 0;
    for (int i = 0; i < atMost.length; i++) {
      int k = (promising + i) % atMost.length;
      if (atMost[k] + 3 * rounding(atMost[k]) >= highest) {
        Task.current().check();
        double score = score(k, data.count(checkpoints, k));
        best = score > highest ? new Point(k, data.count(checkpoints, k)) : best;
        highest = Math.max(highest, score);
      }
    }
    return best;
  }
}
