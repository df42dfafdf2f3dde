package org.noncross.inference;

import org.noncross.runtime.BadInput;

/**
 * How data are to be read.
 *
 * @param omitMissing whether NaN is left out; otherwise it is an error
 * @param total the data are the smallest of this many values; 0 if they are all there
 * @param neglog10 whether the data are minus the decimal logarithms of p-values
 */
public record Reading(boolean omitMissing, int total, boolean neglog10) {
  /** The sample size, given the number of values at hand. */
  int sampleSize(int given) {
    if (total > 0 && total < given) {
      throw new BadInput("total", "must be at least the " + given + " values of x, not " + total);
    }
    return Math.max(total, given);
  }
}
