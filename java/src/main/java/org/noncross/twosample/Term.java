package org.noncross.twosample;

import org.noncross.engine.RankLimits;
import org.noncross.numeric.Ordinals;

/**
 * One side of a statistic: how far a count c at checkpoint k is too high. Terms are compared as
 * <i>scores</i>, which rise with c, are large where a term is extreme, and are 0 where it is no
 * more extreme than the term at the last place.
 */
abstract class Term {
  /** Whether a count at a checkpoint is rejected. A rule serves one thread. */
  interface Rule {
    boolean rejects(int k, int c);
  }

  /** A count at a checkpoint. */
  record Point(int k, int c) {}

  final Checkpoints checkpoints;

  Term(Checkpoints checkpoints) {
    this.checkpoints = checkpoints;
  }

  /** The other side of the same statistic. */
  abstract Term mirror();

  abstract double score(int k, int c);

  /** A bound on the rounding error of a score: two that differ by less are equal. */
  abstract double roundingError(int k, double score);

  /** The value of the statistic that has this score. */
  abstract double value(double score);

  /** The score of a value of the statistic. */
  abstract double scoreOf(double value);

  /** How far the score of a value that a user worked out may be from the one meant. */
  double tolerance(double score) {
    return 1e-13 * score;
  }

  /** The same term on a scale that tells apart all the scores near this one, if this does not. */
  Term exactNear(double score) {
    return this;
  }

  /** The cutoff of the test that rejects a value which a user worked out, and all beyond. */
  final double cutoffOf(double value) {
    double score = scoreOf(value);
    return Double.isFinite(score) && score > 0 ? score - tolerance(score) : score;
  }

  /** The least extreme value whose {@link #cutoffOf} is at least this positive cutoff. */
  final double edgeOf(double cutoff) {
    long mild = Ordinals.of(value(0));
    long extreme = Ordinals.of(value(cutoff + 2 * tolerance(cutoff)));
    while (Math.abs(extreme - mild) > 1) {
      long middle = mild + (extreme - mild) / 2;
      if (cutoffOf(Ordinals.toDouble(middle)) >= cutoff) {
        extreme = middle;
      } else {
        mild = middle;
      }
    }
    return Ordinals.toDouble(extreme);
  }

  /**
   * Whether the term depends on the place alone, is the same in both directions, and falls from
   * place to place for a fixed count.
   */
  boolean isRegular() {
    return true;
  }

  /** Whether a score reaches a positive cutoff, or may do so but for rounding. */
  final boolean reaches(int k, int c, double cutoff) {
    double score = score(k, c);
    return score + roundingError(k, score) >= cutoff;
  }

  /** The same for many points, each near the one before. */
  Rule rule(double cutoff) {
    return (k, c) -> reaches(k, c, cutoff);
  }

  /** For each count c from 1, the last place at which it reaches a positive cutoff, or else 0. */
  RankLimits lastPlaces(double cutoff) {
    return Staircase.trace(this, cutoff);
  }

  /** The point of the data that has the largest score; null if no score is positive. */
  Point highest(Pooled data) {
    int best = -1;
    double highest = 0;
    for (int k = 0; k < checkpoints.count(); k++) {
      double score = score(k, data.count(checkpoints, k));
      if (score > highest) {
        highest = score;
        best = k;
      }
    }
    return best < 0 ? null : new Point(best, data.count(checkpoints, best));
  }
}
