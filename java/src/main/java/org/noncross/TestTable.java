package org.noncross;

import java.util.List;
import org.noncross.inference.Results;
import org.noncross.runtime.Records;

/**
 * The results of many tests, as columns with a row for each set. The columns are the components of
 * {@link GofResult}, and a set with no values has NaN in them.
 *
 * @param n2 the sizes of the second samples; null for tests of one sample
 * @param member which member of an omnibus gave each statistic; null for any other statistic
 * @param alternative the alternative in force, with defaults resolved
 * @param warnings each kind once, with the sets that it concerns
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
    List<String> warnings) {

  static TestTable of(Results results) {
    return new TestTable(
        results.statistic(),
        results.pvalue(),
        results.logPvalue(),
        results.location(),
        results.n(),
        results.n2(),
        results.member(),
        Alternative.of(results.sides()),
        results.warnings());
  }

  @Override
  public boolean equals(Object other) {
    return Records.equal(this, other);
  }

  @Override
  public int hashCode() {
    return Records.hash(this);
  }

  @Override
  public String toString() {
    return Records.show(this);
  }
}
