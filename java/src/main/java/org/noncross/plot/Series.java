package org.noncross.plot;

import java.util.List;

/**
 * The points of a plot that are worth drawing, in order.
 *
 * @param shareOutside the fraction of all the data that is outside the band
 */
public record Series(List<Point> points, double shareOutside) {
  /**
   * A point of a plot, and the band at its place.
   *
   * @param rank its index in the sorted sample, or -1 for a point of an eCDF
   * @param value the datum or atom that it stands for
   * @param expected its place on the horizontal axis, and its height if all went as expected
   */
  public record Point(
      int rank,
      double value,
      double expected,
      double observed,
      double lower,
      double upper,
      boolean outside) {

    /** With the expected value subtracted from all heights. */
    Point detrended() {
      return new Point(
          rank, value, expected, observed - expected, lower - expected, upper - expected, outside);
    }
  }
}
