package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.numeric.Ordinals;
import org.noncross.numeric.Sort;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Heap;

/**
 * Finds the quantiles of a discrete distribution on a lattice. It chooses the points at which to
 * evaluate the cdf next, until each of some target probabilities lies between its values at two
 * neighbours. All targets advance together, so a vectorised cdf is called a few times in all.
 */
final class LatticeSearch {
  /** A stretch with this many points for each target in it, or a few more, is filled at once. */
  private static final int FILLED_PER_TARGET = 4;

  private static final int FEW = 64;

  /** Cdf values that agree to this, relative to the nearer end, need no atom found between them. */
  private static final double UNRESOLVED = 1e-15;

  /** A cdf that is this near to its limit, and has stopped moving, has run out of digits. */
  static final double STALLED = 1e-9;

  private final Lattice lattice;
  private double[] open;
  private double[] wanted = new double[0];
  private int count;

  /** The targets are folded; the search is quickest if they are in order. */
  LatticeSearch(Lattice lattice, double[] targets) {
    this.lattice = lattice;
    open = targets;
  }

  /** The positions to evaluate; none when all targets are placed. */
  double[] next(KnownValues known) {
    JumpTable jumps = known.jumps();
    double[] stillOpen = new double[0];
    int kept = 0;
    count = 0;
    for (int from = 0, j = 0, to; from < open.length; from = to) {
      to = from + 1;
      if (open[from] == 0) {
        continue;
      }
      j = jumps.firstAbove(open[from], j);
      to = jumps.endOfRun(open, from, j);
      int before = count;
      split(known, j, from, to);
      // A target that equals a known value also needs the first point that has it.
      if (!Unit.less(jumps.top(j - 1), open[from])) {
        JumpTable reflected = jumps.reflected();
        split(known, known.size() - 1 - reflected.firstAbove(-open[from], 0), from, from + 1);
      }
      if (count > before) {
        stillOpen = withRoom(stillOpen, kept + to - from);
        System.arraycopy(open, from, stillOpen, kept, to - from);
        kept += to - from;
      }
    }
    open = Arrays.copyOf(stillOpen, kept);
    return Arrays.copyOf(wanted, count);
  }

  /** Asks for points in the stretch that ends at entry j, for the open targets from <= k < to. */
  private void split(KnownValues known, int j, int from, int to) {
    double a = known.position(j - 1);
    double b = known.position(j);
    double low = known.jumps().top(j - 1);
    double high = known.jumps().top(j);
    if (lattice.next(a) >= b
        || Unit.gap(low, high) <= UNRESOLVED * Math.min(Unit.p(low), Unit.q(high))) {
      return;
    }
    // Spare points save calls, but with many targets it is the points that cost.
    int spare = open.length < FEW * FEW ? FEW : 0;
    if (Double.isInfinite(a) && Double.isInfinite(b)) {
      add(1, a, b);
    } else if (Double.isInfinite(b)) {
      gallop(a, 1, Unit.q(low) < STALLED && known.cdfAt(lattice.floor(a / 2)) == low);
    } else if (Double.isInfinite(a)) {
      gallop(b, -1, Unit.p(high) < STALLED && b < -FEW && known.cdfAt(b / 2) == high);
    } else if (lattice.step() > 0 && b - a <= spare + FILLED_PER_TARGET * (to - from)) {
      for (double k = lattice.next(a); k < b; k = lattice.next(k)) {
        add(k, a, b);
      }
    } else {
      halve(a, b, open.length < FEW ? 3 : 1);
      double start = logit(low);
      double slope = (b - a) / (logit(high) - start);
      for (int k = from; k < to && slope > 0; k++) {
        double guess = lattice.floor(a + slope * (logit(open[k]) - start));
        add(guess, a, b);
        add(lattice.next(guess), a, b);
      }
    }
  }

