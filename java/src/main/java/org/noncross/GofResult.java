package org.noncross;

import java.util.List;

/**
 * The result of a goodness-of-fit test.
 *
 * @param location the observation whose term is the statistic; NaN if there is no term
 * @param n the number of observations that were used
 * @param alternative the alternative in force, with defaults resolved
 * @param warnings what makes the p-value doubtful, such as ties under a continuous null
 */
public record GofResult(
    double statistic,
    double pvalue,
    double location,
    int n,
    Alternative alternative,
    List<String> warnings) {}
