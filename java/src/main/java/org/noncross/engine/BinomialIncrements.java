package org.noncross.engine;

import org.noncross.numeric.BinomialTerms;
import org.noncross.numeric.Kernel;
import org.noncross.numeric.Poisson;

/** Arrivals at whole times, one at most in each step; the rate is the chance of one. */
final class BinomialIncrements implements Increments {
  /** From this rate on, Hoeffding's bound is about as tight as Bennett's, and cheaper. */
  private static final double NEARLY_FAIR = 0.4;

  @Override
  public void fill(Kernel kernel, double rate, double length, Jumps jumps) {
    kernel.reset(jumps.from(), jumps.to());
    BinomialTerms.fill((int) length, rate, jumps.from(), jumps.to(), kernel.values(), Kernel.AT);
  }

  /** Towards its nearer end a step is sub-Gaussian with its own variance, and always with 1/4. */
  @Override
  public double shortfall(double rate, double length, double depth) {
    double variance = rate < 0.5 ? rate * (1 - rate) : 0.25;
    return Math.sqrt(2 * variance * length * depth);
  }

  @Override
  public double excess(double rate, double length, double depth) {
    double miss = 1 - rate;
    // Bennett's inequality is the Poisson bound for jumps of size 1 - rate.
    double likely =
        rate < NEARLY_FAIR
            ? miss * Poisson.excess(rate * length / miss, depth)
            : shortfall(miss, length, depth);
    // No path gains more than one arrival a step; the half absorbs rounding.
    return Math.min(likely, miss * length + 0.5);
  }

  @Override
  public double half(double length) {
    return Math.floor(length / 2);
  }

  /**
   * Given k arrivals in L steps, the number in the first half is hypergeometric, hence a sum of
   * independent Bernoulli variables, with a variance V >= k (L - k) / (4 L). The error of a spacing
   * h is then at most about 2 exp(-2 V sin^2(pi / h)), and V is least at an end of the jumps.
   */
  @Override
  public int latticeStride(double rate, double length, Jumps jumps, double depth) {
    double fewest = jumps.from();
    double most = jumps.to() - 1;
    double spread = Math.min(fewest * (length - fewest), most * (length - most)) / length;
    // sin^2 x >= 0.875 x^2 for x <= pi / 5.
    double ratio = 0.875 * spread / Math.min(ROUNDING_DEPTH, depth + 1);
    return (int) (Math.PI * Math.sqrt(ratio / 2));
  }

  @Override
  public ShortBlocks leaf(CountProcess process, double tolerance) {
    return new WalkLeaf(process);
  }
}
