package org.noncross.statistic;

import java.util.Arrays;

/** Selections of the indices of a scope. */
final class Indices {
  private Indices() {}

  static int[] all(Scope scope) {
    int[] indices = new int[scope.count()];
    Arrays.setAll(indices, k -> scope.first() + k);
    return indices;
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
