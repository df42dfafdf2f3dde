package org.noncross.distribution;

import java.util.Arrays;
import java.util.BitSet;
import org.noncross.numeric.Unit;

/** A discrete or mixed distribution whose atoms are a list. */
final class ListedAtoms extends Atoms {
  /** A datum beside an atom stays where it is if the continuous part has this much mass between. */
  private static final double REAL_MASS = 1e-6;

  private final JumpTable jumps;
  private final boolean discrete;

  ListedAtoms(Cdf cdf, JumpTable jumps) {
    super(cdf);
    this.jumps = jumps;
    boolean flat = true;
    for (int j = 0; j <= jumps.size() && flat; j++) {
      flat = isFlatBefore(j);
    }
    discrete = flat;
  }

  @Override
  public boolean isDiscrete() {
    return discrete;
  }

  @Override
  public JumpTable covering(double[] cdfValues) {
    return jumps;
  }

  @Override
  double end(boolean last) {
    JumpTable table = last ? jumps.reflected() : jumps;
    double first = table.x(table.firstAbove(Unit.ZERO, 0));
    return last ? -first : first;
  }

  @Override
  Placement place(double[] x, boolean toNearAtom) {
    double[] rounded = x.clone();
    int[] next = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      next[i] = i > 0 && x[i] == x[i - 1] ? next[i - 1] : jumps.firstFrom(x[i]);
    }
    double[] at = continuousPart(x, next);
    double[] before = at.clone();
    BitSet impossible = new BitSet();
    for (int i = 0; i < x.length; i++) {
      int j = next[i];
      int atom =
          j < jumps.size() && jumps.x(j) == x[i] ? j : toNearAtom ? nearAtom(x[i], at[i], j) : -1;
      if (atom >= 0) {
        rounded[i] = jumps.x(atom);
        at[i] = jumps.top(atom);
        before[i] = jumps.bottom(atom);
      }
      // In a continuous part, a cdf of exactly 0 or 1 has reached its end or run out of digits.
      if (atom >= 0 ? isEmpty(atom) : isFlatBefore(j) || at[i] == 0) {
        impossible.set(i);
      }
    }
    return new Placement(rounded, at, before, impossible);
  }

  /** The cdf at the points that are no atoms. It is evaluated only where it is not flat. */
  private double[] continuousPart(double[] x, int[] next) {
    double[] asked = new double[discrete ? 0 : x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      if (needsCdf(x[i], next[i])) {
        asked[count++] = x[i];
      }
    }
    double[] values = cdf.at(Arrays.copyOf(asked, count));
    double[] at = new double[x.length];
    for (int i = 0, k = 0; i < x.length; i++) {
      double low = jumps.top(next[i] - 1);
      double high = jumps.bottom(next[i]);
      double value = needsCdf(x[i], next[i]) ? values[k++] : low;
      if (!Unit.nearlyAtLeast(value, low)) {
        throw cdf.falls(x[i]);
      }
      at[i] = Unit.less(value, low) ? low : Unit.less(high, value) ? high : value;
    }
    return at;
  }

  private boolean needsCdf(double x, int next) {
    return !discrete && !isFlatBefore(next) && (next == jumps.size() || jumps.x(next) != x);
  }

  /** The atom that a point between atoms next - 1 and next is but for rounding, or -1. */
  private int nearAtom(double x, double cdfValue, int next) {
    boolean down = next == jumps.size() || next > 0 && x - jumps.x(next - 1) < jumps.x(next) - x;
    int atom = down ? next - 1 : next;
    if (atom < 0) {
      return -1;
    }
    int toward = down ? atom + 1 : atom - 1;
    int other = toward >= 0 && toward < jumps.size() ? toward : 2 * atom - toward;
    double gap = other >= 0 && other < jumps.size() ? jumps.x(other) - jumps.x(atom) : Double.NaN;
    double unit = Math.abs(Double.isFinite(gap) ? gap : jumps.x(atom));
    double mass = Math.abs(Unit.gap(cdfValue, down ? jumps.top(atom) : jumps.bottom(atom)));
    return Math.abs(x - jumps.x(atom)) < Placement.NEAR * unit && mass < REAL_MASS ? atom : -1;
  }

  private boolean isFlatBefore(int j) {
    return !Unit.less(jumps.top(j - 1), jumps.bottom(j));
  }

  private boolean isEmpty(int j) {
    return !Unit.less(jumps.bottom(j), jumps.top(j)) && isFlatBefore(j) && isFlatBefore(j + 1);
  }
}
