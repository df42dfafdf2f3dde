package org.noncross;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.noncross.distribution.Sample;
import org.noncross.distribution.Sample.Domain;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.statistic.Side;
import org.noncross.twosample.Contrast;
import org.noncross.twosample.Finding;
import org.noncross.twosample.PermutationLaw;
import org.noncross.twosample.QuantileBand;

/**
 * Exact permutation tests of whether two samples have one distribution, given their ties.
 *
 * <p>The statistic is "ks", with or without a {@link Statistic#weight(double) weight}, "hc" or
 * "mn". The default is two-sided, and {@link Alternative#GREATER} is x's eCDF above y's. The two
 * samples may hold up to 1e8 values together. Accuracy, errors and threads are as in {@link
 * Noncross}; a weight function is called only on the caller's thread.
 */
public final class TwoSample {
  private TwoSample() {}

  /** Tests two samples; NaN is an error unless it is to be omitted. */
  public static TwoSampleResult test(
      double[] x, double[] y, Statistic statistic, boolean omitMissing) {
    Contrast contrast = contrast(statistic);
    double[][] sorted = sorted(x, y, contrast, omitMissing);
    Finding observed = contrast.test(sorted[0], sorted[1]);
    return new TwoSampleResult(
        observed.statistic(),
        observed.pvalue().p(),
        observed.pvalue().logP(),
        observed.location(),
        sorted[0].length,
        sorted[1].length,
        alternative(statistic));
  }

  /**
   * Tests each set of x against the same set of y, or against the only one; x too may be one set. A
   * pair with an empty set gets NaN.
   */
  public static TestTable tests(Sets x, Sets y, Statistic statistic, boolean omitMissing) {
    return new TwoSampleSets(x, y, contrast(statistic), omitMissing).test(alternative(statistic));
  }

  /**
   * The probability of a statistic at least as extreme as each value, for n values of x and n2 of y
   * without ties; NaN for NaN. The arrays have equal lengths, or length 1.
   */
  public static double[] pvalue(double[] value, int[] n, int[] n2, Statistic statistic) {
    return vectorised("value", value, n, n2, statistic, (law, v) -> law.pvalue(v, false));
  }

  /** The natural logarithms of those p-values. */
  public static double[] logPvalue(double[] value, int[] n, int[] n2, Statistic statistic) {
    return vectorised("value", value, n, n2, statistic, (law, v) -> law.pvalue(v, true));
  }

  /**
   * The edge of the values whose p-value is at most alpha: just past the most extreme value that
   * the test must accept, by more than rounding.
   */
  public static double[] threshold(double[] alpha, int[] n, int[] n2, Statistic statistic) {
    Checks.levels(alpha);
    return vectorised("alpha", alpha, n, n2, statistic, PermutationLaw::threshold);
  }

  /** The band that inverts the test. */
  static QuantileBand band(
      double[] x, double[] y, double alpha, Statistic statistic, boolean omitMissing) {
    Checks.level(alpha);
    Contrast contrast = contrast(statistic);
    double[][] sorted = sorted(x, y, contrast, omitMissing);
    return contrast.band(sorted[0], sorted[1], alpha);
  }

  static Alternative alternative(Statistic statistic) {
    return Objects.requireNonNullElse(statistic.settings().alternative(), Alternative.TWO_SIDED);
  }

  /** The size of the pooled sample, which is checked; the argument is the second one. */
  static int pooledSize(String argument, int n, int m, int... position) {
    if ((long) n + m > Checks.MAX_N) {
      throw new BadInput(
          argument,
          "takes the two samples past the limit of " + Checks.MAX_N + " points",
          position);
    }
    return n + m;
  }

  private static Contrast contrast(Statistic statistic) {
    Settings settings = statistic.settings();
    List<Side> sides = alternative(statistic).sides();
    Contrast contrast =
        new Contrast(statistic.name(), sides, settings.weightPower(), settings.weightFunction());
    settings.refuseOneSampleOptions();
    return contrast;
  }

  private static double[][] sorted(double[] x, double[] y, Contrast contrast, boolean omit) {
    int n = Sample.count("x", x, Domain.NUMBERS, omit);
    int m = Sample.count("y", y, Domain.NUMBERS, omit);
    if (n == 0 || m == 0) {
      throw new BadInput(n == 0 ? "x" : "y", "must hold at least one value");
    }
    Heap.require((long) contrast.doublesPerPoint() * pooledSize("y", n, m) + x.length + y.length);
    return new double[][] {
      Sample.sorted(x, n, Domain.NUMBERS), Sample.sorted(y, m, Domain.NUMBERS)
    };
  }

  private static double[] vectorised(
      String argument,
      double[] x,
      int[] n,
      int[] n2,
      Statistic statistic,
      ToDoubleBiFunction<PermutationLaw, Double> item) {
    Contrast contrast = contrast(statistic);
    int count = x.length != 1 ? x.length : n.length != 1 ? n.length : n2.length;
    if (n.length != count && n.length != 1 || n2.length != count && n2.length != 1) {
      String lengths = x.length + ", " + n.length + " and " + n2.length;
      throw new BadInput(
          argument, "must have the length of n and n2, or length 1, but they have " + lengths);
    }
    // Without ties or a weight function, only the smaller sample takes memory.
    int[] sizes = new int[count];
    for (int i = 0; i < count; i++) {
      int first = Checks.sampleSize("n", Batch.at(n, i), Checks.position(i, n.length));
      int second = Checks.sampleSize("n2", Batch.at(n2, i), Checks.position(i, n2.length));
      int pooled = pooledSize("n2", first, second, Checks.position(i, n2.length));
      sizes[i] = contrast.callsUser() ? pooled : 2 * Math.min(first, second);
    }
    // NaN is returned as it came, since R's NA is one particular NaN.
    return new Batch(count, sizes)
        .map(
            contrast.doublesPerPoint(),
            0,
            !contrast.callsUser(),
            i ->
                Double.isNaN(Batch.at(x, i))
                    ? Batch.at(x, i)
                    : item.applyAsDouble(
                        contrast.law(Batch.at(n, i), Batch.at(n2, i)), Batch.at(x, i)));
  }
}
