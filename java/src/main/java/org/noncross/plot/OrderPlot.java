package org.noncross.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.numeric.Unit;

/** Order statistics against their expected places: the i-th of n is expected at i / (n + 1). */
public final class OrderPlot {
  private OrderPlot() {}

  /** On the scale of the data. The null is asked only for the quantiles that are drawn. */
  public static Series quantiles(Comparison sample) {
    double[] x = sample.data().x();
    int[] kept = Thinning.kept(x.length, i -> x[i], sample::isOutside);
    double[] expected = sample.quantiles(at(kept, i -> expected(sample, i)));
    double[] observed = at(kept, i -> x[i]);
    return series(
        sample, kept, expected, observed, sample.lowerLimits(kept), sample.upperLimits(kept));
  }

  /** On the scale of probabilities. */
  public static Series probabilities(Comparison sample) {
    return levels(sample, Unit::p, i -> Unit.p(sample.data().at()[i]));
  }

  /**
   * On the scale of -log10 p.
   *
   * @param given whether the data are on that scale, where they may be too large for a level
   */
  public static Series logarithms(Comparison sample, boolean given) {
    double[] x = sample.data().x();
    double[] levels = sample.data().at();
    return levels(sample, OrderPlot::negLog10, i -> given ? x[i] : negLog10(levels[i]));
  }

  /** On a scale that may rise or fall with the level. */
  private static Series levels(
      Comparison sample, DoubleUnaryOperator scale, IntToDoubleFunction height) {
    int[] kept = Thinning.kept(sample.data().x().length, height, sample::isOutside);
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

  private static double negLog10(double level) {
    return Unit.nearOne(level) ? -Math.log1p(level) / Math.log(10) : -Math.log10(level);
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
    double[] x = sample.data().x();
    List<Point> points =
        IntStream.range(0, kept.length)
            .mapToObj(
                k -> {
                  int i = kept[k];
                  boolean outside = sample.isOutside(i);
                  return new Point(i, x[i], expected[k], observed[k], lower[k], upper[k], outside);
                })
            .toList();
    return Series.of(points, x.length, sample::isOutside);
  }
}
