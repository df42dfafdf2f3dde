package org.noncross.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.noncross.plot.Series.Point;

/**
 * The heights that a plot shows. The data set them, since a band may flare without limit. The
 * middle of the band is in view too, so that data close to the line are not magnified until the
 * band is lost.
 */
public final class View {
  /** An infinite height stands this fraction of the others' range beyond them. */
  private static final double OFF_SCALE = 0.08;

  private final List<Point> points;
  private final double bottom;
  private final double top;

  /**
   * Leaves out points that have no place on the horizontal axis.
   *
   * @param wholeBand whether to show the band's ends too: on a scale of probabilities they are near
   */
  public View(Series series, boolean detrend, boolean wholeBand) {
    points =
        series.points().stream()
            .filter(point -> Double.isFinite(point.expected()))
            .map(point -> detrend ? point.detrended() : point)
            .toList();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      include(range, point.observed());
      if (wholeBand || 4 * Math.min(i + 1, points.size() - i) > points.size()) {
        include(range, point.lower(), point.upper(), detrend ? 0 : point.expected());
      }
    }
    bottom = range.getCount() == 0 ? 0 : range.getMin();
    top = range.getCount() == 0 ? 0 : range.getMax();
  }

  private static void include(DoubleSummaryStatistics range, double... heights) {
    for (double height : heights) {
      if (Double.isFinite(height)) {
        range.accept(height);
      }
    }
  }

  /** The points to draw, whose heights may be infinite. */
  public List<Point> points() {
    return points;
  }

  /** Where to draw a height: as it is if finite, and otherwise just beyond the finite ones. */
  public double shown(double height) {
    double margin = top > bottom ? OFF_SCALE * top - OFF_SCALE * bottom : 1;
    return Double.isFinite(height) ? height : height > 0 ? top + margin : bottom - margin;
  }

  /** The lowest height to show. */
  public double bottom() {
    return points.stream().mapToDouble(point -> shown(point.observed())).reduce(bottom, Math::min);
  }

  /** The greatest height to show. */
  public double top() {
    return points.stream().mapToDouble(point -> shown(point.observed())).reduce(top, Math::max);
  }
}
