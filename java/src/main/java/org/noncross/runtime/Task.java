package org.noncross.runtime;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * The progress and cancellation of a piece of work. Tasks form a tree: a part reports its progress
 * to the whole, and is cancelled with it.
 */
public final class Task {
  private static final ThreadLocal<Task> CURRENT = new ThreadLocal<>();

  /** A smaller share of the whole waits for more, so that threads seldom meet at its lock. */
  private static final double LEAST_REPORT = 1e-3;

  private final Task whole;
  private final double share;
  private volatile boolean cancelled;
  private double progress;
  private double reported;

  /** A task that is part of nothing. */
  public Task() {
    this(null, 1);
  }

  private Task(Task whole, double share) {
    this.whole = whole;
    this.share = share;
  }

  /** The task that this thread is running, or a fresh one that nobody watches. */
  public static Task current() {
    Task task = CURRENT.get();
    return task == null ? new Task() : task;
  }

  /** A part that makes up the given share of this task. */
  public Task part(double share) {
    return new Task(this, share);
  }

  /** Runs the work as this task, on this thread. */
  public <T> T run(Supplier<T> work) {
    Task outer = CURRENT.get();
    CURRENT.set(this);
    try {
      check();
      T result = work.get();
      reach(1);
      return result;
    } finally {
      CURRENT.set(outer);
    }
  }

  /** As {@link #run}, for work without a result. */
  public void execute(Runnable work) {
    run(
        () -> {
          work.run();
          return null;
        });
  }

  /** Asks the work to stop at its next {@link #check}. */
  public void cancel() {
    cancelled = true;
  }

  /** Throws {@link CancellationException} if the task is cancelled or the thread interrupted. */
  public void check() {
    for (Task task = this; task != null; task = task.whole) {
      if (task.cancelled) {
        throw new CancellationException();
      }
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Reports that this fraction of the task is done. Progress never goes back. */
  public synchronized void reach(double fraction) {
    progress = Math.max(progress, Math.min(fraction, 1));
    double gain = (progress - reported) * share;
    if (whole != null && (gain >= LEAST_REPORT || progress == 1 && gain > 0)) {
      reported = progress;
      whole.gain(gain);
    }
  }

  private synchronized void gain(double fraction) {
    reach(progress + fraction);
  }

  /** The fraction done, from 0 to 1. */
  public synchronized double progress() {
    return progress;
  }
}
