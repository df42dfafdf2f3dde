package org.noncross.law;

import org.noncross.runtime.Checks;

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

  /** The largest sample size that this kind of law takes in a p-value, a threshold or a test. */
  default int largestN() {
    return Checks.MAX_N;
  }
}
