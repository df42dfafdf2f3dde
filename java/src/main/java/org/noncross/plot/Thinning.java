package org.noncross.plot;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.noncross.numeric.Prefix;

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
    return kept(size, height, outside, i -> i);
  }

  /** The ranks to draw of a sample. */
  static int[] kept(Comparison sample, IntToDoubleFunction height) {
    return kept(sample.data().size(), height, sample::isOutside, sample::lastAlike);
  }

  /** Indices up to the last that is alike differ in nothing but their rank, and are skipped. */
  private static int[] kept(
      int size, IntToDoubleFunction height, IntPredicate outside, IntUnaryOperator lastAlike) {
    double cell = cell(size, height);
    IntStream.Builder kept = IntStream.builder();
    int last = -1;
    double lastHeight = 0;
    boolean lastOutside = false;
    double next = height.applyAsDouble(0);
    for (int i = 0; i < size; i++) {
      double here = next;
      next = height.applyAsDouble(Math.min(i + 1, size - 1));
      if (i - last >= stride(size, i)
          || Math.abs(here - lastHeight) > cell
          || Math.abs(next - here) > cell
          || !lastOutside && outside.test(i)) {
        kept.add(i);
        last = i;
        lastHeight = here;
        lastOutside = outside.test(i);
      }
      int from = i + 1;
      int drawn = last;
      int alike = lastAlike.applyAsInt(i) - from;
      i += alike > 0 ? Prefix.length(alike, k -> from + k - drawn < stride(size, from + k)) : 0;
    }
    return kept.build().toArray();
  }

  private static int stride(int size, int index) {
    return Math.min(size / CELLS, Math.min(index, size - 1 - index) / END_PARTS);
  }

  /** A share of the range of the finite heights. */
  private static double cell(int size, IntToDoubleFunction height) {
    int first = Prefix.length(size - 1, i -> isSameInfinity(height, i, 0));
    int last =
        size
            - 1
            - Prefix.length(size - 1 - first, k -> isSameInfinity(height, size - 1 - k, size - 1));
    double cell =
        Math.abs(height.applyAsDouble(last) / CELLS - height.applyAsDouble(first) / CELLS);
    return Double.isNaN(cell) ? 0 : cell;
  }

  private static boolean isSameInfinity(IntToDoubleFunction height, int index, int end) {
    double here = height.applyAsDouble(index);
    return Double.isInfinite(here) && here == height.applyAsDouble(end);
  }
}
