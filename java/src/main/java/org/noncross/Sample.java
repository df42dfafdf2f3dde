package org.noncross;

import java.util.Objects;
import org.noncross.inference.Samples;

/**
 * Data value by value, or as a frequency table. The arrays are not copied, and must not change
 * during a call.
 */
public final class Sample {
  final double[] values;

  /** Null if each value occurs once. */
  final double[] counts;

  private Sample(double[] values, double[] counts) {
    this.values = values;
    this.counts = counts;
  }

  /** Each value once. */
  public static Sample of(double... values) {
    return new Sample(values, null);
  }

  /**
   * Each value as often as its count, which is a whole number of 0 or more. Values may repeat and
   * come in any order, and every result is that of the repeated data. The counts may add up to 2e9
   * for two samples, a discrete null or a {@link DataOptions#resolution resolution}, and else to
   * 1e8.
   */
  public static Sample counted(double[] values, double[] counts) {
    return new Sample(values, Objects.requireNonNull(counts, "counts"));
  }

  Samples alone() {
    return Samples.lone(values, counts);
  }
}
