package org.noncross.twosample;

/** Two sorted samples in their pooled order. */
final class Pooled {
  private final double[] smaller;
  private final double[] larger;
  private final Checkpoints checkpoints;

  /** How many of the values up to each checkpoint belong to the smaller sample. */
  private final int[] counts;

  Pooled(double[] x, double[] y) {
    smaller = x.length <= y.length ? x : y;
    larger = x.length <= y.length ? y : x;
    int n = smaller.length;
    int m = larger.length;
    int[] ends = new int[n + m];
    counts = new int[n + m];
    int count = merge(smaller, larger, ends, counts);
    checkpoints = new Checkpoints(n, m, count == n + m - 1 ? null : ends, count, false);
  }

  /** Each place is written down, and kept if the value after it differs. */
  private static int merge(double[] a, double[] b, int[] ends, int[] counts) {
    int kept = 0;
    double previous = Math.min(a[0], b[0]);
    for (int s = 0, i = 0; s < ends.length; s++) {
      boolean fromA = s - i == b.length || i < a.length && a[i] <= b[s - i];
      double value = fromA ? a[i] : b[s - i];
      ends[kept] = s;
      counts[kept] = i;
      kept += value != previous ? 1 : 0;
      previous = value;
      i += fromA ? 1 : 0;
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
    int i = k < checkpoints.count() ? counts[k] : smaller.length;
    int j = k < checkpoints.count() ? checkpoints.at(k) - i : larger.length;
    return i == 0
        ? larger[j - 1]
        : j == 0 ? smaller[i - 1] : Math.max(smaller[i - 1], larger[j - 1]);
  }
}
