package org.noncross.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
  private final Random random = new Random(11);

  @Test
  void spreadScatterGatherAndFftMatchTheirDefinitions() {
    Kernel kernel = new Kernel();
    for (int trial = 0; trial < 200; trial++) {
      int stride = 1 + random.nextInt(7);
      int start = random.nextInt(30);
      Window in = window(start, 1 + random.nextInt(50));
      Window taps = window(random.nextInt(9), 8 + random.nextInt(70));
      kernel.reset(taps.from(), taps.to());
      System.arraycopy(taps.values(), 0, kernel.values(), Kernel.AT, taps.size());
      Window spread = Window.zeros(random.nextInt(40), 40 + random.nextInt(300));
      Window gathered = Window.zeros(spread.from() / stride, spread.to() / stride);
      if (stride == 1) {
        kernel.spread(in, spread);
      } else {
        kernel.scatter(in, stride, spread);
      }
      kernel.gather(in, stride, gathered);
      Window byFft = new Fft().convolve(in, Arrays.copyOf(taps.values(), 130));
      for (int m = 0; m < 400; m++) {
        double[] expected = new double[3];
        for (int j = in.from(); j < in.to(); j++) {
          expected[0] += in.at(j) * taps.at(m - j * stride);
          expected[1] += in.at(j) * taps.at(m * stride - j);
          expected[2] += in.at(j) * taps.at(m - j + taps.from());
        }
        Window[] found = {spread, gathered, byFft};
        for (int k = 0; k < found.length; k++) {
          boolean inside = m >= found[k].from() && m < found[k].to();
          assertEquals(inside ? expected[k] : 0, found[k].at(m), 1e-13);
        }
      }
    }
  }

  private Window window(int from, int size) {
    return new Window(random.doubles(size).toArray(), from, from, from + size);
  }
}
