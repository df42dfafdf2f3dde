package org.noncross.bridge;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.noncross.InvalidSetException;
import org.noncross.bridge.Message.Status;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/** One call from a host, and the mailbox between the thread that runs it and the host's. */
final class Job implements Host {
  private static final long POLL_MILLIS = 50;

  /** A call that costs no more than this is over long before anyone could interrupt it. */
  private static final double SHORT_COST = 30_000;

  private final Task task = new Task();
  private final Handler handler;
  private Request request;
  private Message news;
  private double[] answer;
  private OutOfMemoryError lostAnswer;

  Job(String[] words, DoubleBuffer numbers) {
    handler = new Handler(words[0]);
    request = new Request(words, numbers, this);
  }

  /** Whether the call can run on the host's own thread. */
  boolean isShort() {
    return !request.needsHost() && handler.cost(request) <= SHORT_COST;
  }

  /** Runs the call on this thread, and returns its last message. */
  Message run() {
    Request call = request;
    request = null;
    return outcome(call).message();
  }

  /** Starts the call on a thread of its own, or fails it if the system grants none. */
  void runInBackground() {
    try {
      Parallel.inBackground(() -> post(run()));
    } catch (OutOfMemoryError e) {
      post(Reply.failed("memory", "Java could not start a thread: " + e.getMessage()).message());
    }
  }

  private Reply outcome(Request call) {
    try {
      return task.run(() -> handler.run(call.withArraysFetched()).wordedFor(call.caller()));
    } catch (BadInput e) {
      return Reply.failed("input", call.caller().explain(e)).text("reason", e.reason());
    } catch (InvalidSetException e) {
      return Reply.failed("input", call.caller().explain(e));
    } catch (Heap.TooSmall e) {
      return Reply.failed("memory", call.caller().explain(e));
    } catch (OutOfMemoryError e) {
      return Reply.failed("memory", call.caller().explain(Heap.exhausted()));
    } catch (RuntimeException | Error e) {
      return Reply.failed("internal", "internal error, please report it: " + e);
    }
  }

  private synchronized void post(Message message) {
    news = message;
    notifyAll();
  }

  /** The news, or the progress if there is none within a moment. */
  synchronized Message await() {
    if (news == null) {
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        // A host's way of passing on Ctrl-C; the host sees its own signal when this returns.
        return running();
      }
    }
    return news != null ? news : running();
  }

  Message running() {
    return new Message(Status.RUNNING, task.progress(), 0, List.of(), "");
  }

  @Override
  public synchronized double[] ask(int function, boolean lenient, double[]... arguments) {
    task.check();
    Status status = lenient ? Status.PROBE : Status.EVALUATE;
    post(new Message(status, task.progress(), function, List.of(arguments), ""));
    while (news != null) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
    task.check();
    if (lostAnswer != null) {
      throw lostAnswer;
    }
    double[] values = answer;
    answer = null;
    return values;
  }

  synchronized void answer(double[] values) {
    answer = values;
    post(null);
  }

  /** The heap had no room for an answer. */
  synchronized void fail(OutOfMemoryError error) {
    lostAnswer = error;
    post(null);
  }

  /** Cancels the call. */
  synchronized void close() {
    task.cancel();
    post(null);
  }
}
