package org.noncross.engine;

import org.noncross.numeric.Binomial;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Window;

/**
 * Lower bounds from which the points up to a cut are exempt: no U_(i) with i <= last may fall in
 * (cut, lower_i). A path with m points up to the cut is unbounded if m >= last. Otherwise it may
 * stand above the ceiling, but then it must wait there until lower_(m+1), when it joins the window.
 */
public final class ExemptProblem extends Problem {
  private final Boundary lower;
  private final int n;
  private final double cut;
  private final int last;
  private final Times ceilings;
  private final CountProcess process;

  /** The bounds after the last must equal the last. */
  public ExemptProblem(Boundary lower, double cut, int last) {
    this.lower = lower;
    n = lower.size();
    this.cut = cut;
    this.last = last;
    double[] times = lower.toArray();
    for (int i = 0; i < n && times[i] <= cut; i++) {
      times[i] = 0;
    }
    ceilings = new Times(0, times);
    process = new CountProcess.Conditioned(n);
  }

  @Override
  Outcome trivial() {
    return ceilings.at(n - 1) == 0 ? Outcome.CERTAIN : null;
  }

  @Override
  int checkpoints() {
    return n;
  }

  @Override
  Outcome guess() {
    return new Guess(process).include(ceilings, false).outcome();
  }

  @Override
  Outcome solve(double tolerance) {
    double depth = Math.log(Sweep.SCALE) - Math.log(tolerance);
    Jumps exempt = Jumps.of(process, Sweep.origin(), 0, cut, depth);
    double end = ceilings.at(n - 1);
    Sweep sweep = new Sweep(process, tolerance, end);
    int firstWaiting = ceilings.countUpTo(cut);
    Window window = Window.zeros(exempt.from(), Math.min(exempt.to(), firstWaiting));
    double time = cut;
    double unbounded = 0;
    double crossed = 0;
    for (int m = exempt.from(); m < exempt.to(); m++) {
      double arrived = Poisson.pmf(m, n * cut) * Sweep.SCALE;
      if (m < firstWaiting) {
        window.values()[m - window.origin()] = arrived;
        continue;
      }
      double chance = Math.exp(Binomial.logPmf(m, n, Unit.fold(cut))) * Sweep.SCALE;
      if (m >= last) {
        unbounded += chance;
        continue;
      }
      double release = ceilings.at(m);
      double logWaiting = (n - m) * Elementary.log1p((cut - release) / (1 - cut));
      crossed -= chance * Elementary.expm1(logWaiting);
      if (chance * Math.exp(logWaiting) > tolerance) {
        window = sweep.advance(window, Block.of(time, release, null, ceilings));
        window = joined(window, m, arrived * Math.exp(n * (cut - release)));
        time = release;
      }
    }
    window = sweep.advance(window, Block.of(time, end, null, ceilings));
    return new Outcome(
        (unbounded + process.mass(window, end)) / Sweep.SCALE,
        (crossed + sweep.crossed()) / Sweep.SCALE);
  }

  /**
   * If j is the last index whose bound is broken, exactly j points lie below that bound, uniformly
   * and whatever the later points do. The sample crosses unless the first min(j, last) are exempt.
   */
  @Override
  double logOfRareCrossing() {
    int bounded = n - ceilings.countUpTo(0);
    return RareCrossing.log(
        new SampleFloors(lower.reflected()) {
          @Override
          public int count() {
            return bounded;
          }

          @Override
          public double logPoint(int f) {
            return super.logPoint(f) + logOfNotExempt(n - f);
          }
        });
  }

  private double logOfNotExempt(int points) {
    double bound = ceilings.at(points - 1);
    if (points <= last && points > 64 && bound > 2 * cut) {
      // The chance that all are exempt is below 2^-64.
      return 0;
    }
    double beyondCut = Unit.fold((bound - cut) / bound, cut / bound);
    return Binomial.logTail(Math.max(1, points - last + 1), points, beyondCut);
  }

  private static Window joined(Window window, int state, double probability) {
    Window grown = Window.zeros(Math.min(window.from(), state), Math.max(window.to(), state + 1));
    grown.add(window);
    grown.values()[state - grown.origin()] += probability;
    return grown;
  }
}
