package org.noncross.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.plot.Series.Point;
import org.noncross.twosample.QuantileBand;

/** The quantiles of one sample against the distinct values of another. */
public final class TwoSamplePlot {
  private TwoSamplePlot() {}

  /** The band lies around the points, and one is outside where the diagonal leaves the band. */
  public static Series of(QuantileBand band) {
    double[] x = band.x();
    IntToDoubleFunction height = i -> band.y()[i];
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
                        band.cumulative()[i] - 1,
                        x[i],
                        x[i],
                        height.applyAsDouble(i),
                        band.lower()[i],
                        band.upper()[i],
                        outside.test(i)))
            .toList();
    double countOutside = IntStream.range(0, x.length).filter(outside).map(band::count).sum();
    return new Series(points, countOutside / band.cumulative()[x.length - 1]);
  }
}
