package org.noncross.numeric;

import java.util.function.IntPredicate;

/** Bisection over indices. */
public final class Prefix {
  private Prefix() {}

  /** How many indices below the size pass a test that holds for the first few alone. */
  public static int length(int size, IntPredicate holds) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
