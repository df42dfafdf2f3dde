package org.noncross.inference;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.noncross.law.NullLaw;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.twosample.Contrast;

/**
 * The laws of a statistic for a vector of sample sizes, and their p-values and thresholds. Each
 * vector has the length of the others, or length 1.
 */
public final class Laws {
  /** The law of each item, and the number of points that it has. */
  private final IntFunction<NullLaw> law;

  private final IntUnaryOperator points;
  private final long memory;
  private final boolean anyThread;

  /** The length of n, and for two samples that of n2. */
  private final int[] lengths;

  private Laws(
      IntFunction<NullLaw> law,
      IntUnaryOperator points,
      long memory,
      boolean anyThread,
      int... lengths) {
    this.law = law;
    this.points = points;
    this.memory = memory;
    this.anyThread = anyThread;
    this.lengths = lengths;
  }

  /** For one sample. All sizes are checked before any work is done. */
  public static Laws of(int[] n, NullModel model, TestSpec spec) {
    for (int i = 0; i < n.length; i++) {
      Checks.sizeUpTo(Checks.MAX_COUNT, "n", n[i], Checks.position(i, n.length));
    }
    boolean anyThread = !spec.callsUser() && !model.hasAtoms();
    if (model instanceof NullModel.Specified specified) {
      specified.refuseUnlistedJumps();
    }
    NullLaw[] laws = new NullLaw[n.length];
    long memory = 0;
    for (int i = 0; i < n.length; i++) {
      laws[i] = i > 0 && n[i] == n[i - 1] ? laws[i - 1] : model.law(spec, n[i]);
      Checks.sizeUpTo(laws[i].largestN(), "n", n[i], Checks.position(i, n.length));
      memory = Math.max(memory, laws[i].memory());
    }
    return new Laws(i -> laws[at(i, n.length)], i -> at(n, i), memory, anyThread, n.length);
  }

  /** For two samples without ties. */
  public static Laws of(int[] n, int[] n2, TestSpec spec) {
    Contrast contrast = spec.contrast();
    checkSizes("n", n);
    checkSizes("n2", n2);
    // Without a weight function, only the smaller sample takes memory.
    IntUnaryOperator points =
        i -> {
          int pooled =
              TwoSampleTests.pooledSize("n2", at(n, i), at(n2, i), Checks.position(i, n2.length));
          return contrast.callsUser() ? pooled : 2 * Math.min(at(n, i), at(n2, i));
        };
    long largest = 0;
    for (int i = 0; i < commonLength(n.length, n2.length); i++) {
      largest = Math.max(largest, points.applyAsInt(i));
    }
    return new Laws(
        i -> contrast.law(at(n, i), at(n2, i)),
        points,
        contrast.doublesPerPoint() * largest,
        !contrast.callsUser(),
        n.length,
        n2.length);
  }

  /** The p-value of each value, or its logarithm. */
  public double[] pvalues(double[] values, boolean log) {
    return batch("value", values.length)
        .map(
            memory,
            0,
            anyThread,
            i -> {
              double value = values[at(i, values.length)];
              // NaN is returned as it came, since R's NA is one particular NaN.
              return Double.isNaN(value) ? value : law.apply(i).pvalue(value, log);
            });
  }

  /** The critical value at each significance level. */
  public double[] thresholds(double[] alpha) {
    Checks.levels(alpha);
    return batch("alpha", alpha.length)
        .map(memory, 0, anyThread, i -> law.apply(i).threshold(alpha[at(i, alpha.length)]));
  }

  private Batch batch(String argument, int length) {
    int count = length;
    for (int other : lengths) {
      count = commonLength(count, other);
    }
    if (count >= 0) {
      return new Batch(count, points);
    }
    throw new BadInput(
        argument,
        lengths.length == 1
            ? "and n must have equal lengths or length 1, not " + length + " and " + lengths[0]
            : "must have the length of n and n2, or length 1, but they have %d, %d and %d"
                .formatted(length, lengths[0], lengths[1]));
  }

  /** The length that two vectors stretch to, or -1 if there is none. */
  private static int commonLength(int one, int other) {
    return one == 1 ? other : other == 1 || other == one ? one : -1;
  }

  static void checkSizes(String argument, int[] n) {
    for (int i = 0; i < n.length; i++) {
      Checks.sampleSize(argument, n[i], Checks.position(i, n.length));
    }
  }

  private static int at(int item, int length) {
    return length == 1 ? 0 : item;
  }

  private static int at(int[] sizes, int item) {
    return sizes[at(item, sizes.length)];
  }
}
