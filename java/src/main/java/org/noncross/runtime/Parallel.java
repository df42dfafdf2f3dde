package org.noncross.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Loops whose items may run on several daemon threads. The caller works too and waits only for
 * items that have started, so loops nest and any number of callers can share the threads.
 */
public final class Parallel {
  private static final AtomicInteger HELPERS_AT_WORK = new AtomicInteger();
  private static volatile int threads = Runtime.getRuntime().availableProcessors();

  private Parallel() {}

  /** The most threads that one call uses. */
  public static int threads() {
    return threads;
  }

  /** Sets the most threads that one call uses. */
  public static void setThreads(int count) {
    threads = count;
  }

  /** Starts the work on a daemon thread, whatever the limit. */
  public static void inBackground(Runnable work) {
    Pool.DAEMONS.execute(work);
  }

  /**
   * Runs the body for 0 to count - 1, each as an equal part of the current task. If items fail, the
   * failure of the earliest is thrown, as it would be on one thread.
   *
   * @param share whether the items are worth waking another thread for
   */
  public static void forEach(int count, boolean share, IntConsumer body) {
    forEach(count, share, body, Parallel::inBackground);
  }

  /** The same loop, with the helpers on the threads of this executor. */
  static void forEach(int count, boolean share, IntConsumer body, Executor helpers) {
    Loop loop = new Loop(count, body);
    for (int i = 1; share && i < count && hireHelper(); i++) {
      try {
        helpers.execute(loop::help);
      } catch (OutOfMemoryError e) {
        // The system has no thread to give. Those that have started do all the items.
        HELPERS_AT_WORK.decrementAndGet();
        break;
      }
    }
    loop.work();
    loop.finish();
  }

  /** Runs two steps that report their own progress, at once if a thread is free. */
  public static void both(Runnable first, Runnable second) {
    Task.current()
        .part(0)
        .run(
            () -> {
              forEach(2, true, i -> (i == 0 ? first : second).run());
              return null;
            });
  }

  private static boolean hireHelper() {
    int busy = HELPERS_AT_WORK.get();
    return busy < threads - 1 && HELPERS_AT_WORK.compareAndSet(busy, busy + 1);
  }

  private static final class Pool {
    static final Executor DAEMONS =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "noncross");
              thread.setDaemon(true);
              return thread;
            });
  }

  private static final class Loop {
    /** Waking a parked thread takes about this long, so a shorter wait is spent spinning. */
    private static final long SPIN_NANOS = 100_000;

    private final Task task = Task.current().part(1);
    private final int count;
    private final IntConsumer body;
    private int next;
    private volatile int running;
    private int failedItem = Integer.MAX_VALUE;
    private Throwable failure;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    void help() {
      try {
        work();
      } finally {
        HELPERS_AT_WORK.decrementAndGet();
      }
    }

    void work() {
      for (int item = claim(); item >= 0; item = claim()) {
        int claimed = item;
        Throwable thrown = null;
        try {
          task.part(1.0 / count)
              .run(
                  () -> {
                    body.accept(claimed);
                    return null;
                  });
        } catch (RuntimeException | Error e) {
          thrown = e;
        }
        release(item, thrown);
      }
    }

    private synchronized int claim() {
      if (next == count || failure != null) {
        return -1;
      }
      running++;
      return next++;
    }

    private synchronized void release(int item, Throwable thrown) {
      if (thrown != null && item < failedItem) {
        failedItem = item;
        failure = thrown;
      }
      running--;
      notifyAll();
    }

    void finish() {
      if (running > 0) {
        long start = System.nanoTime();
        while (running > 0 && System.nanoTime() - start < SPIN_NANOS) {
          Thread.onSpinWait();
        }
      }
      awaitItems();
    }

    private synchronized void awaitItems() {
      boolean interrupted = Thread.interrupted();
      while (running > 0) {
        if (interrupted) {
          task.cancel();
        }
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }
}
