package org.noncross.law;

import org.noncross.engine.Problem;
import org.noncross.law.ExactLaw.Observed;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Scope;
import org.noncross.statistic.TestStatistic;

/** The law of a statistic of independent uniforms, for which it may know a shorter way. */
final class ContinuousLaw extends SingleLaw<TestStatistic> {
  ContinuousLaw(TestStatistic statistic, Scope scope) {
    super(statistic, scope, Sampling.INDEPENDENT);
  }

  @Override
  public boolean hasFormula() {
    return statistic.hasFormula(scope);
  }

  @Override
  public long memory() {
    return hasFormula() ? 0 : bandMemory();
  }

  @Override
  public int largestN() {
    return statistic.hasFormula(scope) ? Checks.MAX_COUNT : Checks.MAX_N;
  }

  @Override
  public Tail tail(double value) {
    return new Tail() {
      @Override
      public Acceptance acceptance() {
        return statistic.withBounds("band").acceptance(value, scope);
      }

      @Override
      Problem problem() {
        return statistic.problem(value, scope);
      }
    };
  }

  @Override
  public Tail tail(Observed observed) {
    return new Tail() {
      @Override
      public Acceptance acceptance() {
        return statistic.withBounds("band").acceptance(observed.extreme(), scope);
      }

      @Override
      Problem problem() {
        return statistic.problem(observed.extreme(), scope);
      }
    };
  }
}