  /**
   * Steps outward from the last known position. Downward it passes 1, 0 and -1 one at a time, since
   * a formula for counts may be no cdf below the point at which it is 0.
   */
  private void gallop(double from, int direction, boolean stalled) {
    double out = direction * from;
    if (stalled && out > FEW) {
      return;
    }
    if (out < (direction > 0 ? 0 : 2)) {
      double next = direction > 0 ? 0 : Math.min(1, Math.ceil(from) - 1);
      add(next, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      return;
    }
    double factor = out < 1e6 ? 2 : out < 1e15 ? 16 : 1e6;
    for (int k = 0; k < 2; k++) {
      out = Math.min(Double.MAX_VALUE, Math.floor(factor * out) + (direction > 0 ? 8 : 0));
      add(direction * out, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /** Bisects to this depth, by ratio where the ends differ much in size. */
  private void halve(double a, double b, int depth) {
    if (depth > 0 && lattice.next(a) < b) {
      boolean byRatio = lattice.step() == 0 || a >= 1 && b > 4 * a || b <= -1 && a < 4 * b;
      double middle = lattice.floor(byRatio ? Ordinals.split(a, b) : a / 2 + b / 2);
      middle = Math.max(lattice.next(a), Math.min(lattice.previous(b), middle));
      add(middle, a, b);
      halve(a, middle, depth - 1);
      halve(middle, b, depth - 1);
    }
  }

  private void add(double k, double a, double b) {
    if (k > a && k < b) {
      wanted = withRoom(wanted, count + 1);
      wanted[count++] = k + 0.0;
    }
  }

  private static double[] withRoom(double[] values, int size) {
    return size <= values.length
        ? values
        : Arrays.copyOf(values, Math.max(size, 2 * values.length));
  }

  private static double logit(double folded) {
    return Math.log(Unit.p(folded) / Unit.q(folded));
  }

  /**
   * The values of a cdf that are known on a lattice, by ascending position k. The first is 0 and
   * the last is 1, so every probability lies between two of them. Instances are immutable.
   */
  static final class KnownValues {
    private final Lattice lattice;
    private final double[] positions;
    private final double[] cdfValues;
    private final JumpTable jumps;

    private KnownValues(Lattice lattice, double[] positions, double[] cdfValues) {
      this.lattice = lattice;
      this.positions = positions;
      this.cdfValues = cdfValues;
      double[] x = new double[positions.length];
      for (int j = 0; j < x.length; j++) {
        x[j] = lattice.point(positions[j]);
      }
      jumps = new JumpTable(x, null, cdfValues);
    }

    /** What the support alone says. */
    static KnownValues ends(Lattice lattice) {
      double first = lattice.nearest(lattice.position(lattice.first()));
      double last = lattice.nearest(lattice.position(lattice.last()));
      double[] positions = {lattice.previous(first), last};
      return new KnownValues(lattice, positions, new double[] {Unit.ZERO, Unit.ONE});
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
    double cdfAt(double k) {
      int j = Arrays.binarySearch(positions, k);
      return cdfValues[j >= 0 ? j : Math.max(0, -j - 2)];
    }

    /** With the values at these positions too, which may come in any order and more than once. */
    KnownValues with(double[] wanted, Cdf cdf) {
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
    private KnownValues merged(double[] fresh, double[] values, Cdf cdf) {
      double[] allPositions = new double[size() + values.length];
      double[] allValues = new double[allPositions.length];
      for (int out = 0, j = 0, k = 0; out < allPositions.length; out++) {
        if (k == values.length || positions[j] < fresh[k]) {
          allPositions[out] = positions[j];
          allValues[out] = cdfValues[j++];
          continue;
        }
        double floor = allValues[out - 1];
        double value = values[k];
        if (!Unit.nearlyAtLeast(value, floor) || !Unit.nearlyAtLeast(cdfValues[j], value)) {
          boolean later = Unit.nearlyAtLeast(value, floor);
          throw cdf.falls(lattice.point(later ? positions[j] : fresh[k]));
        }
        allPositions[out] = fresh[k++];
        allValues[out] =
            Unit.less(value, floor) ? floor : Unit.less(cdfValues[j], value) ? cdfValues[j] : value;
      }
      return new KnownValues(lattice, allPositions, allValues);
    }
  }
}
