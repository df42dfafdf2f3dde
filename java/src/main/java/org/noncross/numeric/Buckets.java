package org.noncross.numeric;

/**
 * One pass of {@link Sort}: buckets of equal width in a key that rises with the value. The key is
 * the bit pattern, less the wide gap around 0 in which no value lies.
 */
record Buckets(long gap, long least, int shift, int size) {
  /** More buckets than two to this power would not stay in the cache. */
  private static final int MOST_BITS = 16;

  /** The least and the most of some values, and the bits of a magnitude below all but 0. */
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

  /** Without a branch, since the sign cannot be predicted. */
  private static long key(double x, long gap) {
    long bits = Double.doubleToRawLongBits(x);
    long magnitude = (bits & Long.MAX_VALUE) - gap;
    long sign = bits >> 63;
    return (magnitude & ~(magnitude >> 63) ^ sign) - sign;
  }
}
