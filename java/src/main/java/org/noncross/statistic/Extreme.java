package org.noncross.statistic;

import org.noncross.numeric.Unit;

/**
 * The extended value of a statistic, and the term that attains it.
 *
 * @param index 0 if there is no term
 * @param folded the point of that term, which may hold digits that the value has lost
 */
public record Extreme(double value, int index, Side side, double folded) {
  /** The same term, taken for a slightly different value. */
  public Extreme withValue(double other) {
    return new Extreme(other, index, side, folded);
  }

  /** The index of the term in the sample that is reflected for the side "less". */
  public int mirroredIndex(int n) {
    return side == Side.GREATER ? index : n + 1 - index;
  }

  /** The point of the term in that sample. */
  double mirroredPoint() {
    return side == Side.GREATER ? folded : Unit.reflect(folded);
  }
}
