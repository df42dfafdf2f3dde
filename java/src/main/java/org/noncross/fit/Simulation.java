package org.noncross.fit;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Sort;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Task;

/**
 * The law of a statistic when a family is fitted to the data, by simulation. Under the null the
 * data are one more run, so (1 + runs at least as extreme) / (1 + runs) is a valid p-value for any
 * number of runs. Values are those of a {@link Ranking}.
 */
public final class Simulation {
  /** A band costs about as much as this many values, in time or in calls of a user's term. */
  private static final int VALUES_PER_BAND = 32;

  final int runs;
  private final Ranking ranking;
  private final Runs samples;

  /** Simulates nothing yet. */
  public Simulation(Family family, Ranking ranking, int runs, long seed) {
    this.runs = Checks.positiveWhole("runs", runs);
    this.ranking = ranking;
    samples = new Runs(family.standard, ranking.n(), seed);
  }

  /** The p-values of observed values, none of them NaN, which share one simulation. */
  public double[] pvalues(double... values) {
    double[] sorted = values.clone();
    Sort.sort(sorted);
    boolean few = values.length <= 1 + runs / VALUES_PER_BAND;
    int[] counts = few && ranking.band() != null ? byBands(sorted) : byValues(sorted);
    double[] pvalues = new double[values.length];
    Arrays.setAll(pvalues, k -> pvalue(counts[countBelow(sorted, values[k])]));
    return pvalues;
  }

  /** The level that a band at alpha has: the largest p-value that is at most alpha. */
  public double level(double alpha) {
    return pvalue(rank(alpha) - 1);
  }

  /** The value whose band, which must exist, data leave exactly if their p is at most alpha. */
  public double threshold(double alpha) {
    return edge(rank(alpha));
  }

  /** The least value that fewer than this many runs reach. */
  double edge(int rank) {
    Heap.require(4L * runs + 12L * ranking.n());
    return new Selection(ranking, samples).edge(runs, rank);
  }

  /** The fewest runs that are at least as extreme as data whose p-value is above alpha. */
  int rank(double alpha) {
    int rank = (int) Math.min(runs, Checks.level(alpha) * (1.0 + runs) + 1);
    while (rank > 0 && pvalue(rank - 1) > alpha) {
      rank--;
    }
    if (rank == 0) {
      String needed = BadInput.show(Math.ceil(1 / alpha - 1));
      throw new BadInput(
          "runs",
          "must be at least " + needed + " for alpha = " + BadInput.show(alpha) + ", not " + runs);
    }
    return rank;
  }

  double pvalue(int count) {
    return (1.0 + count) / (1.0 + runs);
  }

  /** The value of every run, in order. */
  double[] values() {
    double[] values = new double[runs];
    samples.forEach(runs, k -> k, ranking.anyThread(), (k, scores) -> values[k] = value(scores));
    return values;
  }

  private double value(double[] scores) {
    return ranking.value().applyAsDouble(samples.toFolded(scores));
  }

  private int[] byValues(double[] sorted) {
    return count(
        sorted.length,
        ranking.anyThread(),
        scores -> {
          double value = value(scores);
          double reached = value + Ranking.rounding(value);
          return reached == Double.POSITIVE_INFINITY
              ? sorted.length
              : countBelow(sorted, Math.nextUp(reached));
        });
  }

  /** As many bands as an eighth of the heap holds share a pass over the runs. */
  private int[] byBands(double[] sorted) {
    long room = Heap.limit() / 8 / (2L * Double.BYTES * ranking.n());
    int together = (int) Math.max(1, Math.min(sorted.length, room));
    int[] counts = new int[sorted.length];
    for (int first = 0; first < sorted.length; first += together) {
      ScoreBand[] bands = new ScoreBand[Math.min(together, sorted.length - first)];
      Task pass = Task.current().part((double) bands.length / sorted.length);
      for (int k = 0; k < bands.length; k++) {
        double value = sorted[first + k];
        bands[k] =
            pass.part(0).run(() -> new ScoreBand(ranking.band().apply(value), samples.standard));
      }
      int[] found = pass.run(() -> count(bands.length, true, scores -> left(bands, scores)));
      System.arraycopy(found, 0, counts, first, bands.length);
    }
    return counts;
  }

  /** How many of some ascending values a run reaches. */
  private interface Reach {
    int of(double[] scores);
  }

  /** For each of the values, how many runs reach it. */
  private int[] count(int values, boolean anyThread, Reach reach) {
    AtomicIntegerArray stops = new AtomicIntegerArray(values + 1);
    Runs.Visitor tally = (k, scores) -> stops.incrementAndGet(reach.of(scores));
    samples.forEach(runs, k -> k, anyThread, tally);
    int[] counts = new int[values];
    for (int k = values - 1, sum = 0; k >= 0; k--) {
      sum += stops.get(k + 1);
      counts[k] = sum;
    }
    return counts;
  }

  /** How many of some nested bands, the narrowest first, the scores leave. */
  private static int left(ScoreBand[] bands, double[] scores) {
    return Prefix.length(bands.length, k -> bands[k].isLeftBy(scores));
  }

  static int countBelow(double[] sorted, double value) {
    return Prefix.length(sorted.length, k -> sorted[k] < value);
  }
}
