package org.noncross.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.twosample.QuantileBand;

/** The quantiles of one sample against the order statistics of another. */
public final class TwoSamplePlot {
  private TwoSamplePlot() {}

  /** The band lies around the points, and one is outside where the diagonal leaves the band. */
  public static Series of(QuantileBand band) {
    double[] x = band.x();
    double[] y = band.y();
    // The quantile at the middle of the step of x's eCDF treats both tails alike.
    IntToDoubleFunction height = i -> y[(int) ((2L * i + 1) * y.length / (2L * x.length))];
    IntPredicate outside = i -> x[i] < band.lower()[i] || x[i] > band.upper()[i];
    int[] kept =
        IntStream.concat(
                Arrays.stream(Thinning.kept(x.length, height, outside)),
                Arrays.stream(Thinning.kept(x.length, i -> x[i], outside)))
            .sorted()
            .distinct()
            .toArray();
    List<Point> points =
        Arrays.stream(kept)
            .mapToObj(
                i ->
                    new Point(
                        i,
                        x[i],
                        x[i],
                        height.applyAsDouble(i),
                        band.lower()[i],
                        band.upper()[i],
                        outside.test(i)))
            .toList();
    return Series.of(points, x.length, outside);
  }
}
