package org.noncross.numeric;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * A most-significant-digit radix sort of doubles.
 *
 * <p>Each pass deals a range into about as many buckets as it has values, spread evenly between its
 * smallest and largest bit pattern; a long range is first dealt into pieces that fit the cache. Bit
 * patterns are logarithmic across binades and linear within one, so two passes nearly sort a sample
 * of any smooth density, whatever its tails, and insertion does the rest. A pass settles at least
 * six bits, so no input takes more than eleven.
 *
 * <p>It is kept for its speed. On two cores it sorts normal samples of 1,000 and of 1,000,000 in
 * about half the time of {@code Arrays.parallelSort} or of fastutil's two radix sorts, or less.
 */
public final class Sort {
  /** Insertion is the faster up to this many values. */
  private static final int FEW = 40;

  /** A range of this many values is worth a thread. */
  private static final int SHARE = 1 << 15;

  private static final int MOST_SHARES = 16;

  /** Each pass settles at least six of the 64 bits, and the count may start at 1. */
  private static final int MOST_PASSES = 12;

  /** More buckets than two to this power would not stay in the cache. */
  private static final int MOST_BITS = 16;

  /** A range that is itself too long for the cache is written to fewer places at a time. */
  private static final int BITS_OF_LONG_RANGE = 12;

  private final double[] target;

  /** The ends of the buckets of each pass that is under way. */
  private final int[][] ends = new int[MOST_PASSES][];

  /** A copy of the bucket that is being dealt again. */
  private double[] spare = {};

  /** One thread's work on the target. */
  private Sort(double[] target) {
    this.target = target;
  }

  /** Sorts in place. There must be no NaN. The two zeros count as equal, and keep their order. */
  public static void sort(double[] values) {
    if (values.length <= FEW) {
      insert(values, values, 0, values.length);
    } else if (!isSorted(values, 0, values.length)) {
      new Sort(values).sort(values.clone(), 0, values.length, 0, 0);
    }
  }

  /** As {@link #sort}, for a range and into a new array. */
  public static double[] sorted(double[] values, int from, int to) {
    if (to - from <= FEW || isSorted(values, from, to)) {
      double[] copy = Arrays.copyOfRange(values, from, to);
      insert(copy, copy, 0, copy.length);
      return copy;
    }
    double[] sorted = new double[to - from];
    new Sort(sorted).sort(values, from, to, 0, 0);
    return sorted;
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
    startPositions(next, next.length, 0);
    double[] dealt = new double[n];
    for (int i = 0; i < n; i++) {
      dealt[next[bucket[i]]++] = values[i];
    }
    insert(dealt, values, 0, n);
  }

  private static boolean isSorted(double[] values, int from, int to) {
    int i = from + 1;
    while (i < to && values[i - 1] <= values[i]) {
      i++;
    }
    return i == to;
  }

  /** Sorts a range of another array into the target, from the given start on. */
  private void sort(double[] source, int from, int to, int start, int pass) {
    if (to - from >= 2 * SHARE) {
      sortInShares(source, from, to, start);
      return;
    }
    Buckets.Extent extent = Buckets.Extent.of(source, from, to);
    if (extent.least() == extent.most()) {
      System.arraycopy(source, from, target, start, to - from);
      return;
    }
    // One to four buckets for each value.
    int bits = Math.min(MOST_BITS, 33 - Integer.numberOfLeadingZeros(to - from));
    Buckets buckets = Buckets.of(extent, bits);
    if (ends[pass] == null || ends[pass].length < buckets.size()) {
      ends[pass] = new int[pass == 0 ? buckets.size() : 1 << bits];
    } else {
      Arrays.fill(ends[pass], 0, buckets.size(), 0);
    }
    int[] next = buckets.count(source, from, to, ends[pass]);
    int largest = startPositions(next, buckets.size(), start);
    buckets.deal(source, from, to, target, next);
    if (largest <= FEW) {
      insert(target, target, start, start + to - from);
    } else {
      finish(start, next, 0, buckets.size(), pass + 1);
    }
  }

  private void sortInShares(double[] source, int from, int to, int start) {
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
      System.arraycopy(source, from, target, start, to - from);
      return;
    }
    Buckets buckets = Buckets.of(extent, BITS_OF_LONG_RANGE);
    int[][] next = new int[shares][buckets.size()];
    share(shares, s -> buckets.count(source, cuts[s], cuts[s + 1], next[s]));
    for (int b = 0, position = start; b < buckets.size(); b++) {
      for (int[] counts : next) {
        position += counts[b];
        counts[b] = position - counts[b];
      }
    }
    share(shares, s -> buckets.deal(source, cuts[s], cuts[s + 1], target, next[s]));
    int[] dealt = next[shares - 1];
    share(
        1 + (to - from) / SHARE,
        s -> {
          int first = Prefix.length(dealt.length, b -> dealt[b] <= start + s * SHARE);
          int last = Prefix.length(dealt.length, b -> dealt[b] <= start + (s + 1) * SHARE);
          new Sort(target).finish(first == 0 ? start : dealt[first - 1], dealt, first, last, 1);
        });
  }

  private static void share(int count, IntConsumer body) {
    Task.current().part(0).execute(() -> Parallel.forEach(count, true, body));
  }

  /** Sorts some buckets of the target: the large ones by another pass, the rest by insertion. */
  private void finish(int from, int[] bucketEnds, int first, int last, int pass) {
    int done = from;
    int start = from;
    for (int b = first; b < last; start = bucketEnds[b++]) {
      int size = bucketEnds[b] - start;
      if (size > FEW) {
        insert(target, target, done, start);
        done = bucketEnds[b];
        // Many ties are common, and need no copy.
        if (!isSorted(target, start, done)) {
          spare = size <= spare.length ? spare : new double[size + Math.min(size, SHARE) / 2];
          System.arraycopy(target, start, spare, 0, size);
          sort(spare, 0, size, start, pass);
        }
      }
    }
    insert(target, target, done, start);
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

  /** Turns the counts of some buckets into their starts, and returns the largest count. */
  private static int startPositions(int[] counts, int size, int from) {
    int largest = 0;
    for (int b = 0, position = from; b < size; b++) {
      int count = counts[b];
      counts[b] = position;
      position += count;
      largest = Math.max(largest, count);
    }
    return largest;
  }

  /**
   * The buckets of one pass. They are of equal width in a key that rises with the value. The key is
   * the bit pattern, less the wide gap around 0 in which no value lies.
   */
  private record Buckets(long gap, long least, int shift, int size) {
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

    /** At most two to the given power. */
    static Buckets of(Extent extent, int bits) {
      long least = key(extent.least(), extent.gap());
      long span = key(extent.most(), extent.gap()) - least;
      int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(span) - bits);
      return new Buckets(extent.gap(), least, shift, 1 + (int) (span >>> shift));
    }

    /** Adds how many values of the range fall in each bucket. */
    int[] count(double[] source, int from, int to, int[] counts) {
      for (int i = from; i < to; i++) {
        counts[bucket(source[i])]++;
      }
      return counts;
    }

    /** Puts each value at the next place of its bucket, and moves that place on. */
    void deal(double[] source, int from, int to, double[] target, int[] next) {
      for (int i = from; i < to; i++) {
        target[next[bucket(source[i])]++] = source[i];
      }
    }

    private int bucket(double x) {
      return (int) (key(x, gap) - least >>> shift);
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
