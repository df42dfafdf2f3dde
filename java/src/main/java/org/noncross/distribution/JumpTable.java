package org.noncross.distribution;

import org.noncross.numeric.Unit;

/** Some jumps of a cdf, ascending: where each is, and the folded levels between which it jumps. */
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

  /** The level at jump j; 0 before the first. */
  public double top(int j) {
    return reflected ? Unit.reflect(ownBottom(size() - 1 - j)) : ownTop(j);
  }

  /** The level just before jump j; 1 after the last. */
  public double bottom(int j) {
    return reflected ? Unit.reflect(ownTop(size() - 1 - j)) : ownBottom(j);
  }

  private double ownTop(int j) {
    return j < 0 ? Unit.ZERO : tops[j];
  }

  private double ownBottom(int j) {
    return j == size() ? Unit.ONE : bottoms == null ? ownTop(j - 1) : bottoms[j];
  }

  /** The first jump whose top is above a folded level, or the number of jumps. */
  public int firstAbove(double level, int guess) {
    boolean notBefore = !Unit.less(level, top(guess - 1));
    if (notBefore && (guess == size() || Unit.less(level, top(guess)))) {
      return guess;
    }
    int low = notBefore ? guess + 1 : 0;
    int high = notBefore ? size() : guess - 1;
    // The next level of a sorted list is seldom far on.
    if (notBefore && low + 4 < high && Unit.less(level, top(low + 4))) {
      high = low + 4;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Unit.less(level, top(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Where a run of levels ends, from one on, that all have j as their {@link #firstAbove}. */
  public int endOfRun(double[] levels, int from, int j) {
    double low = top(j - 1);
    double high = j == size() ? low : top(j);
    int to = from + 1;
    while (to < levels.length && Unit.less(levels[to], high) && Unit.less(low, levels[to])) {
      to++;
    }
    return to;
  }

  /** The first jump at or after a point, or the number of jumps. Not for a reflected table. */
  int firstFrom(double point) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x[middle] < point) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
