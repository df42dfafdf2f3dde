package org.noncross.fit;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.noncross.family.Estimator;
import org.noncross.family.Parametric;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.LazySample.Point;

/**
 * Runs of rounded data or of counts. Each is one multinomial draw over the cells, at a cost that
 * follows the number of cells that it fills.
 *
 * <p>Cells are numbered from one that holds a datum, by doubles, since a heavy tail has no last.
 */
public final class CellRuns extends Runs {
  /** The cdf is tabulated for at most this many cells; the others are found by their quantiles. */
  private static final int MOST_TABULATED = 1 << 16;

  /** A refit takes some dozens of cdf values for each cell, each worth a few normal variates. */
  private static final int COST_OF_CELL = 64;

  private final Estimator estimator;
  private final Parametric fitted;
  private final double resolution;
  private final double width;
  private final double origin;
  private final int filledByData;

  /** The folded cdf at the top of each cell, from the one with this number on. */
  private final double firstTabulated;

  private final double[] table;

  /**
   * For data with these distinct, ascending values.
   *
   * @param resolution 0 for counts that were not rounded
   */
  public CellRuns(
      Estimator estimator, Parametric fitted, double[] values, double resolution, Plan plan) {
    super(plan);
    this.estimator = estimator;
    this.fitted = fitted;
    this.resolution = resolution;
    width = fitted.isDiscrete() ? Math.max(1, resolution) : resolution;
    // The datum nearest to 0 has the smallest rounding error.
    int positive = Math.min(values.length - 1, Prefix.length(values.length, k -> values[k] < 0));
    origin =
        values[positive > 0 && -values[positive - 1] < values[positive] ? positive - 1 : positive];
    filledByData = values.length;
    double rare = 0.01 / plan.n();
    firstTabulated = cellOf(fitted.quantile(rare)) - 1;
    double cells = cellOf(fitted.quantile(Unit.reflect(rare))) - firstTabulated + 1;
    table = new double[(int) Math.min(cells, Math.min(MOST_TABULATED, 64L * filledByData))];
    Arrays.setAll(table, k -> top(fitted, firstTabulated + k));
  }

  /** The cells under a member, or for null under their own shares. */
  private LazySample place(Parametric member, double[] cells, int[] counts) {
    int[] last = new int[counts.length];
    Arrays.setAll(last, k -> counts[k] + (k == 0 ? 0 : last[k - 1]));
    double n = plan.n();
    return LazySample.of(
        cells.length,
        k -> {
          int before = last[k] - counts[k];
          return member == null
              ? new Point(before + 1, last[k], share(before, n), share(last[k], n), k)
              : new Point(before + 1, last[k], top(member, cells[k] - 1), top(member, cells[k]), k);
        });
  }

  private static double share(int count, double n) {
    return Unit.fold(count / n, (n - count) / n);
  }

  private double cellOf(double x) {
    return Math.ceil((x - origin) / width - 0.5);
  }

  private double top(Parametric member, double cell) {
    return member.cdf(estimator.edge(origin + (cell + 0.5) * width, resolution));
  }

  @Override
  IntFunction<LazySample> batch(int from, int to) {
    return run -> draw(new Variates(plan.stream(run)));
  }

  /**
   * Fills the cells from the left. The smallest of the uniforms that remain picks the next cell,
   * and a binomial number of the others fall into it too.
   */
  private LazySample draw(Variates variates) {
    double[] cells = new double[2 * filledByData];
    int[] counts = new int[cells.length];
    int filled = 0;
    double level = Unit.ZERO;
    for (int left = plan.n(); left > 0; ) {
      double gain = -Elementary.expm1(-variates.exponential() / left);
      double smallest = Unit.between(level, Unit.ONE, gain);
      double cell = cellAt(smallest);
      if (!Double.isFinite(origin + cell * width)) {
        return null;
      }
      double place = cell - firstTabulated;
      level = place >= 0 && place < table.length ? table[(int) place] : top(fitted, cell);
      level = Unit.less(level, smallest) ? smallest : level;
      double chance = Unit.q(level) == 0 ? 1 : Unit.gap(smallest, level) / Unit.q(smallest);
      int count = 1 + variates.binomial(left - 1, chance);
      if (filled == cells.length) {
        cells = Arrays.copyOf(cells, 2 * filled);
        counts = Arrays.copyOf(counts, 2 * filled);
      }
      // Rounding in a quantile may give a cell twice.
      if (filled == 0 || cell > cells[filled - 1]) {
        cells[filled++] = cell;
      }
      counts[filled - 1] += count;
      left -= count;
    }
    return refit(Arrays.copyOf(cells, filled), Arrays.copyOf(counts, filled));
  }

  /** The first cell whose top reaches a folded level. */
  private double cellAt(double level) {
    int place = Prefix.length(table.length, k -> Unit.less(table[k], level));
    if (place > 0 && place < table.length) {
      return firstTabulated + place;
    }
    double cell = cellOf(fitted.quantile(level));
    // A quantile that underflows lies on the edge of a cell outside the support.
    return top(fitted, cell) == 0 && !Unit.nearOne(top(fitted, cell)) ? cell + 1 : cell;
  }

  /** Where the likelihood has no maximum, its supremum gives each cell its own share. */
  private LazySample refit(double[] cells, int[] counts) {
    double[] values = new double[cells.length];
    Arrays.setAll(values, k -> origin + cells[k] * width);
    if (estimator.fitsPerfectly(values, resolution)) {
      return place(null, cells, counts);
    }
    return estimator
        .refit(values, counts, resolution, fitted)
        .map(member -> place(member, cells, counts))
        .orElse(null);
  }

  @Override
  long cost() {
    return (long) COST_OF_CELL * filledByData;
  }

  @Override
  long memory() {
    return cost();
  }

  @Override
  boolean hasAtoms() {
    return true;
  }
}
