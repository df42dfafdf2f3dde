package org.noncross.engine;

import org.noncross.numeric.BinomialTerms;
import org.noncross.numeric.Hypergeometric;
import org.noncross.numeric.Window;

/** The latest ranks of a sample as floors, whose points have hypergeometric probabilities. */
record WalkFloors(Hypergeometric law, Times deadlines) implements Floors {
  @Override
  public int count() {
    return deadlines.size();
  }

  @Override
  public double logPoint(int f) {
    return law.logPmf(deadline(f), f);
  }

  /** At most to - 1 arrivals by the earliest of the deadlines. */
  @Override
  public double logBound(int from, int to) {
    int time = deadline(from);
    return law.excess(time, to - 1) >= 0 ? 0 : law.swapped().logTail(time, time - to + 1);
  }

  @Override
  public double rateThrough(int f) {
    return (f + 0.5) / (deadline(f) + 1);
  }

  @Override
  public double freePoint(int f, double rate) {
    return BinomialTerms.pmf(f, deadline(f), Walk.unconditioned(rate).rate());
  }

  @Override
  public void sweep(double rate, double tolerance, Window ledger) {
    int end = deadline(ledger.to() - 1);
    Sweep sweep = new Sweep(Walk.unconditioned(rate), tolerance, end);
    sweep.recordFloors(ledger);
    sweep.advance(Sweep.origin(), Block.of(0, end, deadlines, null));
  }

  private int deadline(int f) {
    return (int) deadlines.at(f);
  }
}
