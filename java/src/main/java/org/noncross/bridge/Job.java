package org.noncross.bridge;

import java.util.concurrent.CancellationException;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Task;

/** One call from a host, and the mailbox between the thread that runs it and the host's. */
final class Job {
  private static final long POLL_MILLIS = 50;

  private final Task task = new Task();
  private Request request;
  private Reply news;
  private double[] answer;

  Job(Request request) {
    this.request = request;
  }

  void run() {
    Request call = request;
    request = null;
    post(outcome(call));
  }

  private Reply outcome(Request call) {
    try {
      return task.run(() -> Functions.call(call, new HostFunctions(call, this)));
    } catch (BadInput e) {
      return Reply.failed("input", e.message(call.base()));
    } catch (Heap.TooSmall e) {
      return Reply.failed("memory", e.getMessage());
    } catch (OutOfMemoryError e) {
      return Reply.failed("memory", Heap.exhausted().getMessage());
    } catch (RuntimeException | Error e) {
      return Reply.failed("internal", "internal error, please report it: " + e);
    }
  }

  private synchronized void post(Reply reply) {
    news = reply;
    notifyAll();
  }

  /** The news, or the progress if there is none within a moment. */
  synchronized Reply await() {
    if (news == null) {
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        // A host's way of passing on Ctrl-C; the host sees its own signal when this returns.
        return Reply.running(task.progress());
      }
    }
    return news != null ? news : Reply.running(task.progress());
  }

  /** Has the host evaluate a function, and waits for the result. */
  synchronized double[] ask(int function, boolean lenient, double[]... arguments) {
    task.check();
    post(Reply.evaluate(function, lenient, task.progress(), arguments));
    while (news != null) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
    task.check();
    double[] values = answer;
    answer = null;
    return values;
  }

  synchronized void answer(double[] values) {
    answer = values;
    post(null);
  }

  void cancel() {
    task.cancel();
    answer(null);
  }
}
