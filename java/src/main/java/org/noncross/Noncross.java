package org.noncross;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.noncross.inference.Arrivals;
import org.noncross.inference.Bands;
import org.noncross.inference.Crossings;
import org.noncross.inference.Curves;
import org.noncross.inference.Laws;
import org.noncross.inference.NullModel;
import org.noncross.inference.OneSampleTests;
import org.noncross.inference.Power;
import org.noncross.inference.Results;
import org.noncross.inference.Samples;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Parallel;

/**
 * Exact boundary-crossing probabilities for the order statistics {@code U_(1) <= ... <= U_(n)} of n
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

  /** The statistic of a test, p-value, threshold or power when they name none. */
  public static final String DEFAULT_TEST_STATISTIC = "ks";

  /**
   * The statistic of a band or plot when they name none: its band follows the spread of each point.
   */
  public static final String DEFAULT_BAND_STATISTIC = "mn";

  private Noncross() {}

  /** {@code P(lower[i] <= U_(i+1) <= upper[i] for all i)}; null leaves a side free. */
  public static double ncprob(double[] lower, double[] upper) {
    return ncprob(lower, upper, Quantity.NON_CROSSING, Method.AUTO);
  }

  /**
   * The probability of {@link #ncprob(double[], double[])}, its complement or a logarithm. Bounds
   * need not be monotone or in [0, 1].
   */
  public static double ncprob(double[] lower, double[] upper, Quantity quantity, Method method) {
    return new Crossings(method.toString(), quantity.crossing(), quantity.log()).of(lower, upper);
  }

  /** {@link #ncprob(double[], double[], Quantity, Method)} for each row, on all threads. */
  public static double[] ncprobRows(
      double[][] lower, double[][] upper, Quantity quantity, Method method) {
    return new Crossings(method.toString(), quantity.crossing(), quantity.log())
        .ofRows(lower, upper);
  }

  /**
   * {@code P(T >= value)} for the statistic T of n points under a continuous null, or {@code P(T <=
   * value)} for "mn" and an omnibus, whose small values are extreme. NaN gives NaN.
   */
  public static double pvalue(double value, int n, Statistic statistic) {
    return pvalue(new double[] {value}, new int[] {n}, statistic)[0];
  }

  /**
   * {@link #pvalue(double, int, Statistic)} for many values. The arrays have equal lengths, or
   * length 1.
   */
  public static double[] pvalue(double[] value, int[] n, Statistic statistic) {
    return pvalue(value, n, statistic, null);
  }

  /**
   * Many p-values under a null with atoms or correlation.
   *
   * @param dist null stands for any continuous distribution
   */
  public static double[] pvalue(double[] value, int[] n, Statistic statistic, Distribution dist) {
    return laws(n, statistic, dist).pvalues(value, false);
  }

  /** The natural logarithms of many p-values, also where those underflow. */
  public static double[] logPvalue(double[] value, int[] n, Statistic statistic) {
    return logPvalue(value, n, statistic, null);
  }

  /** The natural logarithms of many p-values under a null with atoms or correlation. */
  public static double[] logPvalue(
      double[] value, int[] n, Statistic statistic, Distribution dist) {
    return laws(n, statistic, dist).pvalues(value, true);
  }

  /**
   * The critical value c with {@code pvalue(c) = alpha} to 1e-9 relative, for {@code 1e-300 <=
   * alpha < 1}. Where the p-value jumps over alpha, the least extreme double with {@code pvalue(c)
   * < alpha}.
   */
  public static double threshold(double alpha, int n, Statistic statistic) {
    return threshold(new double[] {alpha}, new int[] {n}, statistic)[0];
  }

  /** Many thresholds. The arrays have equal lengths, or length 1. */
  public static double[] threshold(double[] alpha, int[] n, Statistic statistic) {
    return threshold(alpha, n, statistic, null);
  }

  /**
   * Many thresholds under a null with atoms or correlation. With atoms, {@code pvalue(c) <= alpha}.
   */
  public static double[] threshold(
      double[] alpha, int[] n, Statistic statistic, Distribution dist) {
    return laws(n, statistic, dist).thresholds(alpha);
  }

  private static Laws laws(int[] n, Statistic statistic, Distribution dist) {
    return Laws.of(n, Distribution.model(dist, "dist"), statistic.spec);
  }

  /**
   * The simultaneous band with {@code P(lower[i] <= U_(i+1) <= upper[i] for all i) = 1 - alpha}.
   */
  public static Band band(int n, double alpha, Statistic statistic) {
    return band(n, alpha, statistic, null);
  }

  /**
   * The band on the scale of a distribution, or for null the uniform. With atoms, a sample leaves
   * it with probability at most alpha.
   */
  public static Band band(int n, double alpha, Statistic statistic, Distribution dist) {
    Bands.OfOrder band = Bands.ofOrder(n, alpha, Distribution.model(dist, "dist"), statistic.spec);
    return new Band(
        band.lower(),
        band.upper(),
        band.threshold(),
        Alternative.of(band.sides()),
        band.size(),
        band.warnings());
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

  /** Tests data in which NaN is left out if omitMissing, and is an error otherwise. */
  public static GofResult gofTest(
      double[] x, Distribution dist, Statistic statistic, boolean omitMissing) {
    return gofTest(x, dist, statistic, DataOptions.DEFAULT.omitMissing(omitMissing));
  }

  /** Tests data that may be incomplete, rounded, or logarithms of p-values. */
  public static GofResult gofTest(
      double[] x, Distribution dist, Statistic statistic, DataOptions options) {
    return gofTest(Sample.of(x), dist, statistic, options);
  }

  /** Tests data that may be a frequency table. */
  public static GofResult gofTest(
      Sample x, Distribution dist, Statistic statistic, DataOptions options) {
    Results one = test(x.alone(), dist, statistic, options);
    return new GofResult(
        one.statistic()[0],
        one.pvalue()[0],
        one.location()[0],
        one.n()[0],
        Alternative.of(one.sides()),
        one.warnings(),
        one.logPvalue()[0],
        one.member() == null ? null : one.member()[0],
        one.estimates() == null ? null : Fit.of(one.estimates()[0], one.pvalue()[0]));
  }

  /**
   * The test of each set, on all threads and with few calls of the null's functions.
   *
   * @throws InvalidSetException if one set cannot be tested
   */
  public static TestTable gofTests(
      Sets sets, Distribution dist, Statistic statistic, DataOptions options) {
    return TestTable.of(
        InvalidSetException.around(() -> test(sets.samples, dist, statistic, options)));
  }

  private static Results test(
      Samples sets, Distribution dist, Statistic statistic, DataOptions options) {
    return OneSampleTests.of(
        sets, Distribution.model(dist, "dist"), statistic.spec, options.reading);
  }

  /**
   * For each n, the probability that the level-alpha test rejects data from the truth.
   *
   * @param dist the null; null for the uniform
   */
  public static double[] gofPower(
      int[] n, Distribution truth, Distribution dist, double alpha, Statistic statistic) {
    NullModel model = Distribution.model(dist, "dist");
    NullModel actual = Distribution.model(Objects.requireNonNull(truth, "truth"), "truth");
    return Power.of(n, actual, model, alpha, statistic.spec);
  }

  /** A band that holds the whole cdf behind the data with probability at least 1 - alpha. */
  public static EcdfBand ecdfBand(double[] x, double alpha, Statistic statistic) {
    return ecdfBand(x, alpha, statistic, false);
  }

  /** The band for data in which NaN is left out if omitMissing, and is an error otherwise. */
  public static EcdfBand ecdfBand(
      double[] x, double alpha, Statistic statistic, boolean omitMissing) {
    return ecdfBand(Sample.of(x), alpha, statistic, DataOptions.DEFAULT.omitMissing(omitMissing));
  }

  /** The band for data that may be a frequency table. Of the options, it takes omitMissing. */
  public static EcdfBand ecdfBand(
      Sample x, double alpha, Statistic statistic, DataOptions options) {
    Bands.OfCdf band = Bands.ofCdf(x.alone(), options.reading, alpha, statistic.spec);
    return new EcdfBand(
        band.x(),
        band.ecdf(),
        band.lower(),
        band.upper(),
        band.upperStart(),
        band.source().threshold(),
        Alternative.of(band.source().sides()),
        band.n());
  }

  /**
   * The bounds for {@code below(t) <= F_n(t) <= above(t)} on [0, 1]. The curves are vectorised and
   * non-decreasing; null leaves a side free.
   */
  public static OrderBounds boundsFromCurves(
      int n, UnaryOperator<double[]> below, UnaryOperator<double[]> above) {
    double[][] bounds = Curves.toBounds(n, below, above);
    return new OrderBounds(bounds[0], bounds[1]);
  }

  /**
   * For a Poisson process watched on [0, horizon], the probability that the arrival times have
   * {@code lower[i] <= T_(i+1) <= upper[i]} for all i. The lengths may differ; later arrivals are
   * free, as is an upper[i] past the horizon.
   */
  public static double poissonNcprob(
      double[] lower, double[] upper, double rate, double horizon, Quantity quantity) {
    return new Arrivals(lower, upper, horizon, quantity.crossing(), quantity.log())
        .probability(rate);
  }

  /** The same probability for a process with a vectorised cumulative intensity function. */
  public static double poissonNcprob(
      double[] lower,
      double[] upper,
      UnaryOperator<double[]> cumulativeIntensity,
      double horizon,
      Quantity quantity) {
    return new Arrivals(lower, upper, horizon, quantity.crossing(), quantity.log())
        .probability(cumulativeIntensity);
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
