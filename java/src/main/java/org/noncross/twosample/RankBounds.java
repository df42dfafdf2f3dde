package org.noncross.twosample;

import java.util.Arrays;
import org.noncross.engine.Chance;
import org.noncross.engine.WalkProblem;

/**
 * The orders that a test accepts: those in which member i of the smaller sample has a rank above
 * early[i], counted from the smallest value, and member i from the top has a rank above late[i],
 * counted from the largest. Both are checkpoints or 0, so the order within a tie does not matter.
 */
record RankBounds(int total, int[] early, int[] late) {
  /** With no more orders than this, the engine's error is far less than one of them. */
  private static final double MAX_COUNTED = 1e11;

  /** Whether c of the s smallest values is out of bounds. */
  boolean rejects(int s, int c) {
    return c > 0 && s <= early[c - 1] || c < early.length && s >= latest(c);
  }

  /** The highest rank that member i may have. */
  int latest(int i) {
    return total - late[late.length - 1 - i];
  }

  boolean sameAs(RankBounds other) {
    return Arrays.equals(early, other.early) && Arrays.equals(late, other.late);
  }

  /** The share of all orders that is rejected. */
  double probability() {
    return counted(problem().probability(true, false));
  }

  /** The same with its logarithm. */
  Chance chance() {
    Chance chance = problem().chance(true);
    return new Chance(counted(chance.p()), chance.logP());
  }

  private WalkProblem problem() {
    int[] latest = new int[late.length];
    Arrays.setAll(latest, this::latest);
    return new WalkProblem(total, early, latest);
  }

  /** Rounds to a whole number of orders, so that one order in twenty is not above 0.05. */
  private double counted(double p) {
    long orders = 1;
    for (int i = 1; i <= early.length; i++) {
      if (orders > MAX_COUNTED * i / (total - i + 1)) {
        return p;
      }
      orders = orders * (total - i + 1) / i;
    }
    return Math.rint(p * orders) / orders;
  }
}
