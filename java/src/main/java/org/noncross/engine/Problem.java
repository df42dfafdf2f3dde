package org.noncross.engine;

import org.noncross.numeric.Elementary;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;

/**
 * A boundary-crossing problem, and the choice of a tolerance for it: guess how small the answer is,
 * solve with cuts far below that, and solve again if the answer turns out smaller.
 */
public abstract class Problem {
  /** The smallest probability that has relative accuracy. */
  public static final double SMALLEST = 1e-300;

  /** Leaves room for a probability of {@link #SMALLEST} that was rounded down. */
  private static final double LIMIT = SMALLEST / 2;

  /** The windows of one thread in the farthest tail, for each standard deviation of a count. */
  private static final int DOUBLES_PER_DEVIATION = 1500;

  Problem() {}

  /**
   * The doubles that a solution takes at most beside its bounds, if the middle count has this
   * variance.
   */
  public static long windowMemory(double variance) {
    return (long) (DOUBLES_PER_DEVIATION * Math.sqrt(variance));
  }

  /** Whether the heap has room for the windows of two threads, at the tolerance of a sweep. */
  static boolean hasRoomForTwo(double variance, double tolerance) {
    double depth = Math.log(Sweep.SCALE) - Math.log(tolerance);
    return Heap.holds(2 * windowMemory(variance * depth / -Math.log(SMALLEST)));
  }

  /** The answer if the bounds settle it exactly, or else null. */
  abstract Outcome trivial();

  /** Both probabilities with relative accuracy, by a method that makes no cuts; or else null. */
  Outcome direct() {
    return null;
  }

  /** The number of checkpoints, at most. */
  abstract int checkpoints();

  /** A cheap guess at the answer, better too small than too large. */
  abstract Outcome guess();

  /** Solves with the tolerance of {@link Sweep}. */
  abstract Outcome solve(double tolerance);

  /** The logarithm of a crossing probability that is too small for {@link #solve}; else NaN. */
  double logOfRareCrossing() {
    return Double.NaN;
  }

  /** Whether every sample satisfies the bounds, or almost none can. */
  public final boolean isTrivial() {
    return trivial() != null;
  }

  /** The probability of crossing or of staying, or its logarithm. */
  public final double probability(boolean crossing, boolean log) {
    if (!log) {
      return trusted(outcome(crossing).probability(crossing));
    }
    double logP = chance(crossing).logP();
    if (Double.isNaN(logP)) {
      throw new BadInput("log", "is not available: the probability is below the limit of 1e-300");
    }
    return logP;
  }

  /** The probability of crossing or of staying together with its logarithm, from one solve. */
  public final Chance chance(boolean crossing) {
    Outcome trivial = trivial();
    if (trivial != null) {
      return new Chance(trivial.probability(crossing), Math.log(trivial.probability(crossing)));
    }
    Outcome direct = direct();
    if (direct != null) {
      return chance(direct, crossing);
    }
    Outcome guess = guess();
    boolean looksRare = crossing && guess.crossing() < LIMIT;
    double logRare = looksRare ? logOfRareCrossing() : Double.NaN;
    if (logRare < Math.log(LIMIT)) {
      return new Chance(0, logRare);
    }
    Outcome outcome = refine(guess, true, true);
    if (trusted(outcome.probability(crossing)) == 0) {
      return new Chance(0, crossing && !looksRare ? logOfRareCrossing() : logRare);
    }
    return chance(outcome, crossing);
  }

  /** The logarithm of a probability near 1 is as accurate as the complement. */
  private static Chance chance(Outcome outcome, boolean crossing) {
    double p = outcome.probability(crossing);
    return new Chance(p, p > 0.5 ? Elementary.log1p(-outcome.probability(!crossing)) : Math.log(p));
  }

  /** Further down the digits are not to be trusted. */
  private static double trusted(double p) {
    return p < LIMIT ? 0 : p;
  }

  /** Both probabilities, with relative accuracy in the one that is asked for. */
  public final Outcome outcome(boolean crossing) {
    Outcome trivial = trivial();
    Outcome known = trivial != null ? trivial : direct();
    return known != null ? known : refine(guess(), !crossing, crossing);
  }

  private Outcome refine(Outcome guess, boolean staying, boolean crossing) {
    // What all cuts together may cost, relative to the answer: a third of the promised error.
    double budget = checkpoints() <= 2000 ? 3e-13 : 3e-11;
    double perCut = budget / Sweep.CUTS_PER_CHECKPOINT / checkpoints() * Sweep.SCALE;
    double assumed = Math.max(LIMIT, smallest(guess, staying, crossing));
    while (true) {
      Outcome outcome = solve(assumed * perCut).reconciled();
      double found = smallest(outcome, staying, crossing);
      if (found >= assumed || assumed == LIMIT) {
        return outcome;
      }
      boolean roughlyRight = found > 10 * budget * assumed;
      assumed = Math.max(LIMIT, roughlyRight ? found / 2 : 1e-30 * assumed * assumed);
    }
  }

  private static double smallest(Outcome outcome, boolean staying, boolean crossing) {
    return Math.min(staying ? outcome.staying() : 1, crossing ? outcome.crossing() : 1);
  }
}
