package org.noncross.inference;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.distribution.RisingFunction;
import org.noncross.numeric.Brackets;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/** Turns curves around the eCDF into bounds on the order statistics. */
public final class Curves {
  /** A curve that stands this near a level i/n, relatively, stands on it: 0.1 + 0.2 is 0.3. */
  private static final double SAME_LEVEL = 0x1p-51;

  private Curves() {}

  /**
   * The lower and the upper bounds. Only the first passages through each i/n matter (Moscovich
   * 2023, appendix A).
   */
  public static double[][] toBounds(
      int n, UnaryOperator<double[]> below, UnaryOperator<double[]> above) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 4L) * Checks.sampleSize("n", n));
    double[] lower = new double[n];
    double[] upper = new double[n];
    Arrays.fill(upper, 1);
    double[] ends = {0, 1};
    double[] levels = new double[n];
    if (above != null) {
      RisingFunction curve = new RisingFunction("above", above);
      Arrays.setAll(levels, i -> (i + 1.0) / n * (1 - SAME_LEVEL));
      lower = curve.firstPassages(levels, false);
      if (curve.atSorted(ends)[0] < -SAME_LEVEL) {
        // F_n(0) = 0 is already too high, so no sample may fit.
        Arrays.fill(lower, 1);
      }
    }
    if (below != null) {
      RisingFunction curve = new RisingFunction("below", below);
      Arrays.setAll(levels, i -> (double) i / n * (1 + SAME_LEVEL));
      upper = curve.firstPassages(levels, true);
      if (curve.atSorted(ends)[1] > 1 + SAME_LEVEL) {
        Arrays.fill(upper, 0);
      }
    }
    return new double[][] {lower, upper};
  }
}
