package org.noncross.engine;

/** A problem whose answer is already known, from a formula that needs no sweep. */
public final class Solved extends Problem {
  /** No sample crosses. */
  public static final Problem NEVER = new Solved(Outcome.CERTAIN, Double.NaN, true);

  /** Almost every sample crosses. */
  public static final Problem ALWAYS = new Solved(Outcome.IMPOSSIBLE, Double.NaN, true);

  private final Outcome outcome;
  private final double logCrossing;
  private final boolean trivial;

  private Solved(Outcome outcome, double logCrossing, boolean trivial) {
    this.outcome = outcome.reconciled();
    this.logCrossing = logCrossing;
    this.trivial = trivial;
  }

  /** From a probability of staying that is not near 1. */
  public static Problem staying(double p) {
    return new Solved(new Outcome(p, 1 - p), Double.NaN, false);
  }

  /** From the logarithm of a probability of crossing that is not near 1. */
  public static Problem crossing(double logP) {
    double p = Math.exp(logP);
    return new Solved(new Outcome(1 - p, p), logP, false);
  }

  @Override
  Outcome trivial() {
    return trivial ? outcome : null;
  }

  @Override
  int checkpoints() {
    return 1;
  }

  @Override
  Outcome guess() {
    return outcome;
  }

  @Override
  Outcome solve(double tolerance) {
    return outcome;
  }

  @Override
  double logOfRareCrossing() {
    return logCrossing;
  }
}
