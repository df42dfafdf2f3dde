package org.noncross.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Rounding;

/**
 * Finds a cdf's limits from the left at listed points. If it is a staircase between them, in
 * whichever way it rounds its argument, each limit is its value at the point before. Otherwise it
 * is evaluated just below each point, at distances that are relative to the gaps.
 */
final class LeftLimits {

  /**
   * How far back the cdf is looked at, as shares of the gap, until it shows a jump. Some blur their
   * argument: R's take a point within 1e-7 of a whole number for that number.
   */
  private static final double[] STEPS = {0, 0x1p-46, 0x1p-38, 0x1p-30, 0x1p-22, 0x1p-14};

  private final Cdf cdf;
  private final double[] x;
  private final double[] tops;
  private final double[] bottoms;

  /** The points at which the cdf rises without a jump. */
  private final BitSet rising = new BitSet();

  /** For ascending, distinct points. */
  LeftLimits(Cdf cdf, double[] x) {
    this.cdf = cdf;
    this.x = x;
    tops = Cdf.ordered(cdf.atSorted(x));
    bottoms = tops.clone();
  }

  /** The atoms; null if the cdf jumps at none of the points. */
  Atoms find() {
    double[] after = Arrays.copyOfRange(x, 1, x.length);
    if (after.length > 0 && StepCdf.isOne(cdf, Arrays.copyOf(x, after.length), after)) {
      int last = after.length;
      if (tops[last] == tops[last - 1] && Unit.q(tops[last]) < LatticeSearch.STALLED) {
        StepCdf.endAtOne(tops);
      }
      System.arraycopy(tops, 0, bottoms, 1, after.length);
      double first = cdf.tentatively(new double[] {x[0] - (x[1] - x[0])})[0];
      // Only a continuous part below the first atom puts mass there and still shows the jump.
      stepBack(new int[] {0}, this::gap);
      boolean seen = Unit.less(bottoms[0], tops[0]) || rising.get(0);
      bottoms[0] = seen ? bottoms[0] : Double.isNaN(first) ? Unit.ZERO : first;
      bottoms[0] = Unit.less(tops[0], bottoms[0]) ? tops[0] : bottoms[0];
    } else {
      stepBack(IntStream.range(0, x.length).toArray(), this::gap);
    }
    return Arrays.equals(bottoms, tops)
        ? null
        : new ListedAtoms(cdf, new JumpTable(x, bottoms, tops));
  }

  /** Whether the cdf jumps at any of some ascending, distinct points, with gaps of this size. */
  static boolean jumpsAtAny(Cdf cdf, double[] points, double gap) {
    LeftLimits limits = new LeftLimits(cdf, points);
    limits.stepBack(IntStream.range(0, points.length).toArray(), j -> gap);
    return !Arrays.equals(limits.bottoms, limits.tops);
  }

  /**
   * A jump is a drop that stays the same when the step back is doubled, and that a much shorter
   * step showed whole or not at all. The slope that is left is extrapolated away.
   */
  private void stepBack(int[] open, IntToDoubleFunction gap) {
    double[] lastDrop = new double[x.length];
    for (int s = 0; s < STEPS.length && open.length > 0; s++) {
      double[] points = new double[2 * open.length];
      for (int k = 0; k < open.length; k++) {
        double point = x[open[k]];
        double step = Math.max(STEPS[s] * gap.applyAsDouble(open[k]), Math.ulp(point) + 1e-300);
        points[2 * k] = point - step;
        points[2 * k + 1] = point - 2 * step;
      }
      double[] values = cdf.tentatively(points);
      int kept = 0;
      for (int k = 0; k < open.length; k++) {
        int j = open[k];
        double drop = Unit.gap(values[2 * k], tops[j]);
        boolean persists = drop > 0.99 * Unit.gap(values[2 * k + 1], tops[j]);
        if (persists && drop > noise(tops[j]) && lastDrop[j] < 1e-3 * drop) {
          bottoms[j] = clipped(j, Unit.between(values[2 * k + 1], values[2 * k], 2));
          rising.clear(j);
        } else {
          rising.set(j, drop > noise(tops[j]) && Math.abs(tops[j]) > 1e-6);
          lastDrop[j] = drop > 0 ? drop : 0;
          open[kept++] = j;
        }
      }
      open = Arrays.copyOf(open, kept);
    }
  }

  private double noise(double cdfValue) {
    return Math.max(
        Rounding.CDF_ALONE.at(cdfValue), cdf.survival() == null ? 1e-15 * Unit.p(cdfValue) : 0);
  }

  private double clipped(int j, double bottom) {
    double previous = j == 0 ? Unit.ZERO : tops[j - 1];
    return Unit.less(bottom, previous) || Rounding.CDF_ALONE.same(bottom, previous)
        ? previous
        : bottom;
  }

  private double gap(int j) {
    double gap = x.length == 1 ? Math.abs(x[0]) : j == 0 ? x[1] - x[0] : x[j] - x[j - 1];
    return gap > 0 && gap < Double.POSITIVE_INFINITY ? gap : 1;
  }

  /** After {@link #find}: the warning for a point that is no atom, or null. */
  String warning() {
    int first = Arrays.equals(bottoms, tops) ? 0 : rising.nextSetBit(0);
    return first < 0
        ? null
        : "atoms holds "
            + BadInput.show(x[first])
            + ", where "
            + cdf.argument()
            + " does not jump: it is taken to be continuous there";
  }
}
