package org.noncross.inference;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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
  private final long total;

  /** For items with these numbers of points. */
  Batch(int count, IntUnaryOperator points) {
    this.count = count;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += points.applyAsInt(i);
    }
    total = sum;
  }

  /**
   * Runs every item.
   *
   * @param memory the doubles that the largest item works in
   * @param held the doubles that the caller holds meanwhile
   * @param anyThread false if items call a user's function
   */
  void forEach(long memory, long held, boolean anyThread, IntConsumer item) {
    Heap.require(held + memory);
    if (count == 1) {
      item.accept(0);
      return;
    }
    boolean share =
        anyThread && total >= MIN_SHARED_POINTS && Heap.holds(held + memory * Parallel.threads());
    int group = 1 + count / GROUPS;
    Parallel.forEach(
        (count + group - 1) / group,
        share,
        g -> {
          Task task = Task.current();
          int end = Math.min(count, (g + 1) * group);
          for (int i = g * group; i < end; i++) {
            int index = i;
            task.part(1.0 / group).execute(() -> item.accept(index));
          }
        });
  }

  /** As {@link #forEach}, for items that each give a number. */
  double[] map(long memory, long held, boolean anyThread, IntToDoubleFunction item) {
    double[] results = new double[count];
    forEach(memory, held, anyThread, i -> results[i] = item.applyAsDouble(i));
    return results;
  }
}
