package org.noncross.inference;

import org.noncross.inference.Samples.Domain;
import org.noncross.runtime.BadInput;

/**
 * How data are to be read.
 *
 * @param omitMissing whether NaN is left out; otherwise it is an error
 * @param total the data are the smallest of this many values; 0 if they are all there
 * @param neglog10 whether the data are minus the decimal logarithms of p-values
 * @param resolution the step that the data were rounded to; 0 if they are exact
 */
public record Reading(boolean omitMissing, int total, boolean neglog10, double resolution) {
  /** The sample size, given the number of values at hand. */
  int sampleSize(int given) {
    if (total > 0 && total < given) {
      throw new BadInput("total", "must be at least the " + given + " values of x, not " + total);
    }
    return Math.max(total, given);
  }

  /** The domain of data that are no p-values. */
  Domain numbers() {
    if (neglog10) {
      throw new BadInput("neglog10", "is for p-values: leave dist out");
    }
    return Domain.NUMBERS;
  }

  /** Refuses the options that only a test of one sample against a null has a use for. */
  void refuseWithoutNull(String where) {
    if (total > 0 || neglog10) {
      throw new BadInput(total > 0 ? "total" : "neglog10", "is not available " + where);
    }
  }
}
