package org.noncross;

import java.util.List;
import org.noncross.inference.Samples;

/** Many samples, which may differ in size. The values may not be copied, and must not change. */
public final class Sets {
  final Samples samples;

  private Sets(Samples samples) {
    this.samples = samples;
  }

  /** One set for each array. */
  public static Sets of(double[]... sets) {
    return new Sets(Samples.of(sets));
  }

  /** Consecutive parts of one array, with these sizes. */
  public static Sets of(double[] values, int[] sizes) {
    return new Sets(Samples.of(values, sizes));
  }

  /** Set k, for {@code 0 <= k < count}, holds each {@code values[i]} with {@code group[i] == k}. */
  public static Sets by(double[] values, int[] group, int count) {
    return by(Sample.of(values), group, count);
  }

  /** As {@link #by(double[], int[], int)}, for data that may be a frequency table. */
  public static Sets by(Sample data, int[] group, int count) {
    return new Sets(Samples.by(data.values, data.counts, group, count));
  }

  /**
   * With a name for each set, which errors and warnings use in place of its index, and by which
   * {@link TwoSample#tests} pairs sets.
   */
  public Sets named(List<String> names) {
    return new Sets(samples.named(names));
  }
}
