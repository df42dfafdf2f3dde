package org.noncross.fit;

import java.util.Arrays;
import java.util.List;
import org.noncross.numeric.Sort;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Task;

/**
 * The law of the smallest of several simulated p-values, from the runs that gave them.
 *
 * <p>The data and the runs are ranked together under each member, from the most extreme. The
 * <i>key</i> of a sample is its best rank, then the first member that gives it. No sample is
 * treated differently, so the place of the data's key is a valid p-value. Runs are ranked once,
 * without the data: that moves none of them past the data, if it comes after those with its key.
 */
public final class SimulatedOmnibus {
  private final List<Simulation> members;
  private final Simulation first;

  /** For each member, the largest value that each run reaches, ascending. */
  private final double[][] reached;

  /** Ascending. */
  private final double[] keys;

  /** The smallest p-value, the first member that has it, and the p-value of the whole. */
  public record Result(double smallest, int member, double pvalue) {}

  /** Simulates members that have one family, size, seed and number of runs. */
  public SimulatedOmnibus(List<Simulation> members) {
    this.members = members;
    first = members.get(0);
    Heap.require((members.size() + 3L) * first.runs);
    reached = new double[members.size()][];
    keys = new double[first.runs];
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    for (int j = 0; j < reached.length; j++) {
      double[] values = Task.current().part(1.0 / reached.length).run(members.get(j)::values);
      reached[j] = Arrays.stream(values).map(value -> value + Ranking.rounding(value)).toArray();
      Sort.sort(reached[j]);
      for (int run = 0; run < keys.length; run++) {
        keys[run] = Math.min(keys[run], key(reaching(j, values[run]), j));
      }
    }
    Sort.sort(keys);
  }

  /** Tests data that have these values, one for each member. */
  public Result test(double[] values) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      best = reaching(j, values[j]) < reaching(best, values[best]) ? j : best;
    }
    int count = reaching(best, values[best]);
    int before = Simulation.countBelow(keys, key(1 + count, best));
    return new Result(first.pvalue(count), best, first.pvalue(before));
  }

  /** One for each member: data leave one of their bands exactly if their p is at most alpha. */
  public double[] thresholds(double alpha) {
    double last = keys[first.rank(alpha) - 1];
    double[] thresholds = new double[members.size()];
    for (int j = 0; j < thresholds.length; j++) {
      int rank = (int) ((last - j) / members.size());
      thresholds[j] = rank == 0 ? Double.POSITIVE_INFINITY : members.get(j).edge(rank);
    }
    return thresholds;
  }

  private int reaching(int member, double value) {
    return keys.length - Simulation.countBelow(reached[member], value);
  }

  private double key(double rank, int member) {
    return rank * members.size() + member;
  }
}
