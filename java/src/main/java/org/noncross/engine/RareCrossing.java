package org.noncross.engine;

/** The logarithm of a crossing probability that is too small for a double. */
final class RareCrossing {
  private RareCrossing() {}

  /** NaN where it is not available. */
  static double log(Boundary lower, Boundary upper) {
    return Double.NaN;
  }
}
