package org.noncross.distribution;

import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Heap;

/** Inverts a cdf numerically. */
final class Inversion {
  private Inversion() {}

  /**
   * For each folded level, the adjacent doubles between which the cdf passes it.
   *
   * @param includeLevel whether points with exactly that level belong to the low end
   */
  static Brackets of(Cdf cdf, double[] levels, boolean includeLevel) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 8L) * levels.length);
    // A level near 1 is met on the scale p - 1, which is the folded point itself.
    Brackets brackets = new Brackets(levels, includeLevel);
    for (int i = 0; i < levels.length; i++) {
      double start = Unit.nearOne(levels[i]) ? -1 : 0;
      brackets.start(i, Double.NEGATIVE_INFINITY, start, Double.POSITIVE_INFINITY, start + 1);
    }
    try {
      brackets.solve(
          (items, x) -> {
            double[] values = cdf.at(x);
            for (int k = 0; k < values.length; k++) {
              values[k] = Unit.nearOne(levels[items[k]]) ? -Unit.q(values[k]) : Unit.p(values[k]);
            }
            return values;
          },
          true);
    } catch (Brackets.NotMonotone e) {
      throw cdf.falls(e.where);
    }
    return brackets;
  }
}
