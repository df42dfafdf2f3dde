package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/** Checks and sorts a user's data. */
public final class Sample {
  /** What to do about NaN. */
  public enum Missing {
    /** Leave it out. */
    OMIT,
    /** Refuse it, and name the option that leaves it out. */
    SUGGEST_OMIT,
    /** Refuse it. */
    REFUSE
  }

  private Sample() {}

  /**
   * A sorted copy.
   *
   * @param pvalues whether the data must be in [0, 1]
   */
  public static double[] sorted(double[] x, boolean pvalues, Missing missing) {
    int count = 0;
    int first = -1;
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i])) {
        first = count++ == 0 ? i : first;
      } else if (pvalues && (x[i] < 0 || x[i] > 1)) {
        throw new BadInput(
            "x", "must be in [0, 1] when there is no dist, not " + BadInput.show(x[i]), i);
      }
    }
    if (count > 0 && missing != Missing.OMIT) {
      String total = count + (count == 1 ? " missing value" : " missing values");
      String remedy =
          missing == Missing.REFUSE
              ? ""
              : "; leave them out with na.rm = TRUE in R or nan_policy=\"omit\" in Python";
      throw new BadInput("x", "is missing (" + total + " in all)" + remedy, first);
    }
    if (count == x.length) {
      throw new BadInput("x", "must hold at least one value");
    }
    Heap.require(4L * Checks.sampleSize("x", x.length));
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    return count == 0 ? sorted : Arrays.copyOf(sorted, x.length - count);
  }
}
