package org.noncross.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.numeric.Unit;
import org.noncross.plot.Series.Point;

/** Order statistics against their expected places: the i-th of n is expected at i / (n + 1). */
public final class OrderPlot {
  private OrderPlot() {}

  /** On the scale of the data. The null is asked only for the quantiles that are drawn. */
  public static Series quantiles(Comparison sample) {
    int[] kept = Thinning.kept(sample, sample::value);
    double[] expected = sample.quantiles(at(kept, i -> expected(sample, i)));
    double[] observed = at(kept, sample::value);
    return series(
        sample, kept, expected, observed, sample.lowerLimits(kept), sample.upperLimits(kept));
  }

  /** On the scale of probabilities. */
  public static Series probabilities(Comparison sample) {
    return onScale(sample, Unit::p, i -> Unit.p(sample.cdf(i)));
  }

  /**
   * On the scale of -log10 p.
   *
   * @param given whether the data are on that scale, where they may be too large for a probability
   */
  public static Series logarithms(Comparison sample, boolean given) {
    return onScale(
        sample, OrderPlot::negLog10, i -> given ? sample.value(i) : negLog10(sample.cdf(i)));
  }

  /** On a scale that may rise or fall with the probability. */
  private static Series onScale(
      Comparison sample, DoubleUnaryOperator scale, IntToDoubleFunction height) {
    int[] kept = Thinning.kept(sample, height);
    double[] expected = at(kept, i -> scale.applyAsDouble(expected(sample, i)));
    double[] first = at(kept, i -> scale.applyAsDouble(sample.band().lower().at(i)));
    double[] last = at(kept, i -> scale.applyAsDouble(sample.band().upper().at(i)));
    boolean rises = scale.applyAsDouble(Unit.ZERO) < scale.applyAsDouble(Unit.ONE);
    return series(
        sample, kept, expected, at(kept, height), rises ? first : last, rises ? last : first);
  }

  private static double expected(Comparison sample, int i) {
    double places = sample.n() + 1.0;
    return Unit.fold((i + 1) / places, (sample.n() - i) / places);
  }

  private static double negLog10(double folded) {
    return Unit.nearOne(folded) ? -Math.log1p(folded) / Math.log(10) : -Math.log10(folded);
  }

  private static double[] at(int[] indices, IntToDoubleFunction coordinate) {
    return Arrays.stream(indices).mapToDouble(coordinate).toArray();
  }

  private static Series series(
      Comparison sample,
      int[] kept,
      double[] expected,
      double[] observed,
      double[] lower,
      double[] upper) {
    List<Point> points =
        IntStream.range(0, kept.length)
            .mapToObj(
                k -> {
                  int i = kept[k];
                  boolean outside = sample.isOutside(i);
                  return new Point(
                      i, sample.value(i), expected[k], observed[k], lower[k], upper[k], outside);
                })
            .toList();
    return new Series(points, sample.shareOutside());
  }
}
