package org.noncross.twosample;

/**
 * The band that inverts a two-sample test (Doksum and Sievers, Biometrika 63, 1976): for each value
 * of x, the values of y that may have the same quantile. The test accepts exactly when lower[i] <=
 * x[i] <= upper[i] for all i.
 *
 * @param x sorted, as is y
 * @param lower values of y, or infinite where free, as are the upper ones
 * @param level the size of the test, given the ties
 */
public record QuantileBand(
    double[] x, double[] y, double[] lower, double[] upper, double threshold, double level) {

  /**
   * @param swapped whether the bounds are on the ranks of y
   */
  static QuantileBand of(
      double[] x, double[] y, boolean swapped, CriticalSearch.Critical critical) {
    RankBounds bounds = critical.bounds();
    // How many values of y must come before each value of x, and how many after it.
    int[] before = ahead(swapped ? bounds.late() : bounds.early());
    int[] after = ahead(swapped ? bounds.early() : bounds.late());
    before = swapped ? transposed(before, x.length) : before;
    after = swapped ? transposed(after, x.length) : after;
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int above = after[x.length - 1 - i];
      lower[i] = before[i] == 0 ? Double.NEGATIVE_INFINITY : y[before[i] - 1];
      upper[i] = above == 0 ? Double.POSITIVE_INFINITY : y[y.length - above];
    }
    return new QuantileBand(x, y, lower, upper, critical.threshold(), critical.size());
  }

  /** How many of the other sample are ahead of each member whose rank is above its bound. */
  private static int[] ahead(int[] bounds) {
    int[] others = new int[bounds.length];
    for (int i = 0, most = 0; i < bounds.length; i++) {
      most = Math.max(most, bounds[i] - i);
      others[i] = most;
    }
    return others;
  }

  /** The same demands as seen by the other sample, which has this size, from the other end. */
  private static int[] transposed(int[] ahead, int size) {
    int[] others = new int[size];
    for (int i = 0, count = 0; i < size; i++) {
      while (count < ahead.length && ahead[ahead.length - 1 - count] >= size - i) {
        count++;
      }
      others[i] = count;
    }
    return others;
  }
}
