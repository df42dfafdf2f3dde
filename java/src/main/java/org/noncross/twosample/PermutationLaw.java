package org.noncross.twosample;

/** The law of a statistic over all relabellings of two samples, given their ties. */
public abstract sealed class PermutationLaw permits TermLaw, KuiperLaw {
  PermutationLaw() {}

  /** The probability of a statistic at least as extreme as the value, or its logarithm. */
  public abstract double pvalue(double value, boolean log);

  /** The least extreme value whose p-value is at most alpha. */
  public abstract double threshold(double alpha);

  /** The doubles that one p-value or threshold needs at most. */
  public abstract long memory();

  /** Tests the samples whose ties this law is conditional on. */
  abstract Finding observe(Pooled pooled);
}
