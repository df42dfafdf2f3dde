package org.noncross.published;

import org.noncross.numeric.Fft;
import org.noncross.numeric.Kernel;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Window;
import org.noncross.runtime.Task;

/** Convolution with a whole Poisson kernel: unlike the default engine's, it has no tolerance. */
final class PoissonConvolution {
  /** Below this length a direct convolution is faster than three transforms. */
  private static final int MIN_FFT_LENGTH = 64;

  /** A direct convolution looks for a cancellation after this many inputs. */
  private static final int CHUNK = 1024;

  private final Fft fft;
  private final Kernel kernel = new Kernel();
  private final Task task = Task.current();

  private PoissonConvolution(Fft fft) {
    this.fft = fft;
  }

  static PoissonConvolution direct() {
    return new PoissonConvolution(null);
  }

  static PoissonConvolution byFft() {
    return new PoissonConvolution(new Fft());
  }

  /** The counts after a stretch with this mean, for the states below end. */
  Window advance(Window counts, double mean, int end) {
    int length = end - counts.from();
    if (fft == null || length < MIN_FFT_LENGTH) {
      Window out = Window.zeros(counts.from(), end);
      kernel.setPoisson(mean, 0, out.size());
      for (int from = counts.from(); from < counts.to(); from += CHUNK) {
        task.check();
        kernel.spread(counts.slice(from, from + CHUNK), out);
      }
      return out;
    }
    double[] jumps = new double[length];
    Poisson.fill(mean, 0, length, jumps, 0);
    return fft.convolve(counts.slice(counts.from(), end), jumps);
  }
}
