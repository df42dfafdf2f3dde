package org.noncross.plot;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The points of a plot that are worth drawing, in order.
 *
 * @param shareOutside the fraction of all the data that is outside the band
 */
public record Series(List<Point> points, double shareOutside) {
  static Series of(List<Point> points, int size, IntPredicate outside) {
    return new Series(points, (double) IntStream.range(0, size).filter(outside).count() / size);
  }
}
