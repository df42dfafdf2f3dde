package org.noncross;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Parallel;

/**
 * Exact boundary-crossing probabilities for the order statistics U_(1) <= ... <= U_(n) of n
 * uniforms, and the tests and bands that follow from them.
 *
 * <p>Every probability of 1e-300 or more is right to 1e-10 relative for n up to 1e6, and the
 * logarithm of a p-value has no floor; {@link Distribution#correlated} and {@link
 * Distribution#fitted} say how they differ. Bad input throws {@link IllegalArgumentException}, with
 * positions counted from 0; so does a logarithm that is not available, and work that the heap
 * cannot hold. Inputs are never modified. All methods are safe to call from several threads, and
 * throw {@link java.util.concurrent.CancellationException} when their thread is interrupted.
 */
public final class Noncross {
  /** The level of a band or a power calculation when R, Python or the command line name none. */
  public static final double DEFAULT_ALPHA = 0.05;

  private Noncross() {}

  /** P(lower[i] <= U_(i+1) <= upper[i] for all i); null leaves a side free. */
  public static double ncprob(double[] lower, double[] upper) {
    return ncprob(lower, upper, Quantity.NON_CROSSING, Method.AUTO);
  }

  /** That probability, its complement or a logarithm. Bounds need not be monotone or in [0, 1]. */
  public static double ncprob(double[] lower, double[] upper, Quantity quantity, Method method) {
    return Crossings.ncprob(lower, upper, quantity, method);
  }

  /** One problem for each row. */
  public static double[] ncprobRows(
      double[][] lower, double[][] upper, Quantity quantity, Method method) {
    return Crossings.ncprob(lower, upper, quantity, method);
  }

  /** The null probability of a statistic at least as extreme as the value; NaN for NaN. */
  public static double pvalue(double value, int n, Statistic statistic) {
    return pvalue(new double[] {value}, new int[] {n}, statistic)[0];
  }

  /** Many p-values. The arrays have equal lengths, or length 1. */
  public static double[] pvalue(double[] value, int[] n, Statistic statistic) {
    return pvalue(value, n, statistic, null);
  }

  /**
   * Many p-values under a null with atoms or correlation; null, or any continuous one, for none.
   */
  public static double[] pvalue(double[] value, int[] n, Statistic statistic, Distribution dist) {
    return NullDistribution.pvalue(value, n, statistic, dist, false);
  }

  /** The natural logarithms of many p-values. */
  public static double[] logPvalue(double[] value, int[] n, Statistic statistic) {
    return logPvalue(value, n, statistic, null);
  }

  /** As above, under a null with atoms or correlation. */
  public static double[] logPvalue(
      double[] value, int[] n, Statistic statistic, Distribution dist) {
    return NullDistribution.pvalue(value, n, statistic, dist, true);
  }

  /**
   * The value whose p-value is alpha to 1e-9 relative, for 1e-300 <= alpha < 1. Where an atom skips
   * alpha, the least extreme double whose p-value is below it.
   */
  public static double threshold(double alpha, int n, Statistic statistic) {
    return threshold(new double[] {alpha}, new int[] {n}, statistic)[0];
  }

  /** Many thresholds. The arrays have equal lengths, or length 1. */
  public static double[] threshold(double[] alpha, int[] n, Statistic statistic) {
    return threshold(alpha, n, statistic, null);
  }

  /** As above, under a null with atoms or correlation. With atoms the level is at most alpha. */
  public static double[] threshold(
      double[] alpha, int[] n, Statistic statistic, Distribution dist) {
    return NullDistribution.threshold(alpha, n, statistic, dist);
  }

  /** The simultaneous band that n uniform order statistics leave with probability alpha. */
  public static Band band(int n, double alpha, Statistic statistic) {
    return band(n, alpha, statistic, null);
  }

  /** The band on the scale of a distribution; null for the uniform. */
  public static Band band(int n, double alpha, Statistic statistic, Distribution dist) {
    return NullDistribution.band(n, alpha, statistic, dist);
  }

  /**
   * Tests data against a null. Parameters that were estimated from the same data make the test
   * invalid: see {@link Distribution#fitted}.
   *
   * @param dist null if x holds p-values
   */
  public static GofResult gofTest(double[] x, Distribution dist, Statistic statistic) {
    return gofTest(x, dist, statistic, false);
  }

  /** As above; NaN is left out of x if omitMissing, and an error otherwise. */
  public static GofResult gofTest(
      double[] x, Distribution dist, Statistic statistic, boolean omitMissing) {
    return gofTest(x, dist, statistic, DataOptions.DEFAULT.omitMissing(omitMissing));
  }

  /** As above, for data that may be incomplete, or logarithms. */
  public static GofResult gofTest(
      double[] x, Distribution dist, Statistic statistic, DataOptions options) {
    return OneSample.test(x, dist, statistic, options);
  }

  /** The test of each set, on all threads and with few calls of the null's functions. */
  public static TestTable gofTests(
      Sets sets, Distribution dist, Statistic statistic, DataOptions options) {
    return new ManySamples(sets, dist, statistic, options).test();
  }

  /**
   * For each n, the probability that the level-alpha test rejects data from the truth.
   *
   * @param dist the null; null for the uniform
   */
  public static double[] gofPower(
      int[] n, Distribution truth, Distribution dist, double alpha, Statistic statistic) {
    return Inference.power(n, truth, dist, alpha, statistic);
  }

  /** A confidence band of level 1 - alpha for the cdf behind the data. */
  public static EcdfBand ecdfBand(double[] x, double alpha, Statistic statistic) {
    return ecdfBand(x, alpha, statistic, false);
  }

  /** As above; NaN is left out of x if omitMissing, and an error otherwise. */
  public static EcdfBand ecdfBand(
      double[] x, double alpha, Statistic statistic, boolean omitMissing) {
    return Inference.ecdfBand(x, alpha, statistic, omitMissing);
  }

  /**
   * The bounds for below(t) <= F_n(t) <= above(t) on [0, 1]. The curves are vectorised and
   * non-decreasing; null leaves a side free.
   */
  public static OrderBounds boundsFromCurves(
      int n, UnaryOperator<double[]> below, UnaryOperator<double[]> above) {
    return Curves.toBounds(n, below, above);
  }

  /**
   * For a Poisson process watched on [0, horizon], the probability that arrival i + 1 comes no
   * earlier than lower[i] and no later than upper[i]. The lengths may differ; later arrivals are
   * free, as is an upper[i] past the horizon.
   */
  public static double poissonNcprob(
      double[] lower, double[] upper, double rate, double horizon, Quantity quantity) {
    return Arrivals.probability(lower, upper, rate, horizon, quantity);
  }

  /** As above, for a vectorised cumulative intensity function. */
  public static double poissonNcprob(
      double[] lower,
      double[] upper,
      UnaryOperator<double[]> cumulativeIntensity,
      double horizon,
      Quantity quantity) {
    return Arrivals.probability(lower, upper, cumulativeIntensity, horizon, quantity);
  }

  /** The most threads that one call uses; at first, the number of processors. */
  public static int threads() {
    return Parallel.threads();
  }

  /** Sets {@link #threads}. No result depends on it. */
  public static void setThreads(int threads) {
    Parallel.setThreads(Checks.positiveWhole("threads", threads));
  }

  /** The version of this library. */
  public static String version() {
    try (InputStream text = Noncross.class.getResourceAsStream("version.txt")) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
