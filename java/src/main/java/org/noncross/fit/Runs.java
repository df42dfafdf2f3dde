package org.noncross.fit;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.noncross.family.Estimator;
import org.noncross.family.Parametric;
import org.noncross.family.Standard;
import org.noncross.statistic.LazySample;

/**
 * The simulated samples of one seed, each placed under its own fit. A run has its own random
 * stream, split off by its number alone, so neither threads nor order change it.
 */
public abstract class Runs {
  /** The values, the sort's spare array, and a second variate for each. */
  private static final int DOUBLES_PER_POINT = 4;

  /**
   * How many runs there are, and which.
   *
   * @param n the size of each
   */
  public record Plan(int n, int runs, long seed) {
    UniformRandomProvider stream(int run) {
      // The seed is mixed first, so that neighbouring seeds share no run.
      SplitMix64 seeds = new SplitMix64(new SplitMix64(seed).next() + run);
      return new L64X128Mix(seeds.next(), seeds.next(), seeds.next(), seeds.next());
    }
  }

  final Plan plan;

  Runs(Plan plan) {
    this.plan = plan;
  }

  /** Exact data from a family of location and scale, whose fitted cdf values depend on n alone. */
  public static Runs of(Standard standard, Plan plan) {
    if (SparseRuns.pay(plan)) {
      return new SparseRuns(standard, plan);
    }
    return inFull(
        plan,
        (random, values) -> {
          standard.drawSorted(random, values);
          Standard.Scale scale = standard.estimate(values);
          return scale.unit() > 0 ? x -> standard.cdf(scale.score(x)) : null;
        });
  }

  /** Exact data from a fitted gamma or beta distribution. */
  public static Runs of(Estimator estimator, Parametric fitted, Plan plan) {
    return inFull(plan, (random, values) -> estimator.simulate(fitted, random, values));
  }

  /** Fills an array with a sorted sample, and returns its fitted cdf; null if the fit fails. */
  private interface Draw {
    DoubleUnaryOperator fitted(UniformRandomProvider random, double[] values);
  }

  private static Runs inFull(Plan plan, Draw draw) {
    return new Runs(plan) {
      @Override
      IntFunction<LazySample> batch(int from, int to) {
        double[] values = new double[plan.n()];
        return run -> {
          DoubleUnaryOperator cdf = draw.fitted(plan.stream(run), values);
          IntFunction<LazySample.Point> point =
              i -> {
                double at = cdf.applyAsDouble(values[i]);
                return new LazySample.Point(i + 1, i + 1, at, at, i);
              };
          return cdf == null ? null : LazySample.of(values.length, point);
        };
      }
    };
  }

  /**
   * The runs from one number to before another, for one thread. A run is null if its fit failed,
   * and is valid until the next is asked for.
   */
  abstract IntFunction<LazySample> batch(int from, int to);

  /** The cost of a run, roughly, as a number of normal variates. */
  long cost() {
    return plan.n();
  }

  /** How many doubles a batch works in. */
  long memory() {
    return DOUBLES_PER_POINT * cost();
  }

  /** Whether runs call a user's function, and so must stay on the caller's thread. */
  boolean callsUser() {
    return false;
  }

  /** Whether the fitted null has atoms, so that runs may equal the data. */
  boolean hasAtoms() {
    return false;
  }
}
