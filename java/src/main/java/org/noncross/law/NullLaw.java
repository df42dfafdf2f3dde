package org.noncross.law;

/**
 * The distribution of a test statistic under the null hypothesis, for one sample size or one pair
 * of them. It may be exact, simulated, or over the permutations of two samples.
 */
public interface NullLaw {
  /** The probability of a statistic at least as extreme as the value, or its logarithm. */
  double pvalue(double value, boolean log);

  /** The critical value c: rejecting when the statistic reaches c has size at most alpha. */
  double threshold(double alpha);

  /** How many doubles a p-value or a threshold works in. */
  long memory();
}
