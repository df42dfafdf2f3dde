package org.noncross.distribution;

import org.noncross.statistic.Rounding;

/** The jumps of a discrete or mixed distribution, whose places are known. */
public abstract class Atoms {
  final Cdf cdf;

  Atoms(Cdf cdf) {
    this.cdf = cdf;
  }

  /** How far rounding may have moved the values of the cdf. */
  public final Rounding rounding() {
    return cdf.survival() == null ? Rounding.CDF_ALONE : Rounding.WITH_SURVIVAL;
  }

  /** Whether there is no continuous part. */
  public abstract boolean isDiscrete();

  /**
   * A table with the jump, if any, that contains each of these folded probabilities. It may leave
   * out the other jumps.
   */
  public abstract JumpTable covering(double[] cdfValues);

  /**
   * Evaluates the cdf at data, which may come in any order, and just before them.
   *
   * @param toNearAtom whether a datum that is an atom but for rounding counts as that atom
   */
  abstract Placement place(double[] x, boolean toNearAtom);

  /** The first and the last point of a discrete support; infinite where that is not known. */
  abstract double end(boolean last);
}
