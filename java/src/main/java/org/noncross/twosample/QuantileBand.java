package org.noncross.twosample;

import java.util.Arrays;
import org.noncross.distribution.Frequencies;
import org.noncross.engine.RankLimits;

/**
 * The band that inverts a two-sample test (Doksum and Sievers, Biometrika 63, 1976): for each
 * distinct value of x, the values of y that may have the same quantile. The test accepts exactly
 * when lower[i] <= x[i] <= upper[i] for all i.
 *
 * @param x the distinct values, ascending
 * @param cumulative how many values of x are at most each
 * @param y the quantile of y at the middle of each step of x's eCDF, which treats both tails alike
 * @param lower values of y, or infinite where free, as are the upper ones
 * @param level the size of the test, given the ties
 */
public record QuantileBand(
    double[] x,
    int[] cumulative,
    double[] y,
    double[] lower,
    double[] upper,
    double threshold,
    double level) {

  /** How often the i-th distinct value of x occurs. */
  public int count(int i) {
    return cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]);
  }

  /**
   * Of a run of tied values, the last has the highest lower limit, and the first the lowest upper.
   */
  static QuantileBand of(Frequencies x, Frequencies y, CriticalSearch.Critical critical) {
    int[] cumulative = x.distinct().cumulative();
    int distinct = cumulative.length;
    int[] lastFromBelow = new int[distinct];
    int[] lastFromAbove = new int[distinct];
    Arrays.setAll(lastFromBelow, i -> cumulative[i] - 1);
    Arrays.setAll(
        lastFromAbove, i -> x.size() - 1 - (i == distinct - 1 ? 0 : cumulative[distinct - 2 - i]));
    RankBounds bounds = critical.bounds();
    boolean onY = x.size() > y.size();
    // How many values of y must come before each value of x, and how many after it.
    int[] before =
        onY ? behind(bounds.late(), x.size(), lastFromBelow) : ahead(bounds.early(), lastFromBelow);
    int[] after =
        onY ? behind(bounds.early(), x.size(), lastFromAbove) : ahead(bounds.late(), lastFromAbove);
    double[] values = new double[distinct];
    double[] quantiles = new double[distinct];
    double[] lower = new double[distinct];
    double[] upper = new double[distinct];
    for (int i = 0; i < distinct; i++) {
      long twiceMiddle = (long) cumulative[i] + (i == 0 ? 0 : cumulative[i - 1]);
      int above = after[distinct - 1 - i];
      values[i] = x.at(cumulative[i] - 1);
      quantiles[i] = y.at((int) (twiceMiddle * y.size() / (2L * x.size())));
      lower[i] = before[i] == 0 ? Double.NEGATIVE_INFINITY : y.at(before[i] - 1);
      upper[i] = above == 0 ? Double.POSITIVE_INFINITY : y.at(y.size() - above);
    }
    return new QuantileBand(
        values, cumulative, quantiles, lower, upper, critical.threshold(), critical.size());
  }

  /** For some ascending members of the limited sample, how many of the other must be ahead. */
  private static int[] ahead(RankLimits limits, int[] members) {
    int[] others = new int[members.length];
    for (int i = 0, run = 0, most = 0; i < members.length; i++) {
      for (; run < limits.runs() && limits.start(run) <= members[i]; run++) {
        most = Math.max(most, limits.limit(run) - limits.start(run));
      }
      others[i] = most;
    }
    return others;
  }

  /**
   * The same demands as the other sample sees them, from the other end: for some of its members,
   * how many of the limited sample must let that one go first.
   */
  private static int[] behind(RankLimits limits, int otherSize, int[] members) {
    int[] limited = new int[members.length];
    for (int i = members.length - 1, run = 0; i >= 0; i--) {
      while (run < limits.runs()
          && limits.limit(run) - limits.start(run) < otherSize - members[i]) {
        run++;
      }
      limited[i] = limits.size() - limits.start(run);
    }
    return limited;
  }
}
