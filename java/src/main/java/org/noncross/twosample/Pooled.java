package org.noncross.twosample;

import org.noncross.distribution.Frequencies;

/** Two samples in their pooled order. A table and its repeated values give the same. */
final class Pooled {
  private final Frequencies smaller;
  private final Frequencies larger;
  private final Checkpoints checkpoints;

  /** How many of the values up to each checkpoint belong to the smaller sample. */
  private final int[] counts;

  Pooled(Frequencies x, Frequencies y) {
    smaller = x.size() <= y.size() ? x : y;
    larger = x.size() <= y.size() ? y : x;
    int n = smaller.size();
    int m = larger.size();
    int[] ends = new int[x.rows() + y.rows()];
    counts = new int[ends.length];
    int count =
        !x.isTable() && !y.isTable()
            ? mergeValues(smaller.values(), larger.values(), ends, counts)
            : mergeTables(ends);
    checkpoints = new Checkpoints(n, m, count == n + m - 1 ? null : ends, count, false);
  }

  /** Each place is written down, and kept if the value after it differs. That needs no branch. */
  private static int mergeValues(double[] a, double[] b, int[] ends, int[] counts) {
    int kept = 0;
    double previous = Math.min(a[0], b[0]);
    int i = 0;
    int j = 0;
    while (i < a.length && j < b.length) {
      double value = Math.min(a[i], b[j]);
      int fromA = a[i] <= b[j] ? 1 : 0;
      ends[kept] = i + j;
      counts[kept] = i;
      kept += value != previous ? 1 : 0;
      previous = value;
      i += fromA;
      j += 1 - fromA;
    }
    while (i + j < ends.length) {
      ends[kept] = i + j;
      counts[kept] = i;
      double value = i < a.length ? a[i++] : b[j++];
      kept += value != previous ? 1 : 0;
      previous = value;
    }
    return kept;
  }

  private int mergeTables(int[] ends) {
    int total = smaller.size() + larger.size();
    int kept = 0;
    for (int i = 0, j = 0, place = 0; place < total; ) {
      boolean fromSmaller =
          j == larger.rows() || i < smaller.rows() && smaller.value(i) <= larger.value(j);
      double value = fromSmaller ? smaller.value(i) : larger.value(j);
      i = smaller.rowAbove(value, i);
      j = larger.rowAbove(value, j);
      int previous = place;
      place = smaller.before(i) + larger.before(j);
      if (place > previous && place < total) {
        ends[kept] = place;
        counts[kept++] = smaller.before(i);
      }
    }
    return kept;
  }

  Checkpoints checkpoints() {
    return checkpoints;
  }

  /** The count at a checkpoint, in the direction of the view. */
  int count(Checkpoints view, int k) {
    return view.reversed() ? view.n() - counts[view.ascending(k)] : counts[k];
  }

  /** The value that ends a checkpoint's run; past the checkpoints, the largest. */
  double valueAt(int k) {
    int i = k < checkpoints.count() ? counts[k] : smaller.size();
    int j = k < checkpoints.count() ? checkpoints.at(k) - i : larger.size();
    return i == 0
        ? larger.at(j - 1)
        : j == 0 ? smaller.at(i - 1) : Math.max(smaller.at(i - 1), larger.at(j - 1));
  }
}
