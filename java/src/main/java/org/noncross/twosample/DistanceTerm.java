package org.noncross.twosample;

import org.noncross.engine.RankLimits;

/** The term of ks without a weight. Its score is the whole number n m d = c N - s n. */
final class DistanceTerm extends Term {
  /** From here on a double no longer holds every whole number. */
  private static final double EXACT = 0x1p53;

  /** Far more than a double loses of any score, since n m is below 2^60. */
  private static final long MARGIN = 1 << 10;

  /** The score of a statistic of 1. */
  private final double unit;

  /** What is taken off every score; see {@link #exactNear}. */
  private final long origin;

  DistanceTerm(Checkpoints checkpoints) {
    this(checkpoints, 0);
  }

  private DistanceTerm(Checkpoints checkpoints, long origin) {
    super(checkpoints);
    this.origin = origin;
    unit = (double) checkpoints.n() * checkpoints.m();
  }

  @Override
  Term mirror() {
    return new DistanceTerm(checkpoints.mirror(), origin);
  }

  @Override
  Term exactNear(double score) {
    return score < EXACT ? this : new DistanceTerm(checkpoints, (long) score - MARGIN);
  }

  @Override
  double score(int k, int c) {
    long excess = (long) c * checkpoints.total() - (long) checkpoints.at(k) * checkpoints.n();
    return Math.max(0, excess - origin);
  }

  /** Member by member, c N - s n >= cutoff can be solved for s. */
  @Override
  RankLimits lastPlaces(double cutoff) {
    if (checkpoints.isSparse()) {
      return super.lastPlaces(cutoff);
    }
    long least = (long) Math.ceil(cutoff) + origin;
    int[] places = new int[checkpoints.n()];
    for (int c = 1, k = 0, last = 0; c <= places.length; c++) {
      long s = ((long) c * checkpoints.total() - least) / places.length;
      // With no ties every place is a checkpoint.
      k = checkpoints.ends() == null ? (int) Math.max(0, s) : k;
      while (k < checkpoints.count() && checkpoints.at(k) <= s) {
        k++;
      }
      last = k > 0 && checkpoints.at(k - 1) >= c ? checkpoints.at(k - 1) : last;
      places[c - 1] = last;
    }
    return RankLimits.of(places);
  }

  @Override
  double roundingError(int k, double score) {
    return 0;
  }

  @Override
  double value(double score) {
    return (score + origin) / unit;
  }

  @Override
  double scoreOf(double value) {
    return value * unit;
  }

  /** A difference of two eCDFs has an absolute error, but is never taken for the step below. */
  @Override
  double tolerance(double score) {
    return Math.min(0.3, 1e-13 * unit);
  }
}
