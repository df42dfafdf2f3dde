package org.noncross.engine;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.noncross.numeric.Fft;
import org.noncross.numeric.Kernel;
import org.noncross.numeric.LoopBenchmark;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Window;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The safe middle of a block with this Poisson mean: directly, by FFT, and by the lattice. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class WideConvolutionBenchmark {
  private static final double DEPTH = 40;

  @Param({"300", "10000", "300000"})
  public double mean;

  private final CountProcess process = new CountProcess.Unconditioned(1);
  private final FreeFlight flight = new FreeFlight(process);
  private final Kernel kernel = new Kernel();
  private final Fft fft = new Fft();
  private final Window.Buffer out = new Window.Buffer();
  private Window window;
  private Jumps jumps;

  @Setup
  public void prepare() {
    LoopBenchmark.useVectorLoops();
    window = Window.zeros(0, (int) (10 * Math.sqrt(mean)));
    Arrays.fill(window.values(), 1);
    jumps = Jumps.of(process, window, 0, mean, DEPTH);
  }

  @Benchmark
  public void direct() {
    kernel.setPoisson(mean, jumps.from(), jumps.to());
    kernel.spread(window, landing());
  }

  @Benchmark
  public void lattice() {
    flight.advance(window, Block.of(0, mean, null, null), DEPTH, landing());
  }

  @Benchmark
  public Window fft() {
    double[] taps = new double[jumps.size()];
    Poisson.fill(mean, jumps.from(), jumps.to(), taps, 0);
    return fft.convolve(window, taps);
  }

  private Window landing() {
    return out.zeros(jumps.from(), jumps.reach(window, process));
  }
}
