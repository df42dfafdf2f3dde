package org.noncross.engine;

import org.noncross.numeric.Kernel;
import org.noncross.numeric.Window;

/**
 * Advances a window with no boundary in its way: a convolution with the Poisson kernel.
 *
 * <p>A wide kernel is applied as two halves through a coarse lattice of states. Given k arrivals in
 * all, the number in the first half is Binomial(k, 1/2), and h times the sum of every h-th binomial
 * probability is 1 to within about 2 cos(pi / h)^k. So only every h-th state is needed at half
 * time, with h near a third of the kernel's standard deviation. The cost is then linear in the
 * width, as with an FFT, but all terms are positive and the far tails keep their relative accuracy.
 */
final class FreeFlight {
  /** exp(-this) is below the rounding error of a double. */
  private static final double ROUNDING_DEPTH = 38;

  /** A finer lattice saves less than its second convolution costs. */
  private static final int MIN_STRIDE = 5;

  private final Process process;
  private final Kernel kernel = new Kernel();
  private final Window.Buffer lattice = new Window.Buffer();

  FreeFlight(Process process) {
    this.process = process;
  }

  /** Adds the window, advanced over the block, to out. */
  void advance(Window window, Block block, double depth, Window out) {
    if (window.size() == 0) {
      return;
    }
    double mean = process.rate() * block.length();
    Jumps jumps = Jumps.of(process, window, block.start(), block.length(), depth);
    int stride = stride(window, block, jumps, depth);
    if (stride < MIN_STRIDE || window.size() < 3 * stride) {
      kernel.setPoisson(mean, jumps.from(), jumps.to());
      kernel.spread(window, 1, out);
      return;
    }
    Jumps half = Jumps.of(process, window, block.start(), block.length() / 2, depth + 2);
    kernel.setPoisson(mean / 2, half.from(), half.to());
    Window coarse =
        lattice.zeros(
            (window.from() + half.from() + stride - 1) / stride,
            (window.to() + half.to() - 2) / stride + 1);
    kernel.gather(window, stride, coarse);
    for (int m = 0; m < coarse.size(); m++) {
      coarse.values()[m] *= stride;
    }
    kernel.spread(coarse, stride, out);
  }

  /**
   * The largest h whose error is either below rounding for every jump that matters, or below
   * exp(-depth) on average over the jumps: E cos(pi / h)^k <= exp(-mean (1 - cos(pi / h))).
   */
  private int stride(Window window, Block block, Jumps jumps, double depth) {
    double mean = process.rateFrom(block.start(), window.to() - 1) * block.length();
    // 1 - cos x >= 0.96 x^2 / 2 for x <= pi / MIN_STRIDE.
    double ratio = Math.max(jumps.from() / ROUNDING_DEPTH, 0.96 * mean / depth);
    return (int) (Math.PI * Math.sqrt(ratio / 2));
  }
}
