package org.noncross;

import java.util.function.IntToDoubleFunction;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/** Runs the items of a vectorised call, on several threads when that pays and the heap allows. */
final class Batch {
  /** Fewer points than this in all are done before a second thread has woken. */
  private static final int MIN_SHARED_POINTS = 2000;

  /** Short items are handed out in groups, which makes about this many. */
  private static final int GROUPS = 1024;

  private final int count;
  private final long largest;
  private final long total;

  /** For items with these numbers of points; one number may stand for all. */
  Batch(int count, int[] sizes) {
    this.count = count;
    long most = 0;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      most = Math.max(most, at(sizes, i));
      sum += at(sizes, i);
    }
    largest = most;
    total = sum;
  }

  /** For a vectorised argument of this length and sample sizes to go with it. */
  static Batch of(String argument, int length, int[] n) {
    for (int i = 0; i < n.length; i++) {
      Checks.sampleSize("n", n[i], Checks.position(i, n.length));
    }
    if (length != n.length && length != 1 && n.length != 1) {
      throw new BadInput(
          argument,
          "and n must have equal lengths or length 1, not " + length + " and " + n.length);
    }
    return new Batch(length == 1 ? n.length : length, n);
  }

  static int at(int[] values, int i) {
    return values[values.length == 1 ? 0 : i];
  }

  static double at(double[] values, int i) {
    return values[values.length == 1 ? 0 : i];
  }

  /**
   * @param doublesPerPoint the memory that an item works in
   * @param held the doubles that the caller holds meanwhile
   * @param threadSafe false if items call a user's function
   */
  double[] map(int doublesPerPoint, long held, boolean threadSafe, IntToDoubleFunction item) {
    long each = doublesPerPoint * largest;
    Heap.require(held + each);
    if (count == 1) {
      return new double[] {item.applyAsDouble(0)};
    }
    boolean share =
        threadSafe && total >= MIN_SHARED_POINTS && Heap.holds(held + each * Parallel.threads());
    double[] results = new double[count];
    int group = 1 + count / GROUPS;
    Parallel.forEach(
        (count + group - 1) / group,
        share,
        g -> {
          Task task = Task.current();
          int end = Math.min(count, (g + 1) * group);
          for (int i = g * group; i < end; i++) {
            int index = i;
            results[i] = task.part(1.0 / group).run(() -> item.applyAsDouble(index));
          }
        });
    return results;
  }
}
