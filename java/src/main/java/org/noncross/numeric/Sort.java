package org.noncross.numeric;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * A most-significant-digit radix sort of doubles.
 *
 * <p>Each pass deals a range into about as many buckets as it has values, spread evenly between its
 * smallest and largest bit pattern. Bit patterns are logarithmic across binades and linear within
 * one, so two passes nearly sort a sample of any smooth density, whatever its tails, and insertion
 * does the rest. A pass settles at least six bits, so no input takes more than eleven.
 *
 * <p>It is kept for its speed. On two cores, normal samples of 1,000 and 1,000,000 took 24 and 39
 * ns a value, against 49 and 96 for {@code Arrays.parallelSort}, and 63 and 75 for the better of
 * fastutil's two radix sorts.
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

  /** As {@link #sort}, but faster for a standard normal sample, which needs only one pass. */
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

  /**
   * The buckets of one pass. They are of equal width in a key that rises with the value. The key is
   * the bit pattern, less the wide gap around 0 in which no value lies.
   */
  private record Buckets(long gap, long least, int shift, int size) {
    /** More buckets than two to this power would not stay in the cache. */
    private static final int MOST_BITS = 16;

    /**
     * The minimum and maximum of some values, and a bit pattern just below their least nonzero
     * magnitude.
     */
    record Extent(double least, double most, long gap) {
      static Extent of(double[] source, int from, int to) {
        double least = source[from];
        double most = least;
        long gap = Long.MAX_VALUE;
        for (int i = from; i < to; i++) {
          double x = source[i];
          least = x < least ? x : least;
          most = x > most ? x : most;
          long below = Double.doubleToRawLongBits(x) - 1 & Long.MAX_VALUE;
          gap = below < gap ? below : gap;
        }
        return new Extent(least, most, gap);
      }

      Extent join(Extent other) {
        return new Extent(
            Math.min(least, other.least), Math.max(most, other.most), Math.min(gap, other.gap));
      }
    }

    /** One to four buckets for each of this many values, as far as the cache allows. */
    static Buckets of(Extent extent, int values) {
      long least = key(extent.least(), extent.gap());
      long span = key(extent.most(), extent.gap()) - least;
      int bits = Math.min(MOST_BITS, 33 - Integer.numberOfLeadingZeros(values));
      int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(span) - bits);
      return new Buckets(extent.gap(), least, shift, 1 + (int) (span >>> shift));
    }

    /** How many values of the range fall in each bucket. */
    int[] count(double[] source, int from, int to) {
      int[] counts = new int[size];
      for (int i = from; i < to; i++) {
        counts[(int) (key(source[i], gap) - least >>> shift)]++;
      }
      return counts;
    }

    /** Puts each value at the next place of its bucket, and moves that place on. */
    void deal(double[] source, int from, int to, double[] target, int[] next) {
      for (int i = from; i < to; i++) {
        double x = source[i];
        target[next[(int) (key(x, gap) - least >>> shift)]++] = x;
      }
    }

    /** Has no branch, since the processor could not predict the sign. */
    private static long key(double x, long gap) {
      long bits = Double.doubleToRawLongBits(x);
      long magnitude = (bits & Long.MAX_VALUE) - gap;
      long sign = bits >> 63;
      return (magnitude & ~(magnitude >> 63) ^ sign) - sign;
    }
  }
}
