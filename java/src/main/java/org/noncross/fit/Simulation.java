package org.noncross.fit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.noncross.numeric.Prefix;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;
import org.noncross.statistic.LazySample;

/**
 * The statistics of all runs, among which data are ranked. A run whose fit failed is as extreme as
 * any data. Values are those of a {@link Ranking}.
 *
 * <p>For an omnibus, the data and the runs are ranked together under each member, from the most
 * extreme. The <i>key</i> of a sample is its best rank, then the first member that gives it. No
 * sample is treated differently, so the place of the data's key is a valid p-value. Runs are ranked
 * once, without the data: that moves none of them past the data, if it comes after those with its
 * key.
 */
final class Simulation {
  /** About a millisecond of work, in the units of {@link Runs#cost}. */
  private static final int COST_OF_BATCH = 1 << 15;

  /** What any run costs beyond its points. */
  private static final int COST_OF_RUN = 32;

  private final int runs;
  private final int failed;

  /** For each member, the largest value that each run ties with, ascending. */
  private final double[][] reached;

  /** Ascending; null for a single statistic. */
  private final double[] keys;

  /**
   * The place of some data.
   *
   * @param member the first member under which the fewest runs reach the data
   * @param ofMember how many do
   * @param overall how many runs are at least as extreme as the data in all
   */
  record Place(int member, int ofMember, int overall) {}

  /** Simulates, as the whole of the current task. */
  Simulation(Runs samples, List<Ranking> members) {
    runs = samples.plan.runs();
    boolean isOmnibus = members.size() > 1;
    long held = (members.size() + (isOmnibus ? 2L : 0)) * runs;
    Heap.require(held + samples.memory());
    reached = new double[members.size()][runs];
    failed = simulate(samples, members, Heap.holds(held + samples.memory() * Parallel.threads()));
    keys = isOmnibus ? new double[runs] : null;
    for (int j = 0; j < reached.length; j++) {
      double[] sorted = reached[j];
      double[] values = isOmnibus ? sorted.clone() : sorted;
      Ranking member = members.get(j);
      Arrays.setAll(sorted, run -> member.reach(values[run]));
      Arrays.sort(sorted);
      for (int run = 0; isOmnibus && run < runs; run++) {
        double key = key(reaching(j, values[run]), j);
        keys[run] = j == 0 ? key : Math.min(keys[run], key);
      }
    }
    if (isOmnibus) {
      Arrays.sort(keys);
    }
  }

  /** Puts each run's values in {@link #reached}, and returns the number of failed fits. */
  private int simulate(Runs samples, List<Ranking> members, boolean hasRoom) {
    boolean callsUser =
        samples.callsUser() || members.stream().anyMatch(member -> member.statistic().callsUser());
    int perBatch = (int) Math.max(1, COST_OF_BATCH / (COST_OF_RUN + samples.cost()));
    AtomicInteger failures = new AtomicInteger();
    int batches = 1 + (runs - 1) / perBatch;
    Parallel.forEach(
        batches,
        hasRoom && !callsUser,
        item -> {
          int from = (int) ((long) runs * item / batches);
          int to = (int) (runs * (item + 1L) / batches);
          IntFunction<LazySample> batch = samples.batch(from, to);
          for (int run = from; run < to; run++) {
            LazySample sample = batch.apply(run);
            if (sample == null) {
              failures.incrementAndGet();
            }
            for (int j = 0; j < reached.length; j++) {
              reached[j][run] =
                  sample == null
                      ? Double.POSITIVE_INFINITY
                      : members.get(j).extreme(sample).value();
            }
          }
        });
    return failures.get();
  }

  /** How many runs could not be fitted. */
  int failed() {
    return failed;
  }

  /** How many doubles this holds. */
  long size() {
    return (long) runs * (reached.length + (keys == null ? 0 : 1));
  }

  /** Ranks data that have these values, one for each member. */
  Place place(double[] values) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      best = reaching(j, values[j]) < reaching(best, values[best]) ? j : best;
    }
    int count = reaching(best, values[best]);
    return new Place(best, count, keys == null ? count : countBelow(keys, key(1 + count, best)));
  }

  /**
   * A member's critical value. Fewer than this rank of the runs are as extreme as the data exactly
   * if the data exceed the critical value of some member.
   */
  double critical(int member, int rank) {
    int own = keys == null ? rank : (int) ((keys[rank - 1] - member) / reached.length);
    return own == 0 ? Double.POSITIVE_INFINITY : reached[member][runs - own];
  }

  private int reaching(int member, double value) {
    return runs - countBelow(reached[member], value);
  }

  private double key(double rank, int member) {
    return rank * reached.length + member;
  }

  private static int countBelow(double[] sorted, double value) {
    return Prefix.length(sorted.length, k -> sorted[k] < value);
  }
}
