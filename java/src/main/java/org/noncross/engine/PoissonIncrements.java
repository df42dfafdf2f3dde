package org.noncross.engine;

import org.noncross.numeric.Kernel;
import org.noncross.numeric.Poisson;

/** Arrivals in continuous time. */
final class PoissonIncrements implements Increments {
  @Override
  public void fill(Kernel kernel, double rate, double length, Jumps jumps) {
    kernel.setPoisson(rate * length, jumps.from(), jumps.to());
  }

  @Override
  public double shortfall(double rate, double length, double depth) {
    return Poisson.shortfall(rate * length, depth);
  }

  @Override
  public double excess(double rate, double length, double depth) {
    return Poisson.excess(rate * length, depth);
  }

  @Override
  public double half(double length) {
    return length / 2;
  }

  /**
   * Given k arrivals in all, the number in the first half is Binomial(k, 1/2), and the error of a
   * spacing h is about 2 cos(pi / h)^k. That is either below rounding for every jump that matters,
   * or below exp(-depth) on average: E cos(pi / h)^k <= exp(-mean (1 - cos(pi / h))).
   */
  @Override
  public int latticeStride(double rate, double length, Jumps jumps, double depth) {
    // 1 - cos x >= 0.96 x^2 / 2 for x <= pi / 5.
    double ratio = Math.max(jumps.from() / ROUNDING_DEPTH, 0.96 * (rate * length) / depth);
    return (int) (Math.PI * Math.sqrt(ratio / 2));
  }

  @Override
  public ShortBlocks leaf(CountProcess process, double tolerance) {
    return new Leaf(process, tolerance);
  }
}
