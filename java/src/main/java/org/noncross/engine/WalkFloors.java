package org.noncross.engine;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.noncross.numeric.BinomialTerms;
import org.noncross.numeric.Hypergeometric;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Window;

/** The latest ranks of a sample as floors, whose points have hypergeometric probabilities. */
record WalkFloors(Hypergeometric law, Times deadlines) implements RareRuns.TiedFloors {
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
    sweep(rate, tolerance, ledger.to() - 1, ledger::add);
  }

  @Override
  public void sweep(double rate, double tolerance, int last, Consumer<Window> ledger) {
    int end = deadline(last);
    Sweep sweep = new Sweep(Walk.unconditioned(rate), tolerance, end);
    sweep.recordFloors(ledger);
    sweep.advance(Sweep.origin(), Block.of(0, end, deadlines, null));
  }

  @Override
  public int endOfRun(int f) {
    return deadlines.endOfRun(f);
  }

  @Override
  public double share(int earlier, int f) {
    double time = deadline(f);
    return Unit.fold(deadline(earlier) / time, (time - deadline(earlier)) / time);
  }

  @Override
  public IntToDoubleFunction ratiosBelow(int f) {
    int time = deadline(f);
    return state -> law.ratioBelow(time, state);
  }

  @Override
  public IntToDoubleFunction freeRatiosBelow(int f, double rate) {
    int time = deadline(f);
    double p = Walk.unconditioned(rate).rate();
    return state -> state * (1 - p) / ((time - state + 1.0) * p);
  }

  private int deadline(int f) {
    return (int) deadlines.at(f);
  }
}
