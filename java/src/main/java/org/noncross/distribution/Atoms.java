package org.noncross.distribution;

import org.noncross.statistic.Rounding;

/** The jumps of a discrete or mixed distribution, whose places are known. */
public abstract class Atoms {
  final Cdf cdf;

  Atoms(Cdf cdf) {
    this.cdf = cdf;
  }

  /** How exact the levels are taken to be. */
  public final Rounding rounding() {
    return cdf.survival() == null ? Rounding.CDF_ALONE : Rounding.WITH_SURVIVAL;
  }

  /** Whether there is no continuous part. */
  public abstract boolean isDiscrete();

  /** A table that is right about each of these folded levels: the jump that it is in, if any. */
  public abstract JumpTable covering(double[] levels);

  /**
   * Places data, which may come in any order.
   *
   * @param snap whether a datum that is an atom but for rounding counts as that atom
   */
  abstract Placement place(double[] x, boolean snap);

  /** The first and the last point of a discrete support; infinite where that is not known. */
  abstract double end(boolean last);
}
