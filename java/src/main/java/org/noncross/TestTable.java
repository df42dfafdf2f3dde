package org.noncross;

import java.util.List;

/**
 * The results of many tests, as columns with a row for each set. A set with no values has NaN.
 *
 * @param n2 the sizes of the second samples; null for tests of one sample
 * @param member which member of an omnibus gave each statistic; null for any other statistic
 * @param alternative the alternative in force, with defaults resolved
 * @param warnings each kind once, with the number of sets that it concerns
 */
public record TestTable(
    double[] statistic,
    double[] pvalue,
    double[] logPvalue,
    double[] location,
    int[] n,
    int[] n2,
    String[] member,
    Alternative alternative,
    List<String> warnings) {}
