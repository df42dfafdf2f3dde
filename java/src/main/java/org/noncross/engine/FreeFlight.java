package org.noncross.engine;

import org.noncross.numeric.Kernel;
import org.noncross.numeric.Window;

/**
 * Advances a window with no boundary in its way: a convolution with the kernel of the process.
 *
 * <p>A wide kernel is applied as two halves through a coarse lattice of states. Given k arrivals in
 * all, the law of the number in the first half is so smooth that h times the sum of every h-th
 * probability is all but 1 ({@link Increments#latticeStride}). So only every h-th state is needed
 * at half time, with h near a third of the kernel's standard deviation. The cost is then linear in
 * the width, as with an FFT, but all terms are positive and the far tails keep their relative
 * accuracy.
 */
final class FreeFlight {
  /** A finer lattice saves less than its second convolution costs. */
  private static final int MIN_STRIDE = 6;

  /** A window of this many states costs more directly than through any lattice. */
  private static final int WIDE_WINDOW = 300;

  private final CountProcess process;
  private final Kernel kernel = new Kernel();
  private final Window.Buffer lattice = new Window.Buffer();

  FreeFlight(CountProcess process) {
    this.process = process;
  }

  /** Adds the window, advanced over the block, to out. */
  void advance(Window window, Block block, double depth, Window out) {
    if (window.size() == 0) {
      return;
    }
    Increments increments = process.increments();
    Jumps jumps = Jumps.of(process, window, block.start(), block.length(), depth);
    double slowest = process.rateFrom(block.start(), window.to() - 1);
    int stride = increments.latticeStride(slowest, block.length(), jumps, depth);
    if (stride < MIN_STRIDE || window.size() < Math.min(3 * stride, WIDE_WINDOW)) {
      increments.fill(kernel, process.rate(), block.length(), jumps);
      kernel.spread(window, out);
      return;
    }
    double first = increments.half(block.length());
    Jumps half = setKernel(window, block, first, depth);
    Window coarse =
        lattice.zeros(
            (window.from() + half.from() + stride - 1) / stride,
            (window.to() + half.to() - 2) / stride + 1);
    kernel.gather(window, stride, coarse);
    for (int m = 0; m < coarse.size(); m++) {
      coarse.values()[m] *= stride;
    }
    if (2 * first < block.length()) {
      setKernel(window, block, block.length() - first, depth);
    }
    kernel.scatter(coarse, stride, out);
  }

  /** Makes the kernel that of one half of the block. */
  private Jumps setKernel(Window window, Block block, double length, double depth) {
    Jumps jumps = Jumps.of(process, window, block.start(), length, depth + 2);
    process.increments().fill(kernel, process.rate(), length, jumps);
    return jumps;
  }
}
