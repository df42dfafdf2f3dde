package org.noncross;

import org.noncross.inference.Laws;
import org.noncross.inference.Results;
import org.noncross.inference.TwoSampleTests;

/**
 * Exact permutation tests of whether two samples have one distribution, given their ties.
 *
 * <p>The statistic is "ks", with or without a {@link Statistic#weight(double) weight}, "hc", "mn"
 * or "kuiper". The default is two-sided, and {@link Alternative#GREATER} is x's eCDF above y's. The
 * two samples may hold up to 1e8 values together, or as frequency tables 2e9. Accuracy, errors and
 * threads are as in {@link Noncross}; a weight function is called only on the caller's thread.
 */
public final class TwoSample {
  private TwoSample() {}

  /**
   * Tests two samples. The p-value is the share of all relabellings of the pooled data whose
   * statistic is at least as extreme. NaN is an error unless it is to be omitted.
   */
  public static TwoSampleResult test(
      double[] x, double[] y, Statistic statistic, boolean omitMissing) {
    return test(
        Sample.of(x), Sample.of(y), statistic, DataOptions.DEFAULT.omitMissing(omitMissing));
  }

  /**
   * Tests two samples that may be frequency tables. Of the options, it takes omitMissing and
   * resolution.
   */
  public static TwoSampleResult test(Sample x, Sample y, Statistic statistic, DataOptions options) {
    Results one = TwoSampleTests.of(x.alone(), y.alone(), statistic.spec, options.reading);
    return new TwoSampleResult(
        one.statistic()[0],
        one.pvalue()[0],
        one.logPvalue()[0],
        one.location()[0],
        one.n()[0],
        one.n2()[0],
        Alternative.of(one.sides()),
        one.warnings());
  }

  /**
   * Tests each set of x against the set of y with the same {@link Sets#named name}, or else in the
   * same place. If either holds one set, that is compared with every set of the other. A pair with
   * an empty set gets NaN.
   *
   * @throws InvalidSetException if one pair cannot be tested
   */
  public static TestTable tests(Sets x, Sets y, Statistic statistic, boolean omitMissing) {
    return tests(x, y, statistic, DataOptions.DEFAULT.omitMissing(omitMissing));
  }

  /**
   * As {@link #tests(Sets, Sets, Statistic, boolean)}, with the options omitMissing and resolution.
   */
  public static TestTable tests(Sets x, Sets y, Statistic statistic, DataOptions options) {
    return TestTable.of(
        InvalidSetException.around(
            () -> TwoSampleTests.of(x.samples, y.samples, statistic.spec, options.reading)));
  }

  /**
   * {@code P(T >= value)}, or {@code P(T <= value)} for "mn", for n values of x and n2 of y without
   * ties; NaN for NaN. The arrays have equal lengths, or length 1.
   */
  public static double[] pvalue(double[] value, int[] n, int[] n2, Statistic statistic) {
    return Laws.of(n, n2, statistic.spec).pvalues(value, false);
  }

  /** The natural logarithm of each {@link #pvalue}, also where that underflows. */
  public static double[] logPvalue(double[] value, int[] n, int[] n2, Statistic statistic) {
    return Laws.of(n, n2, statistic.spec).pvalues(value, true);
  }

  /**
   * The critical value c: rejecting when {@code T >= c}, or {@code T <= c} for "mn", has size at
   * most alpha. It lies past the most extreme value that the test accepts by more than rounding.
   */
  public static double[] threshold(double[] alpha, int[] n, int[] n2, Statistic statistic) {
    return Laws.of(n, n2, statistic.spec).thresholds(alpha);
  }
}
