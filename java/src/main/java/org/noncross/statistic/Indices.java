package org.noncross.statistic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Selections of the indices of a scope. */
final class Indices {
  private Indices() {}

  static int[] all(Scope scope) {
    int[] indices = new int[scope.count()];
    Arrays.setAll(indices, k -> scope.first() + k);
    return indices;
  }

  /** The indices that no tie hides; see {@link #firstUnhidden}. */
  static int[] unhidden(Side side, Scope scope, double[] folded) {
    int[] indices = new int[Math.min(scope.count(), 4096)];
    int count = 0;
    for (int i = scope.first(); (i = firstUnhidden(side, scope, folded, i)) <= scope.last(); i++) {
      if (count == indices.length) {
        indices = Arrays.copyOf(indices, Math.min(scope.count(), 8 * count));
      }
      indices[count++] = i;
    }
    return count == indices.length ? indices : Arrays.copyOf(indices, count);
  }

  /** The same for a frequency table, given each row's point and cumulative count. */
  static int[] unhidden(Side side, Scope scope, double[] folded, int[] cumulative) {
    IntStream.Builder indices = IntStream.builder();
    for (int row = 0, start = 1; row < folded.length; row++) {
      if (row + 1 < folded.length && areSame(folded[row], folded[row + 1])) {
        continue;
      }
      int from = Math.max(start, scope.first());
      int to = Math.min(cumulative[row], scope.last());
      start = cumulative[row] + 1;
      if (from <= to) {
        boolean greater = side == Side.GREATER;
        // The outermost index of the scope hides none, so its neighbour counts too.
        int spare = from < to && (greater ? to == scope.last() : from == scope.first()) ? 1 : 0;
        int first = greater ? to - spare : from;
        IntStream.rangeClosed(first, first + spare).forEach(indices);
      }
    }
    return indices.build().toArray();
  }

  /**
   * The first index from this one on that no tie hides, which may be past the scope. A neighbour
   * with the same point hides an index if its term is at least as extreme. The term of the
   * outermost index hides none, since a statistic may leave it out.
   */
  static int firstUnhidden(Side side, Scope scope, double[] folded, int i) {
    if (side == Side.GREATER) {
      while (i < scope.last() - 1 && areSame(folded[i - 1], folded[i])) {
        i++;
      }
    } else if (i > scope.first() + 1) {
      while (i <= scope.last() && areSame(folded[i - 1], folded[i - 2])) {
        i++;
      }
    }
    return i;
  }

  /** The two zeros are different points. */
  private static boolean areSame(double x, double y) {
    return Double.doubleToRawLongBits(x) == Double.doubleToRawLongBits(y);
  }

  /** The first, the last, and between them indices whose odds i / (n + 1 - i) about double. */
  static int[] evenInLogit(Scope scope) {
    int[] indices = new int[80];
    int count = 0;
    double size = scope.n() + 1;
    for (int i = scope.first(); i < scope.last(); i = (int) Math.ceil(2 * size * i / (size + i))) {
      indices[count++] = i;
    }
    indices[count++] = scope.last();
    return Arrays.copyOf(indices, count);
  }
}
