package org.noncross.bridge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.noncross.runtime.Parallel;

/**
 * The entry points of the R and Python packages: static methods on primitive arrays that never
 * throw. A short call runs within {@link #start}. A long one runs on a daemon thread while the host
 * polls, so that it can be interrupted, show progress, and evaluate the user's functions on its own
 * thread.
 *
 * <p>Every reply is [status, number of texts, k, the lengths of k arrays, their contents]:
 *
 * <ul>
 *   <li>0, done: the arrays are the result.
 *   <li>1, running: one array holds the fraction done. Call {@link #poll} again.
 *   <li>2, evaluate: the first array is [function, lenient, fraction done] and the others are its
 *       arguments. Call {@link #answer}. If lenient is 1 the function may fail, and the answer is
 *       then NaN.
 *   <li>3, failed: the {@link #texts} are the kind ("input", "memory" or "internal") and the
 *       message.
 * </ul>
 *
 * The host ends every ticket with {@link #close}.
 */
public final class Bridge {
  private static final Map<Integer, Job> JOBS = new ConcurrentHashMap<>();
  private static final AtomicInteger TICKETS = new AtomicInteger();

  private Bridge() {}

  /**
   * Starts a call; see {@link Request} for the arguments. If the result is at hand and is one
   * number of at least 0, returns it, since an array would cost R as much as a small problem does.
   * Otherwise returns minus a ticket.
   */
  public static double start(String[] words, double[] numbers, double[] a, double[] b) {
    Request request = new Request(words, numbers, a, b);
    Job job = new Job(request);
    if (Workload.isShort(request)) {
      job.run();
      double result = job.await().loneNumber();
      if (result >= 0) {
        return result;
      }
    } else {
      Parallel.inBackground(job::run);
    }
    int ticket = 1 + (TICKETS.getAndIncrement() & Integer.MAX_VALUE >> 1);
    JOBS.put(ticket, job);
    return -ticket;
  }

  /** Waits a moment for a reply. */
  public static double[] poll(int ticket) {
    return JOBS.get(ticket).await().message();
  }

  /** Hands over what a host function returned, and polls. */
  public static double[] answer(int ticket, double[] values) {
    JOBS.get(ticket).answer(values);
    return poll(ticket);
  }

  /** The texts of a finished call. */
  public static String[] texts(int ticket) {
    return JOBS.get(ticket).await().texts();
  }

  /** Stops a call, if it still runs, and forgets it. */
  public static void close(int ticket) {
    JOBS.remove(ticket).cancel();
  }
}
