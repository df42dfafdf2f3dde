package org.noncross;

import java.util.List;

/**
 * The parameters that were estimated from the data, and the simulation that allowed for it.
 *
 * @param names "mean" and "sd", "meanlog" and "sdlog", or "mean"
 * @param standardError that of the simulated p-value, or of a band's level
 */
public record Fit(List<String> names, double[] estimates, int runs, double standardError) {
  /** The number of simulated samples when none is named. */
  public static final int DEFAULT_RUNS = 9999;
}
