package org.noncross;

import java.util.List;
import org.noncross.family.Spelling;
import org.noncross.inference.NullModel.Estimates;
import org.noncross.runtime.Records;

/**
 * The parameters that were estimated from the data, and the simulation that allowed for it.
 *
 * @param names R's names for the parameters that were estimated, but "mean" for the exponential
 *     family; empty, like the estimates, for a user's estimator
 * @param standardError that of the simulated p-value, or of a band's level
 * @param bootstrap whether the law of the statistic depends on the estimates, so that the
 *     simulation is a parametric bootstrap, whose level is approximate
 */
public record Fit(
    List<String> names, double[] estimates, int runs, double standardError, boolean bootstrap) {
  /** The number of simulated samples when none is named. */
  public static final int DEFAULT_RUNS = 9999;

  /** A fit whose law depends on n alone. */
  public Fit(List<String> names, double[] estimates, int runs, double standardError) {
    this(names, estimates, runs, standardError, false);
  }

  /** The estimates beside a simulated probability; null if there are none. */
  static Fit of(Estimates fit, double probability) {
    if (fit == null) {
      return null;
    }
    double error = Math.sqrt(probability * (1 - probability) / fit.runs());
    if (fit.estimate() == null) {
      return new Fit(List.of(), new double[0], fit.runs(), error, fit.bootstrap());
    }
    double[] values =
        fit.estimate().named(Spelling.R).values().stream().mapToDouble(x -> x).toArray();
    return new Fit(fit.estimate(), values, fit.runs(), error, fit.bootstrap());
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
