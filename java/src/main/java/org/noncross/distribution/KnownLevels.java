package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.numeric.Sort;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Heap;

/**
 * The values of a cdf that are known on a lattice, by ascending position k. The first is 0 and the
 * last is 1, so every level lies between two of them. Instances are immutable.
 */
final class KnownLevels {
  private final Lattice lattice;
  private final double[] positions;
  private final double[] levels;
  private final JumpTable jumps;

  private KnownLevels(Lattice lattice, double[] positions, double[] levels) {
    this.lattice = lattice;
    this.positions = positions;
    this.levels = levels;
    double[] x = new double[positions.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = lattice.point(positions[j]);
    }
    jumps = new JumpTable(x, null, levels);
  }

  /** What the support alone says. */
  static KnownLevels ends(Lattice lattice) {
    double first = lattice.nearest(lattice.position(lattice.first()));
    double last = lattice.nearest(lattice.position(lattice.last()));
    double[] positions = {lattice.previous(first), last};
    return new KnownLevels(lattice, positions, new double[] {Unit.ZERO, Unit.ONE});
  }

  int size() {
    return positions.length;
  }

  double position(int j) {
    return positions[j];
  }

  /** A stretch that is not yet known shows as one jump at its end. */
  JumpTable jumps() {
    return jumps;
  }

  /** The folded cdf at a position that is known, or beyond those that are. */
  double levelAt(double k) {
    int j = Arrays.binarySearch(positions, k);
    return levels[j >= 0 ? j : Math.max(0, -j - 2)];
  }

  /** With the values at these positions too, which may come in any order and more than once. */
  KnownLevels with(double[] wanted, Cdf cdf) {
    double[] fresh = wanted.clone();
    Sort.sort(fresh);
    int count = 0;
    for (int k = 0, j = 0; k < fresh.length; k++) {
      while (j < size() && positions[j] < fresh[k]) {
        j++;
      }
      boolean unknown = j > 0 && j < size() && positions[j] != fresh[k];
      if (unknown && (count == 0 || fresh[count - 1] != fresh[k])) {
        fresh[count++] = fresh[k];
      }
    }
    if (count == 0) {
      return this;
    }
    Heap.require(8L * (size() + count));
    double[] x = new double[count];
    Arrays.setAll(x, k -> lattice.point(fresh[k]));
    return merged(fresh, cdf.at(x), cdf);
  }

  /** Values that are out of order by rounding are put in order without changing a known one. */
  private KnownLevels merged(double[] fresh, double[] values, Cdf cdf) {
    double[] allPositions = new double[size() + values.length];
    double[] allLevels = new double[allPositions.length];
    for (int out = 0, j = 0, k = 0; out < allPositions.length; out++) {
      if (k == values.length || positions[j] < fresh[k]) {
        allPositions[out] = positions[j];
        allLevels[out] = levels[j++];
        continue;
      }
      double floor = allLevels[out - 1];
      double value = values[k];
      if (!Unit.nearlyAtLeast(value, floor) || !Unit.nearlyAtLeast(levels[j], value)) {
        boolean later = Unit.nearlyAtLeast(value, floor);
        throw cdf.falls(lattice.point(later ? positions[j] : fresh[k]));
      }
      allPositions[out] = fresh[k++];
      allLevels[out] =
          Unit.less(value, floor) ? floor : Unit.less(levels[j], value) ? levels[j] : value;
    }
    return new KnownLevels(lattice, allPositions, allLevels);
  }
}
