package org.noncross.plot;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses some thousands of a plot's points that look like all of them, so that a host neither
 * evaluates nor draws millions.
 */
public final class Thinning {
  /** Neither the rank nor the height moves by more than one of this many cells between points. */
  private static final int CELLS = 2000;

  /** Towards the ends, which axes stretch, the rank moves by at most one part in this many. */
  private static final int END_PARTS = 128;

  private Thinning() {}

  /** The indices to draw of a curve that is monotone, and smooth away from its ends. */
  public static int[] ofCurve(int size) {
    return kept(size, i -> 0, i -> false);
  }

  /**
   * The indices to draw. They include both ends, both sides of each gap, and a point outside the
   * band wherever there is one.
   *
   * @param height monotone in the index, and maybe infinite
   */
  static int[] kept(int size, IntToDoubleFunction height, IntPredicate outside) {
    double cell = cell(size, height);
    IntStream.Builder kept = IntStream.builder();
    int last = -1;
    double lastHeight = 0;
    boolean lastOutside = false;
    double next = height.applyAsDouble(0);
    for (int i = 0; i < size; i++) {
      double here = next;
      next = height.applyAsDouble(Math.min(i + 1, size - 1));
      int stride = Math.min(size / CELLS, Math.min(i, size - 1 - i) / END_PARTS);
      if (i - last >= stride
          || Math.abs(here - lastHeight) > cell
          || Math.abs(next - here) > cell
          || !lastOutside && outside.test(i)) {
        kept.add(i);
        last = i;
        lastHeight = here;
        lastOutside = outside.test(i);
      }
    }
    return kept.build().toArray();
  }

  private static double cell(int size, IntToDoubleFunction height) {
    int first = 0;
    int last = size - 1;
    while (first < last && Double.isInfinite(height.applyAsDouble(first))) {
      first++;
    }
    while (first < last && Double.isInfinite(height.applyAsDouble(last))) {
      last--;
    }
    double cell =
        Math.abs(height.applyAsDouble(last) / CELLS - height.applyAsDouble(first) / CELLS);
    return Double.isNaN(cell) ? 0 : cell;
  }
}
