package org.noncross;

import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** How to read data. Instances are immutable: {@code DataOptions.DEFAULT.total(1_000_000)}. */
public final class DataOptions {
  /** Every value is there, as it is. */
  public static final DataOptions DEFAULT = new DataOptions(false, 0, false);

  private final boolean omitMissing;
  private final int total;
  private final boolean neglog10;

  private DataOptions(boolean omitMissing, int total, boolean neglog10) {
    this.omitMissing = omitMissing;
    this.total = total;
    this.neglog10 = neglog10;
  }

  /** Whether NaN is left out; otherwise it is an error. */
  public DataOptions omitMissing(boolean value) {
    return new DataOptions(value, total, neglog10);
  }

  /**
   * The data are the smallest of this many values. The absent terms are left out of the statistic
   * but not of its law, so a p-value is valid, and exact if k1 is at most the number given.
   */
  public DataOptions total(int value) {
    return new DataOptions(omitMissing, Checks.sampleSize("total", value), neglog10);
  }

  /** Whether the data are minus the decimal logarithms of p-values. */
  public DataOptions neglog10(boolean value) {
    return new DataOptions(omitMissing, total, value);
  }

  boolean omits() {
    return omitMissing;
  }

  boolean isNeglog10() {
    return neglog10;
  }

  boolean hasTotal() {
    return total > 0;
  }

  /** The sample size, given the number of values at hand. */
  int sampleSize(int given) {
    if (hasTotal() && total < given) {
      throw new BadInput("total", "must be at least the " + given + " values of x, not " + total);
    }
    return hasTotal() ? total : given;
  }
}
