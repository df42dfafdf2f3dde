package org.noncross.inference;

import java.util.Arrays;
import java.util.List;
import org.noncross.engine.Chance;
import org.noncross.statistic.Side;

/**
 * The results of tests, as columns with a row for each set. A row is NaN until it is put.
 *
 * @param n2 null for tests of one sample
 * @param member null unless the statistic is an omnibus
 * @param estimates null unless parameters were fitted
 */
public record Results(
    double[] statistic,
    double[] pvalue,
    double[] logPvalue,
    double[] location,
    int[] n,
    int[] n2,
    String[] member,
    NullModel.Estimates[] estimates,
    List<Side> sides,
    Warnings warnings) {

  /** The memory that a row takes. */
  static final int DOUBLES_PER_ROW = 6;

  static double[] blank(int rows) {
    double[] column = new double[rows];
    Arrays.fill(column, Double.NaN);
    return column;
  }

  void put(int row, double value, double where, Chance chance) {
    statistic[row] = value;
    location[row] = where;
    pvalue[row] = chance.p();
    logPvalue[row] = chance.logP();
  }
}
