package org.noncross.engine;

import org.noncross.numeric.Window;

/**
 * The floors of one side, as {@link RareCrossing} needs them. Floor f is the deadline of arrival f,
 * counted from 0, and its <i>point</i> is the event of exactly f arrivals by that deadline. Given
 * the point, the earlier arrivals have the same law whether or not the process is conditioned on
 * its end, and whatever its rate.
 */
interface Floors {
  /** The floors 0 <= f < count are those that can be broken. */
  int count();

  /** The logarithm of the conditioned probability of a point. */
  double logPoint(int f);

  /** At least every {@link #logPoint} for from <= f < to, and near it if there is only one. */
  double logBound(int from, int to);

  /** A rate at which the unconditioned process is likely to visit the point. */
  double rateThrough(int f);

  /** The probability of a point for the unconditioned process of this rate. */
  double freePoint(int f, double rate);

  /** Sweeps the unconditioned process past the ledger's floors: {@link Sweep#recordFloors}. */
  void sweep(double rate, double tolerance, Window ledger);
}
