package org.noncross.law;

import org.noncross.engine.Chance;
import org.noncross.engine.Outcome;
import org.noncross.engine.Problem;
import org.noncross.statistic.Acceptance;

/** The samples whose statistic is at least as extreme as some value. */
public abstract class Tail {
  Tail() {}

  /** The complement of this event, as bounds on the uniforms U behind the data X = F^-1(U). */
  public abstract Acceptance acceptance();

  /**
   * The same bounds for data that the null need not have produced. Under a null with atoms they
   * differ where only data outside its support are rejected: such a bound is the smallest double.
   */
  public Acceptance limits() {
    return acceptance();
  }

  Problem problem() {
    return acceptance().problem();
  }

  /** Both probabilities, with relative accuracy in the one that is asked for. */
  Outcome outcome(boolean crossing) {
    return problem().outcome(crossing);
  }

  /** The p-value with its logarithm. */
  public Chance chance() {
    return problem().chance(true);
  }

  /** The p-value or its logarithm. */
  public double pvalue(boolean log) {
    return problem().probability(true, log);
  }

  /** The first value past the next jump of the p-value, if it is constant until there; else NaN. */
  double nextStep() {
    return Double.NaN;
  }

  /**
   * Whether the value ties, to rounding, with one that the statistic takes with positive
   * probability.
   */
  boolean isAmongTies() {
    return false;
  }
}
