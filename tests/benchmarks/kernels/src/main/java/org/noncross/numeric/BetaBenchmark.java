package org.noncross.numeric;

import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One Beta quantile with no starting point, ours and that of Commons Math. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class BetaBenchmark {
  private static final double LEVEL = 5e-4;

  @Param({"100", "1000000"})
  public int n;

  @Benchmark
  public double ours() {
    return Binomial.invertTail(n / 3, n, Math.log(LEVEL), Double.NaN);
  }

  @Benchmark
  public double commonsMath() {
    return new BetaDistribution(null, n / 3, n + 1 - n / 3, 1e-16)
        .inverseCumulativeProbability(LEVEL);
  }
}
