package org.noncross.engine;

import org.noncross.numeric.Kernel;

/**
 * The law of the number of arrivals in a stretch of time, which is all that the recursion needs to
 * know of the kind of process: Poisson for one sample, binomial for two.
 */
interface Increments {
  Increments POISSON = new PoissonIncrements();
  Increments BINOMIAL = new BinomialIncrements();

  /** exp(-this) is below the rounding error of a double. */
  double ROUNDING_DEPTH = 38;

  /** Makes the kernel the probabilities of these numbers of arrivals. */
  void fill(Kernel kernel, double rate, double length, Jumps jumps);

  /**
   * A distance such that the count ever runs further behind its mean with probability at most
   * exp(-depth) (Doob's inequality).
   */
  double shortfall(double rate, double length, double depth);

  /** As {@link #shortfall}, for running ahead of the mean. */
  double excess(double rate, double length, double depth);

  /** The length of the first of two nearly equal parts. */
  double half(double length);

  /**
   * The largest spacing of {@link FreeFlight}'s lattice whose error is below rounding or below
   * exp(-depth), for a process of at least this rate. Spacings below 5 need not be right.
   */
  int latticeStride(double rate, double length, Jumps jumps, double depth);

  /** What ends the recursion for one sweep of a process with these increments. */
  ShortBlocks leaf(CountProcess process, double tolerance);
}
