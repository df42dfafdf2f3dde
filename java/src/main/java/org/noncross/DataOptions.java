package org.noncross;

import org.noncross.distribution.Grid;
import org.noncross.inference.Reading;
import org.noncross.runtime.Checks;

/** How to read data. Instances are immutable: {@code DataOptions.DEFAULT.total(1_000_000)}. */
public final class DataOptions {
  /** Every value is there, as it is. */
  public static final DataOptions DEFAULT = new DataOptions(new Reading(false, 0, false, 0));

  final Reading reading;

  private DataOptions(Reading reading) {
    this.reading = reading;
  }

  /** Whether NaN is left out; otherwise it is an error. */
  public DataOptions omitMissing(boolean value) {
    return new DataOptions(
        new Reading(value, reading.total(), reading.neglog10(), reading.resolution()));
  }

  /**
   * The data are the smallest of this many values. The absent terms are left out of the statistic
   * but not of its law, so a p-value is valid, and exact if k1 is at most the number given.
   */
  public DataOptions total(int value) {
    int total = Checks.sampleSize("total", value);
    return new DataOptions(
        new Reading(reading.omitMissing(), total, reading.neglog10(), reading.resolution()));
  }

  /** Whether the data are minus the decimal logarithms of p-values. */
  public DataOptions neglog10(boolean value) {
    return new DataOptions(
        new Reading(reading.omitMissing(), reading.total(), value, reading.resolution()));
  }

  /**
   * The data were rounded to steps of h: each stands for the interval from {@code x - h/2} to
   * {@code x + h/2}, and the null becomes the discrete one on those intervals. The data must differ
   * by whole multiples of h, to a thousandth of h; to data that were cut down, add h/2 first. Two
   * samples are instead both rounded to the nearest multiple of h before they are compared.
   */
  public DataOptions resolution(double h) {
    double step = Grid.ofMultiples(h).step();
    return new DataOptions(
        new Reading(reading.omitMissing(), reading.total(), reading.neglog10(), step));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DataOptions options && reading.equals(options.reading);
  }

  @Override
  public int hashCode() {
    return reading.hashCode();
  }

  @Override
  public String toString() {
    return reading.toString().replace("Reading", "DataOptions");
  }
}
