package org.noncross;

import java.util.List;

/**
 * The result of a test of two samples.
 *
 * @param pvalue 0 below about 1e-300, where the logarithm still holds
 * @param location the smallest value of either sample whose term is the statistic; the largest
 *     value if no term is more extreme than that one's
 * @param n the number of values of x that were used, and n2 of y
 * @param alternative the alternative in force, with the default resolved
 * @param warnings what makes the p-value doubtful, such as one value in two precisions
 */
public record TwoSampleResult(
    double statistic,
    double pvalue,
    double logPvalue,
    double location,
    int n,
    int n2,
    Alternative alternative,
    List<String> warnings) {
  /** A result with no warnings. */
  public TwoSampleResult(
      double statistic,
      double pvalue,
      double logPvalue,
      double location,
      int n,
      int n2,
      Alternative alternative) {
    this(statistic, pvalue, logPvalue, location, n, n2, alternative, List.of());
  }
}
