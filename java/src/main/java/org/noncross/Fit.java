package org.noncross;

import java.util.List;
import org.noncross.inference.NullModel.Estimates;
import org.noncross.runtime.Records;

/**
 * The parameters that were estimated from the data, and the simulation that allowed for it.
 *
 * @param names "mean" and "sd", "meanlog" and "sdlog", or "mean"
 * @param standardError that of the simulated p-value, or of a band's level
 */
public record Fit(List<String> names, double[] estimates, int runs, double standardError) {
  /** The number of simulated samples when none is named. */
  public static final int DEFAULT_RUNS = 9999;

  /** The estimates beside a simulated probability; null if there are none. */
  static Fit of(Estimates estimates, double probability) {
    if (estimates == null) {
      return null;
    }
    double error = Math.sqrt(probability * (1 - probability) / estimates.runs());
    return new Fit(estimates.names(), estimates.values(), estimates.runs(), error);
  }

  @Override
  public boolean equals(Object other) {
    return Records.equal(this, other);
  }

  @Override
  public int hashCode() {
    return Records.hash(this);
  }

  @Override
  public String toString() {
    return Records.show(this);
  }
}
