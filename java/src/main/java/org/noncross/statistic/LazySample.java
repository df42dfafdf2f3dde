package org.noncross.statistic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A sorted sample whose cdf values are worked out, or even drawn, only when they are asked for. */
public interface LazySample {
  /**
   * One value of the sample.
   *
   * @param first its smallest rank, counted from 1
   * @param last its largest rank
   * @param before the folded cdf just before it
   * @param at the folded cdf at it
   * @param key what the sample itself knows the value by
   */
  record Point(int first, int last, double before, double at, double key) {}

  /** Some of the values, ascending, with the smallest and the largest among them. */
  Point[] landmarks();

  /** A value near the middle of two others, whose ranks leave room for one. */
  Point between(Point left, Point right);

  /** Every value, ascending. */
  default List<Point> all() {
    List<Point> all = new ArrayList<>();
    for (Point landmark : landmarks()) {
      addUpTo(landmark, all);
    }
    return all;
  }

  private void addUpTo(Point end, List<Point> all) {
    while (!all.isEmpty() && all.get(all.size() - 1).last() + 1 < end.first()) {
      addUpTo(between(all.get(all.size() - 1), end), all);
    }
    all.add(end);
  }

  /** A sample of so many values, each of which has its position, from 0, as its key. */
  static LazySample of(int size, IntFunction<Point> point) {
    return new LazySample() {
      @Override
      public Point[] landmarks() {
        int gaps = Math.min(size - 1, (int) Math.sqrt(size));
        Point[] landmarks = new Point[gaps + 1];
        for (int k = 0; k <= gaps; k++) {
          landmarks[k] = point.apply((int) ((long) k * (size - 1) / Math.max(1, gaps)));
        }
        return landmarks;
      }

      @Override
      public Point between(Point left, Point right) {
        return point.apply((int) ((left.key() + right.key()) / 2));
      }
    };
  }

  /** A sample that is known in full, with one rank for each entry. */
  static LazySample of(double[] at, double[] before) {
    return of(at.length, i -> new Point(i + 1, i + 1, before[i], at[i], i));
  }
}
