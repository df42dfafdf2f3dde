package org.noncross.published;

import java.util.random.RandomGenerator;

/** Simulates paths against bounds, at a cost of O(n) each. */
public final class MonteCarlo {
  private final double[] lower;
  private final double[] upper;
  private final RandomGenerator random;
  private final int n;

  /** The first n + 1 arrivals of a Poisson process of rate 1. */
  private final double[] arrivals;

  /** Null leaves a side free; n is the length of the longer side. */
  public MonteCarlo(double[] lower, double[] upper, RandomGenerator random) {
    this.lower = lower == null ? new double[0] : lower;
    this.upper = upper == null ? new double[0] : upper;
    this.random = random;
    n = Math.max(this.lower.length, this.upper.length);
    arrivals = new double[n + 1];
  }

  /** Whether n new uniforms stay in bounds. They are the first n arrivals over the next. */
  public boolean sampleStays() {
    draw();
    return stays(arrivals[n]);
  }

  /**
   * Whether a new Poisson process of rate n on [0, 1] stays in bounds. As in crossprob_mc, it may
   * have no more arrivals than there are lower bounds, if there are any.
   */
  public boolean processStays() {
    draw();
    return (lower.length == 0 || arrivals[lower.length] > n) && stays(n);
  }

  private void draw() {
    double time = 0;
    for (int i = 0; i <= n; i++) {
      time += random.nextExponential();
      arrivals[i] = time;
    }
  }

  private boolean stays(double horizon) {
    for (int i = 0; i < n; i++) {
      if (i < lower.length && arrivals[i] < lower[i] * horizon
          || i < upper.length && arrivals[i] > upper[i] * horizon) {
        return false;
      }
    }
    return true;
  }
}
