package org.noncross.distribution;

import java.util.Arrays;
import java.util.BitSet;
import org.noncross.distribution.LatticeSearch.KnownValues;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Task;

/**
 * A discrete distribution on a lattice. Its cdf is evaluated at lattice points alone, and only at
 * those that the data or a bound need, so a heavy tail costs little.
 */
public final class LatticeAtoms extends Atoms {
  /** Thrown on any thread but the one that made the atoms, if the user's cdf is needed. */
  public static final class NeedsCaller extends RuntimeException {
    private static final long serialVersionUID = 1;

    NeedsCaller() {
      super(null, null, false, false);
    }
  }

  /** Past this size the known values are kept only for requests that are as large. */
  private static final int KEPT = 1 << 15;

  private final Thread caller = Thread.currentThread();
  private final Lattice lattice;
  private volatile KnownValues known;

  LatticeAtoms(Lattice lattice, Cdf cdf) {
    super(cdf);
    this.lattice = lattice;
    known = KnownValues.ends(lattice);
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  double end(boolean last) {
    return last ? lattice.last() : lattice.first();
  }

  @Override
  public JumpTable covering(double[] targets) {
    KnownValues table = known;
    LatticeSearch search = new LatticeSearch(lattice, targets);
    for (double[] wanted; (wanted = search.next(table)).length > 0; ) {
      if (Thread.currentThread() != caller) {
        throw new NeedsCaller();
      }
      Task.current().check();
      table = table.with(wanted, cdf);
    }
    if (table.size() <= Math.max(KEPT, 16L * targets.length) && Thread.currentThread() == caller) {
      known = table;
    }
    return table.jumps();
  }

  @Override
  Placement place(double[] x, boolean toNearAtom) {
    // Runs of equal data, as sorted counts have them, are handled once.
    double[] rounded = new double[x.length];
    double[] wanted = new double[64];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      if (i > 0 && x[i] == x[i - 1]) {
        rounded[i] = rounded[i - 1];
        continue;
      }
      double k = lattice.position(x[i]);
      double nearest = lattice.nearest(k);
      double tolerance = Math.max(Placement.NEAR, 2 * Math.ulp(x[i]) / lattice.step());
      boolean near = toNearAtom && lattice.step() > 0 && Math.abs(k - nearest) < tolerance;
      rounded[i] = near ? lattice.point(nearest) : x[i];
      wanted = count + 2 > wanted.length ? Arrays.copyOf(wanted, 2 * wanted.length) : wanted;
      wanted[count++] = atOrBefore(rounded[i]);
      wanted[count++] = justBefore(rounded[i]);
    }
    KnownValues table = known.with(Arrays.copyOf(wanted, count), cdf);
    known = table.size() <= KEPT || known.size() <= 2 ? table : known;
    double[] at = new double[x.length];
    double[] before = new double[x.length];
    BitSet impossible = new BitSet();
    for (int i = 0, next = -2; i < x.length; i++) {
      boolean repeats = i > 0 && x[i] == x[i - 1];
      next += repeats ? 0 : 2;
      at[i] = repeats ? at[i - 1] : table.cdfAt(wanted[next]);
      before[i] = repeats ? before[i - 1] : table.cdfAt(wanted[next + 1]);
      if (!Unit.less(before[i], at[i]) && !isFarAtom(wanted[next], wanted[next + 1], at[i])) {
        impossible.set(i);
      }
    }
    return new Placement(rounded, at, before, impossible);
  }

  /** Far out in a heavy tail, an atom's mass may be below the last digit of the cdf. */
  private boolean isFarAtom(double k, double previous, double cdfValue) {
    return lattice.step() > 0 && previous < k && Math.abs(k) > 1e6 && cdfValue != 0;
  }

  private double atOrBefore(double x) {
    double k = lattice.nearest(lattice.position(x));
    return lattice.point(k) <= x ? k : lattice.previous(k);
  }

  private double justBefore(double x) {
    double k = lattice.nearest(lattice.position(x));
    return lattice.point(k) < x || Double.isInfinite(x) ? k : lattice.previous(k);
  }
}
