package org.noncross.bridge;

import java.util.Arrays;
import org.noncross.Noncross;
import org.noncross.inference.Samples;
import org.noncross.numeric.ConvolutionPath;
import org.noncross.numeric.LogText;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * The engine's settings, and the rules that the hosts borrow for their own messages and printing.
 */
final class EngineCalls {
  private EngineCalls() {}

  /** What the engine runs on. */
  static Reply info(Request request) {
    return new Reply()
        .text("version", Noncross.version())
        .text("jvm", System.getProperty("java.vm.name") + " " + System.getProperty("java.version"))
        .text("java_home", System.getProperty("java.home"))
        .number("heap_mb", Heap.limit() >> 20)
        .number("threads", Noncross.threads())
        .text("convolution", ConvolutionPath.name());
  }

  /** Sets the number of threads, and returns the previous one. */
  static Reply setThreads(Request request) {
    int before = Noncross.threads();
    Noncross.setThreads(Checks.positiveWhole("threads", request.number("threads", 0)));
    return Reply.of(before);
  }

  /** The text of each p-value whose "log" is given, such as "3.1e-1429", to some "digits". */
  static Reply pvalueTexts(Request request) {
    int digits = (int) request.number("digits", 1);
    return new Reply()
        .texts(
            "texts",
            Arrays.stream(request.array("log"))
                .mapToObj(log -> LogText.show(log, digits))
                .toList());
  }

  /** Fails with the error for "count" missing values in an "argument" that only the host sees. */
  static Reply refuseMissing(Request request) {
    throw Samples.missing(
        request.text("argument"),
        (int) request.number("first", 0),
        (int) request.number("count", 0));
  }
}
