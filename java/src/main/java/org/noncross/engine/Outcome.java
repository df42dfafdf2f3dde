package org.noncross.engine;

/** The probabilities of staying within bounds and of crossing, each computed on its own. */
public record Outcome(double staying, double crossing) {
  /** Bounds that every sample satisfies. */
  static final Outcome CERTAIN = new Outcome(1, 0);

  /** Bounds that almost no sample satisfies. */
  static final Outcome IMPOSSIBLE = new Outcome(0, 1);

  /** The smaller probability has the smaller error, so the larger becomes its complement. */
  Outcome reconciled() {
    double smaller = Math.max(0, Math.min(staying, crossing));
    return staying < crossing
        ? new Outcome(smaller, 1 - smaller)
        : new Outcome(1 - smaller, smaller);
  }

  /** One of the two probabilities. */
  public double probability(boolean ofCrossing) {
    return ofCrossing ? crossing : staying;
  }
}
