package org.noncross.distribution;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** The support of a distribution that jumps at whole numbers, and may be continuous between. */
public final class WholeNumbers implements Support {
  /** The cdf is looked at around these quantiles. */
  private static final double[] PROBABILITIES = {
    1e-4, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 1 - 1e-4
  };

  /**
   * A mixed distribution's atoms are listed out to these quantiles, or to this far from its median.
   */
  private static final double[] RANGE = {1e-300, 0.5, -1e-300};

  private static final int REACH = 1 << 16;

  @Override
  public boolean isDiscrete() {
    return false;
  }

  @Override
  public Marginal marginal(Quantiles functions) {
    Cdf cdf = functions.cdf();
    LatticeAtoms lattice = new LatticeAtoms(Lattice.INTEGERS, cdf.withLimitsChecked());
    double[] points = Support.distinct(quantiles(lattice, Unit.fold(PROBABILITIES)));
    double[] before = Arrays.stream(points).map(k -> k - 1).toArray();
    double[] around =
        Support.distinct(DoubleStream.of(points).flatMap(WholeNumbers::pair).toArray());
    if (StepCdf.isOne(cdf, before, points)) {
      return new Marginal(functions, lattice, null);
    }
    if (!LeftLimits.jumpsAtAny(cdf, around, 1)) {
      return new Marginal(
          functions,
          lattice,
          cdf.argument()
              + " does not jump at the whole numbers: it is read at them alone, as a discrete"
              + " distribution");
    }
    double[] range = quantiles(lattice, RANGE);
    double first = Math.max(range[0] - 1, range[1] - REACH);
    double last = Math.min(range[2], range[1] + REACH);
    boolean cut = first > range[0] || last < range[2];
    if (cut && LeftLimits.jumpsAtAny(cdf, new double[] {first, last}, 1)) {
      throw new BadInput(
          "atoms", "must be a list for a mixed distribution with more than " + REACH + " of them");
    }
    double[] all = new double[(int) (last - first) + 1];
    Arrays.setAll(all, k -> first + k);
    return new Marginal(functions, new LeftLimits(cdf, all).find(), null);
  }

  private static DoubleStream pair(double k) {
    return DoubleStream.of(k - 1, k);
  }

  private static double[] quantiles(Atoms atoms, double[] probabilities) {
    JumpTable jumps = atoms.covering(probabilities);
    double[] x = new double[probabilities.length];
    for (int k = 0; k < x.length; k++) {
      // A cdf that has run out of digits leaves its last step at infinity.
      int j = jumps.firstAbove(probabilities[k], 0);
      x[k] = jumps.x(Double.isInfinite(jumps.x(j)) ? j - 1 : j);
    }
    return x;
  }
}
