package org.noncross.bridge;

import org.noncross.Noncross;
import org.noncross.numeric.ConvolutionPath;
import org.noncross.runtime.Heap;

/** What the engine runs on. */
final class InfoHandler implements Handler {
  @Override
  public double cost(Request request) {
    return 0;
  }

  @Override
  public Reply run(Request request) {
    return new Reply()
        .text("version", Noncross.version())
        .text("jvm", System.getProperty("java.vm.name") + " " + System.getProperty("java.version"))
        .text("java_home", System.getProperty("java.home"))
        .number("heap_mb", Heap.limit() >> 20)
        .number("threads", Noncross.threads())
        .text("convolution", ConvolutionPath.name());
  }
}
