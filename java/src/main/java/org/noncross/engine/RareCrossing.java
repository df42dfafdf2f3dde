package org.noncross.engine;

import org.noncross.numeric.Window;
import org.noncross.runtime.Parallel;

/**
 * The logarithm of a crossing probability that is too small for a double.
 *
 * <p>A path stands on the point of the first floor that it breaks ({@link Floors}). So P = sum_f
 * P(point f) r_f, where r_f is the chance of no earlier break, given the point. The first factor is
 * known as a logarithm. The second is the same for an unconditioned process of any rate, so one
 * ordinary sweep gives it for all the points that are not too unlikely at that rate.
 *
 * <p><b>Error.</b> Every point is a crossing, so P is at least the likeliest point, the peak. The
 * points left out add up to at most {@link #ERROR} times the peak. A path that a sweep neglects
 * changes the sum by at most its probability times the largest weight, and the tolerance makes
 * those changes add up to as little. Breaking a floor and breaking a ceiling are negatively
 * correlated (the FKG inequality), so adding the two sides errs by less than P^2.
 */
final class RareCrossing {
  /** Relative to P, so that a logarithm below -690 is right to 1e-13 of itself. */
  private static final double ERROR = 3e-11;

  /** A point this likely shows that the ordinary sweep will do. */
  private static final double LOG_ORDINARY = -600;

  /** Larger weights need fewer sweeps, but wider kernels. */
  private static final double MAX_WEIGHT = 1e40;

  /** Fewer points are done before a second thread has woken. */
  private static final int MIN_SHARED_POINTS = 3000;

  private final Floors floors;
  private final LikelyPoints points;

  private RareCrossing(Floors floors, LikelyPoints points) {
    this.floors = floors;
    this.points = points;
  }

  /** For one side, or for both of one problem; NaN if the crossing is not rare. */
  static double log(Floors... sides) {
    double logP = Double.NEGATIVE_INFINITY;
    for (Floors floors : sides) {
      LikelyPoints points = new LikelyPoints(floors, Math.log(floors.count() / ERROR), logP);
      if (points.peak() > LOG_ORDINARY) {
        return Double.NaN;
      }
      if (points.size() > 0) {
        double sum = new RareCrossing(floors, points).sum(0, points.size());
        logP = points.peak() + Math.log(sum + Math.exp(logP - points.peak()));
      }
    }
    return logP;
  }

  /** The terms of the points from <= k < to, over the peak: by one sweep, or else in halves. */
  private double sum(int from, int to) {
    int middle = (from + to) >>> 1;
    double rate = floors.rateThrough(points.floor(middle));
    if (weight(from, rate) <= MAX_WEIGHT && weight(to - 1, rate) <= MAX_WEIGHT) {
      double[] weights = new double[to - from];
      double heaviest = 0;
      for (int k = from; k < to; k++) {
        weights[k - from] = weight(k, rate);
        heaviest = weights[k - from] > heaviest ? weights[k - from] : heaviest;
      }
      if (heaviest <= MAX_WEIGHT) {
        return sweep(from, rate, weights, heaviest);
      }
    }
    double[] halves = new double[2];
    Parallel.forEach(
        2,
        to - from >= MIN_SHARED_POINTS,
        i -> halves[i] = i == 0 ? sum(from, middle) : sum(middle, to));
    return halves[0] + halves[1];
  }

  /** What turns the unconditioned probability of a first break into its term. */
  private double weight(int k, double rate) {
    return points.share(k) / floors.freePoint(points.floor(k), rate);
  }

  private double sweep(int from, double rate, double[] weights, double heaviest) {
    Window ledger = Window.zeros(points.floor(from), points.floor(from + weights.length - 1) + 1);
    double cuts = (double) Sweep.CUTS_PER_CHECKPOINT * ledger.to();
    double allowed = ERROR * weights.length / points.size();
    floors.sweep(rate, allowed / (cuts * Math.max(1, heaviest)) * Sweep.SCALE, ledger);
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * ledger.at(points.floor(from + k));
    }
    return Math.max(0, sum) / Sweep.SCALE;
  }
}
