package org.noncross.bridge;

import org.noncross.Noncross;
import org.noncross.runtime.Checks;

/** Sets the number of threads, and returns the previous one. */
final class ThreadsHandler implements Handler {
  @Override
  public double cost(Request request) {
    return 0;
  }

  @Override
  public Reply run(Request request) {
    int before = Noncross.threads();
    Noncross.setThreads(Checks.positiveWhole("threads", request.number("threads", 0)));
    return Reply.of(before);
  }
}
