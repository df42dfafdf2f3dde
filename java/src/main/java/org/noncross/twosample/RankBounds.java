package org.noncross.twosample;

import org.noncross.engine.Chance;
import org.noncross.engine.RankLimits;
import org.noncross.engine.WalkProblem;

/**
 * The orders that a test accepts: those in which member i of the smaller sample has a rank above
 * early.at(i), counted from the smallest value, and member i from the top has a rank above
 * late.at(i), counted from the largest. Both are checkpoints or 0, so the order within a tie does
 * not matter.
 */
record RankBounds(int total, RankLimits early, RankLimits late) {
  /** With no more orders than this, the engine's error is far less than one of them. */
  private static final double MAX_COUNTED = 1e11;

  /** Whether c of the s smallest values is out of bounds. */
  boolean rejects(int s, int c) {
    int n = early.size();
    return c > 0 && s <= early.at(c - 1) || c < n && total - s <= late.at(n - 1 - c);
  }

  boolean sameAs(RankBounds other) {
    return early.sameAs(other.early) && late.sameAs(other.late);
  }

  /** The share of all orders that is rejected. */
  double probability() {
    double p = new WalkProblem(total, early, late).probability(true, false);
    return inWholeOrders(p, early.size(), total);
  }

  /** The same with its logarithm. */
  Chance chance() {
    Chance chance = new WalkProblem(total, early, late).chance(true);
    return new Chance(inWholeOrders(chance.p(), early.size(), total), chance.logP());
  }

  /**
   * Rounds a share of the orders of n among all to a whole number of them, so that one order in
   * twenty is not above 0.05.
   */
  static double inWholeOrders(double p, int n, int total) {
    long orders = 1;
    for (int i = 1; i <= n; i++) {
      if (orders > MAX_COUNTED * i / (total - i + 1)) {
        return p;
      }
      orders = orders * (total - i + 1) / i;
    }
    return Math.rint(p * orders) / orders;
  }
}
