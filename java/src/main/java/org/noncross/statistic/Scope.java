package org.noncross.statistic;

import java.util.List;

/**
 * The terms that a statistic takes in: indices first to last of n, counted from 1, on each side.
 */
public record Scope(int n, int first, int last, List<Side> sides) {
  /** Both sides. */
  public static final List<Side> BOTH = List.of(Side.GREATER, Side.LESS);

  boolean has(Side side) {
    return sides.contains(side);
  }

  int count() {
    return last - first + 1;
  }

  /** Whether reversing the sample maps the terms of one side onto those of the other. */
  boolean isSymmetric() {
    return sides.size() == 2 && first + last == n + 1;
  }
}
