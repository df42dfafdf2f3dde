package org.noncross.bridge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.noncross.runtime.Parallel;

/**
 * The entry points of the R and Python packages: static methods on primitive arrays that never
 * throw. A short call is one {@link #start}. A long one runs on a daemon thread while the host
 * polls, so that it can be interrupted, show progress, and evaluate the user's functions on its own
 * thread.
 *
 * <p>Every reply is [status, ticket, k, the lengths of k arrays, their contents]:
 *
 * <ul>
 *   <li>0, done: the arrays are the result. A ticket other than 0 has {@link #texts}.
 *   <li>1, running: one array holds the fraction done. Call {@link #poll} again.
 *   <li>2, evaluate: the first array is [function, lenient, fraction done] and the others are its arguments. Call
 *       {@link #answer}. If lenient is 1 the function may fail, and the answer is then NaN.
 *   <li>3, failed: {@link #texts} are the kind ("input", "memory" or "internal") and the message.
 * </ul>
 */
public final class Bridge {
  private static final Map<Integer, Job> JOBS = new ConcurrentHashMap<>();
  private static final AtomicInteger TICKETS = new AtomicInteger();

  private Bridge() {}

  /** Starts a call; see {@link Request} for the arguments. */
  public static double[] start(String[] words, double[] numbers, double[] a, double[] b) {
    Job job = new Job(new Request(words, numbers, a, b));
    if (job.isShort()) {
      job.run();
    } else {
      Parallel.inBackground(job::run);
    }
    Reply reply = job.await();
    if (reply.isFinal() && reply.texts().length == 0) {
      return reply.encode(0);
    }
    int ticket = 1 + (TICKETS.getAndIncrement() & Integer.MAX_VALUE >> 1);
    JOBS.put(ticket, job);
    return deliver(ticket, reply);
  }

  /** Waits a moment for news of a running call. */
  public static double[] poll(int ticket) {
    Job job = JOBS.get(ticket);
    return deliver(ticket, job.await());
  }

  /** Hands over what a host function returned, and polls. */
  public static double[] answer(int ticket, double[] values) {
    JOBS.get(ticket).answer(values);
    return poll(ticket);
  }

  /** The texts of a finished call, which ends its ticket. */
  public static String[] texts(int ticket) {
    return JOBS.remove(ticket).await().texts();
  }

  /** Stops a call, if it still runs, and ends its ticket. */
  public static void cancel(int ticket) {
    Job job = JOBS.remove(ticket);
    if (job != null) {
      job.cancel();
    }
  }

  private static double[] deliver(int ticket, Reply reply) {
    if (reply.isFinal() && reply.texts().length == 0) {
      JOBS.remove(ticket);
      return reply.encode(0);
    }
    return reply.encode(ticket);
  }
}
