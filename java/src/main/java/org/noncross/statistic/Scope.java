package org.noncross.statistic;

import java.util.List;

/**
 * The terms that a statistic takes in: indices first to last of n, counted from 1, on each side.
 */
public record Scope(int n, int first, int last, List<Side> sides) {
  /** Both sides. */
  public static final List<Side> BOTH = List.of(Side.GREATER, Side.LESS);

  /** Whether the side is tested. */
  public boolean has(Side side) {
    return sides.contains(side);
  }

  /** The number of indices. */
  public int count() {
    return last - first + 1;
  }

  /** The first index of a side, which for "less" is one of the reflected sample. */
  public int firstOf(Side side) {
    return side == Side.GREATER ? first : n + 1 - last;
  }

  /** Whether every index counts. */
  boolean isWhole() {
    return count() == n;
  }

  /** The same indices on one side. */
  Scope on(Side side) {
    return new Scope(n, first, last, List.of(side));
  }

  /** Without the indices after this one. */
  Scope upTo(int index) {
    return index >= last ? this : new Scope(n, first, index, sides);
  }

  /** Whether reversing the sample maps the terms of one side onto those of the other. */
  boolean isSymmetric() {
    return sides.size() == 2 && first + last == n + 1;
  }
}
