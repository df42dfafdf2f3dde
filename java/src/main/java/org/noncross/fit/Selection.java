package org.noncross.fit;

import java.util.Arrays;
import org.noncross.numeric.Sort;
import org.noncross.runtime.Task;

/**
 * Finds the run of a given rank, with the statistic evaluated for only a dozen runs or so.
 *
 * <p>This is Hoare's selection. The band at a pivot's value parts the other runs exactly, and how
 * far each reaches past that band ranks them roughly, which gives the next pivot. The first pivot
 * comes from a pilot of the runs and errs towards the less extreme, so that for a small alpha one
 * pass drops most runs, and few are drawn twice.
 */
final class Selection {
  /** The pilot takes one run in this many. */
  private static final int PILOT = 16;

  /** The pilot's margin, in standard deviations of its count. */
  private static final double MARGIN = 2.5;

  /** The part of the progress that the pass over all runs stands for. */
  private static final double SHARE_OF_FIRST_PASS = 0.8;

  private final Ranking ranking;
  private final Runs runs;
  private final double[] precisions;

  /** A run with its value. */
  private record Pivot(int run, double value) {}

  /** A value and its band. */
  private record Cut(double value, ScoreBand band) {}

  Selection(Ranking ranking, Runs runs) {
    this.runs = runs;
    this.ranking = ranking;
    precisions = ScoreBand.precisions(runs.standard, runs.n);
  }

  /** The least value that fewer than this rank of the first count runs reach. */
  double edge(int count, int rank) {
    int pilot = count / PILOT;
    double expected = (double) rank / PILOT;
    int slack = 1 + (int) (MARGIN * Math.sqrt(expected));
    int aim = (int) Math.ceil(expected) + slack;
    Task unseen = Task.current().part(0);
    Pivot first = unseen.run(() -> pivot(0));
    Pivot start = aim < pilot ? unseen.run(() -> select(pilot, aim, slack, first)) : first;
    Pivot found = select(count, rank, 0, start);
    return unseen.run(() -> past(found).value());
  }

  /** One of the first count runs whose rank, from the most extreme, is rank to rank + slack. */
  private Pivot select(int count, int rank, int slack, Pivot start) {
    int[] open = new int[count];
    Arrays.setAll(open, run -> run);
    Task unseen = Task.current().part(0);
    Task pass = Task.current().part(SHARE_OF_FIRST_PASS);
    Pivot pivot = start;
    Pivot passed = null;
    int wanted = rank;
    while (true) {
      // Runs that tie stay open together, so a value that comes again is stepped over.
      boolean again =
          passed != null && pivot.value() <= passed.value() + Ranking.rounding(passed.value());
      double[] excess = excesses(open, pivot, again, pass);
      pass = unseen;
      int beyond = 0;
      for (double reach : excess) {
        beyond += reach > 0 ? 1 : 0;
      }
      if (beyond < wanted + slack && (again || beyond + 1 >= wanted)) {
        return pivot;
      }
      boolean outward = beyond >= wanted;
      passed = outward ? pivot : passed;
      wanted -= outward ? 0 : beyond + 1;
      int kept = 0;
      for (int k = 0; k < open.length; k++) {
        if (excess[k] > 0 == outward && open[k] != pivot.run()) {
          excess[kept] = excess[k];
          open[kept++] = open[k];
        }
      }
      open = Arrays.copyOf(open, kept);
      int next = open[placeOfRank(excess, kept, Math.min(kept, wanted + slack / 2))];
      pivot = unseen.run(() -> pivot(next));
    }
  }

  /** For each run, its excess over the band at the pivot or just past it; 0 for the pivot. */
  private double[] excesses(int[] open, Pivot pivot, boolean strictly, Task pass) {
    ScoreBand band = pass.part(0).run(() -> strictly ? past(pivot).band() : band(pivot.value()));
    double[] excess = new double[open.length];
    Runs.Visitor measure =
        (k, scores) -> excess[k] = open[k] == pivot.run() ? 0 : band.excess(scores, precisions);
    return pass.run(
        () -> {
          runs.forEach(open.length, k -> open[k], true, measure);
          return excess;
        });
  }

  /** A value so little past a run's that only its ties and rounding lie between. */
  private Cut past(Pivot pivot) {
    double[] scores = scores(pivot.run());
    double from = Math.max(pivot.value(), -Double.MAX_VALUE);
    for (double step = 2 * Ranking.rounding(from == 0 ? 1 : from) + Double.MIN_VALUE;
        ;
        step *= 64) {
      ScoreBand band = band(from + step);
      if (from + step == Double.POSITIVE_INFINITY || !band.isLeftBy(scores)) {
        return new Cut(from + step, band);
      }
    }
  }

  private ScoreBand band(double value) {
    return new ScoreBand(ranking.band().apply(value), runs.standard);
  }

  private Pivot pivot(int run) {
    return new Pivot(run, ranking.value().applyAsDouble(runs.toFolded(scores(run))));
  }

  private double[] scores(int run) {
    return runs.draw(run, new double[runs.n]);
  }

  /** Where the value of this rank, from the largest, is among the first count. */
  private static int placeOfRank(double[] values, int count, int rank) {
    double[] sorted = Arrays.copyOf(values, count);
    Sort.sort(sorted);
    int place = 0;
    while (values[place] != sorted[count - rank]) {
      place++;
    }
    return place;
  }
}
