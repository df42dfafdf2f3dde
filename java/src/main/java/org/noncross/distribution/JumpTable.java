package org.noncross.distribution;

import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;

/**
 * Some jumps of a cdf, ascending: the point x of each, its bottom F(x-) and its top F(x), which are
 * folded.
 */
public final class JumpTable {
  private final double[] x;

  /** Null if the cdf is flat between the jumps. */
  private final double[] bottoms;

  private final double[] tops;
  private final boolean reflected;

  JumpTable(double[] x, double[] bottoms, double[] tops) {
    this(x, bottoms, tops, false);
  }

  private JumpTable(double[] x, double[] bottoms, double[] tops, boolean reflected) {
    this.x = x;
    this.bottoms = bottoms;
    this.tops = tops;
    this.reflected = reflected;
  }

  /** The jumps of -X. */
  public JumpTable reflected() {
    return new JumpTable(x, bottoms, tops, !reflected);
  }

  int size() {
    return x.length;
  }

  double x(int j) {
    return reflected ? -x[size() - 1 - j] : x[j];
  }

  /** F(x) at jump j; 0 before the first. */
  public double top(int j) {
    return reflected ? Unit.reflect(ownBottom(size() - 1 - j)) : ownTop(j);
  }

  /** F(x-) at jump j; 1 after the last. */
  public double bottom(int j) {
    return reflected ? Unit.reflect(ownTop(size() - 1 - j)) : ownBottom(j);
  }

  private double ownTop(int j) {
    return j < 0 ? Unit.ZERO : tops[j];
  }

  private double ownBottom(int j) {
    return j == size() ? Unit.ONE : bottoms == null ? ownTop(j - 1) : bottoms[j];
  }

  /** The first jump whose top is above a folded cdf value, or the number of jumps. */
  public int firstAbove(double cdfValue, int guess) {
    boolean notBefore = !Unit.less(cdfValue, top(guess - 1));
    if (notBefore && (guess == size() || Unit.less(cdfValue, top(guess)))) {
      return guess;
    }
    int low = notBefore ? guess + 1 : 0;
    int high = notBefore ? size() : guess - 1;
    // The next cdf value of a sorted list is seldom far on.
    if (notBefore && low + 4 < high && Unit.less(cdfValue, top(low + 4))) {
      high = low + 4;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Unit.less(cdfValue, top(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * The end of the run of cdf values, from the given position on, that all have j as their {@link
   * #firstAbove}.
   */
  public int endOfRun(double[] cdfValues, int from, int j) {
    double low = top(j - 1);
    double high = j == size() ? low : top(j);
    int to = from + 1;
    while (to < cdfValues.length
        && Unit.less(cdfValues[to], high)
        && Unit.less(low, cdfValues[to])) {
      to++;
    }
    return to;
  }

  /** The first jump at or after a point, or the number of jumps. Not for a reflected table. */
  int firstFrom(double point) {
    return Prefix.length(size(), j -> x[j] < point);
  }
}
