package org.noncross.numeric;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * Sorts doubles by their bits, most significant first.
 *
 * <p>Each pass deals a range into about as many buckets as it has values, spread evenly between its
 * smallest and largest bit pattern. Bit patterns are logarithmic across binades and linear within
 * one, so two passes nearly sort a sample of any smooth density, whatever its tails, and insertion
 * does the rest. A pass settles at least six bits, so no input takes more than eleven.
 */
public final class Sort {
  /** Insertion is the faster up to this many values. */
  private static final int FEW = 40;

  /** A range of this many values is worth a thread. */
  private static final int SHARE = 1 << 15;

  private static final int MOST_SHARES = 16;

  private final double[] values;
  private final double[] spare;

  private Sort(double[] values) {
    this.values = values;
    spare = new double[values.length];
  }

  /** Sorts in place, with one spare array. There must be no NaN. The two zeros count as equal. */
  public static void sort(double[] values) {
    if (values.length <= FEW) {
      insert(values, values, 0, values.length);
    } else if (!isSorted(values)) {
      new Sort(values).sort(0, values.length, values);
    }
  }

  /** As above, but twice as fast for a standard normal sample, which needs one linear pass. */
  public static void sortNormal(double[] values) {
    int n = values.length;
    if (n <= FEW || n >= 2 * SHARE) {
      sort(values);
      return;
    }
    // This leaves a few values beyond each end, and about one to a bucket in the middle.
    double bucketsPerUnit = n / (Math.sqrt(2 * Math.log(n)) - 1);
    int[] bucket = new int[n];
    int[] next = new int[2 * n];
    for (int i = 0; i < n; i++) {
      bucket[i] = Math.max(0, Math.min(2 * n - 1, (int) (values[i] * bucketsPerUnit + n)));
      next[bucket[i]]++;
    }
    startPositions(next, 0);
    double[] dealt = new double[n];
    for (int i = 0; i < n; i++) {
      dealt[next[bucket[i]]++] = values[i];
    }
    insert(dealt, values, 0, n);
  }

  private static boolean isSorted(double[] values) {
    int i = 1;
    while (i < values.length && values[i - 1] <= values[i]) {
      i++;
    }
    return i == values.length;
  }

  /** Sorts a range of either array into the same range of the values. */
  private void sort(int from, int to, double[] source) {
    if (to - from >= 2 * SHARE) {
      sortInShares(from, to, source);
      return;
    }
    Buckets.Extent extent = Buckets.Extent.of(source, from, to);
    if (extent.least() == extent.most()) {
      System.arraycopy(source, from, values, from, to - from);
      return;
    }
    Buckets buckets = Buckets.of(extent, to - from);
    int[] ends = buckets.count(source, from, to);
    startPositions(ends, from);
    double[] target = source == values ? spare : values;
    buckets.deal(source, from, to, target, ends);
    finish(target, from, ends, 0, ends.length);
  }

  private void sortInShares(int from, int to, double[] source) {
    int shares = Math.min((to - from) / SHARE, Math.min(Parallel.threads(), MOST_SHARES));
    int[] cuts = new int[shares + 1];
    for (int s = 0; s <= shares; s++) {
      cuts[s] = from + (int) ((long) s * (to - from) / shares);
    }
    Buckets.Extent[] extents = new Buckets.Extent[shares];
    share(shares, s -> extents[s] = Buckets.Extent.of(source, cuts[s], cuts[s + 1]));
    Buckets.Extent extent = extents[0];
    for (Buckets.Extent other : extents) {
      extent = extent.join(other);
    }
    if (extent.least() == extent.most()) {
      System.arraycopy(source, from, values, from, to - from);
      return;
    }
    Buckets buckets = Buckets.of(extent, to - from);
    int[][] next = new int[shares][];
    share(shares, s -> next[s] = buckets.count(source, cuts[s], cuts[s + 1]));
    int[] ends = next[shares - 1];
    for (int b = 0, position = from; b < ends.length; b++) {
      for (int[] counts : next) {
        position += counts[b];
        counts[b] = position - counts[b];
      }
    }
    double[] target = source == values ? spare : values;
    share(shares, s -> buckets.deal(source, cuts[s], cuts[s + 1], target, next[s]));
    share(
        1 + (to - from) / SHARE,
        s -> {
          int first = bucketsEndingBy(ends, from + s * SHARE);
          int start = first == 0 ? from : ends[first - 1];
          finish(target, start, ends, first, bucketsEndingBy(ends, from + (s + 1) * SHARE));
        });
  }

  private static void share(int count, IntConsumer body) {
    Task.current()
        .part(0)
        .run(
            () -> {
              Parallel.forEach(count, true, body);
              return null;
            });
  }

  /** Sorts some buckets of dealt values: the large ones by another pass, the rest by insertion. */
  private void finish(double[] dealt, int from, int[] ends, int first, int last) {
    int done = from;
    int start = from;
    for (int b = first; b < last; start = ends[b++]) {
      if (ends[b] - start > FEW) {
        insert(dealt, values, done, start);
        sort(start, ends[b], dealt);
        done = ends[b];
      }
    }
    insert(dealt, values, done, start);
  }

  private static void insert(double[] source, double[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      double x = source[i];
      int j = i;
      for (; j > from && target[j - 1] > x; j--) {
        target[j] = target[j - 1];
      }
      target[j] = x;
    }
  }

  private static int bucketsEndingBy(int[] ends, int position) {
    int found = Arrays.binarySearch(ends, position);
    return found < 0 ? -found - 1 : found;
  }

  private static void startPositions(int[] counts, int from) {
    for (int b = 0, position = from; b < counts.length; b++) {
      position += counts[b];
      counts[b] = position - counts[b];
    }
  }
}
