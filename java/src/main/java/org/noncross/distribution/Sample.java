package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.numeric.Sort;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/** Checks and sorts a user's data. */
public final class Sample {
  /** What the data must be. */
  public enum Domain {
    /** Any numbers. */
    NUMBERS,
    /** In [0, 1]. */
    PVALUES,
    /** Minus the decimal logarithms of p-values. They are sorted as those are: descending. */
    NEGLOG10
  }

  private Sample() {}

  /** A sorted copy without NaN, which is an error unless it is to be omitted. */
  public static double[] sorted(String argument, double[] x, Domain domain, boolean omit) {
    int count = count(argument, x, domain, omit);
    if (count == 0) {
      throw new BadInput(argument, "must hold at least one value");
    }
    Heap.require(4L * Checks.sampleSize(argument, count));
    return sorted(x, count, domain);
  }

  /** Checks the data, and counts those that are not missing. */
  public static int count(String argument, double[] x, Domain domain, boolean omit) {
    double least = domain == Domain.NUMBERS ? Double.NEGATIVE_INFINITY : 0;
    double most = domain == Domain.PVALUES ? 1 : Double.POSITIVE_INFINITY;
    int missing = 0;
    int first = -1;
    for (int i = 0; i < x.length; i++) {
      if (x[i] >= least && x[i] <= most) {
        continue;
      }
      if (!Double.isNaN(x[i])) {
        String need = most == 1 ? "in [0, 1] when there is no dist" : "0 or more with neglog10";
        throw new BadInput(argument, "must be " + need + ", not " + BadInput.show(x[i]), i);
      }
      first = missing++ == 0 ? i : first;
    }
    if (missing > 0 && !omit) {
      throw new BadInput(
          argument,
          "is missing ("
              + missing
              + (missing == 1 ? " missing value" : " missing values")
              + " in all); leave them out with na.rm = TRUE in R or nan_policy=\"omit\" in Python",
          first);
    }
    return x.length - missing;
  }

  /** A sorted copy of data that {@link #count} has checked. */
  public static double[] sorted(double[] x, int count, Domain domain) {
    double[] sorted = count == x.length ? x.clone() : new double[count];
    for (int i = 0, k = 0; count < x.length && k < count; i++) {
      if (!Double.isNaN(x[i])) {
        sorted[k++] = x[i];
      }
    }
    Sort.sort(sorted);
    for (int low = 0, high = count - 1; domain == Domain.NEGLOG10 && low < high; low++, high--) {
      double swapped = sorted[low];
      sorted[low] = sorted[high];
      sorted[high] = swapped;
    }
    return sorted;
  }

  /** The distinct values, ascending, of numbers that hold no NaN. */
  static double[] distinct(double[] x) {
    double[] sorted = sorted(x, x.length, Domain.NUMBERS);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value + 0.0;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
