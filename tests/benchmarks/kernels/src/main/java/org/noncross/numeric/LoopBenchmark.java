package org.noncross.numeric;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Multiply-adds in a nanosecond: the core's peak, and the three loops on a typical window. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class LoopBenchmark {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int SIZE = 100;
  private static final int PEAK_OPERATIONS = 80_000;

  private final Spread plain = new PlainSpread();
  private final Spread sliding = new SlidingSpread();
  private final Spread vector = WarmUp.load(Spread.class);
  private final double[] data = new double[SIZE + 2 * Spread.PADDING];
  private final double[] out = new double[2 * SIZE + Spread.PADDING];

  /** Puts the engine on the vector path at once, for a benchmark that warms itself up. */
  public static void useVectorLoops() {
    ConvolutionPath.use(WarmUp.load(Spread.class), WarmUp.load(Powers.class));
  }

  @Setup
  public void fill() {
    Arrays.fill(data, Spread.PADDING, Spread.PADDING + SIZE, 0.5);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE * SIZE)
  public void plain() {
    convolve(plain);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE * SIZE)
  public void sliding() {
    convolve(sliding);
  }

  @Benchmark
  @OperationsPerInvocation(SIZE * SIZE)
  public void vector() {
    convolve(vector);
  }

  private void convolve(Spread loop) {
    loop.spread(data, SIZE, data, SIZE, out, 0, 0, 2 * SIZE - 1);
  }

  /** Ten independent chains of fused multiply-adds, in registers. */
  @Benchmark
  @OperationsPerInvocation(PEAK_OPERATIONS)
  public void peak() {
    DoubleVector x = DoubleVector.fromArray(SPECIES, data, Spread.PADDING);
    DoubleVector a = x.add(x), b = a.add(x), c = b.add(x), d = c.add(x), e = d.add(x);
    DoubleVector f = e.add(x), g = f.add(x), h = g.add(x), i = h.add(x), j = i.add(x);
    for (int k = PEAK_OPERATIONS / 10 / SPECIES.length(); k > 0; k--) {
      a = x.fma(x, a);
      b = x.fma(x, b);
      c = x.fma(x, c);
      d = x.fma(x, d);
      e = x.fma(x, e);
      f = x.fma(x, f);
      g = x.fma(x, g);
      h = x.fma(x, h);
      i = x.fma(x, i);
      j = x.fma(x, j);
    }
    a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).intoArray(out, 0);
  }
}
