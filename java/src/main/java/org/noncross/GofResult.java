package org.noncross;

import java.util.List;

/**
 * The result of a goodness-of-fit test.
 *
 * @param location the observation whose term is the statistic; NaN if there is no term
 * @param n the sample size: the number of observations that were used, or the total
 * @param alternative the alternative in force, with defaults resolved
 * @param warnings what makes the p-value doubtful, such as ties under a continuous null
 * @param logPvalue right even where the p-value underflows; with correlation it is NaN there
 * @param member which member of an omnibus gave the statistic; else null
 * @param fit null unless parameters were estimated, and the p-value simulated
 */
public record GofResult(
    double statistic,
    double pvalue,
    double location,
    int n,
    Alternative alternative,
    List<String> warnings,
    double logPvalue,
    String member,
    Fit fit) {
  /** The result of a single statistic against a given null. */
  public GofResult(
      double statistic,
      double pvalue,
      double location,
      int n,
      Alternative alternative,
      List<String> warnings) {
    this(statistic, pvalue, location, n, alternative, warnings, Math.log(pvalue), null, null);
  }
}
