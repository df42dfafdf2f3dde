package org.noncross.numeric;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Convolution by JTransforms. Its error is absolute, about 1e-16 of the largest entry. One instance
 * serves one thread.
 */
public final class Fft {
  static {
    // Its own threads would outlive a call, and return a wrong transform when interrupted.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private record Plan(DoubleFFT_1D transform, double[] signal, double[] kernel) {}

  /** By the logarithm of the size. */
  private final Plan[] plans = new Plan[Integer.SIZE];

  /** The first kernel.length states of the convolution; the window must be no longer than that. */
  public Window convolve(Window in, double[] kernel) {
    int log =
        Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(2, in.size() + kernel.length - 2));
    int size = 1 << log;
    if (plans[log] == null) {
      plans[log] = new Plan(new DoubleFFT_1D(size), new double[size], new double[size]);
    }
    Plan plan = plans[log];
    double[] a = padded(in.values(), in.from() - in.origin(), in.size(), plan.signal());
    double[] b = padded(kernel, 0, kernel.length, plan.kernel());
    plan.transform().realForward(a);
    plan.transform().realForward(b);
    // The first two entries are the real coefficients of the lowest and highest frequencies.
    a[0] *= b[0];
    a[1] *= b[1];
    for (int k = 2; k < size; k += 2) {
      double real = a[k] * b[k] - a[k + 1] * b[k + 1];
      a[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
      a[k] = real;
    }
    plan.transform().realInverse(a, true);
    return new Window(
        Arrays.copyOf(a, kernel.length), in.from(), in.from(), in.from() + kernel.length);
  }

  private static double[] padded(double[] values, int from, int length, double[] out) {
    System.arraycopy(values, from, out, 0, length);
    Arrays.fill(out, length, out.length, 0);
    return out;
  }
}
