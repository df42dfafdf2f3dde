package org.noncross.law;

import org.noncross.correlation.EqualCorrelation;
import org.noncross.engine.Chance;
import org.noncross.engine.Outcome;
import org.noncross.law.ExactLaw.Observed;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Scope;
import org.noncross.statistic.TermStatistic;
import org.noncross.statistic.TestStatistic;

/** The law of a statistic of p-values whose normal scores are equally correlated. */
final class CorrelatedLaw extends SingleLaw<TermStatistic> {
  private final EqualCorrelation scores;

  private CorrelatedLaw(TermStatistic statistic, Scope scope, Scores sampling) {
    super(statistic, scope, sampling);
    scores = sampling.scores;
  }

  /** The sampling of such p-values. */
  static final class Scores extends Sampling {
    private final EqualCorrelation scores;

    Scores(EqualCorrelation scores) {
      this.scores = scores;
    }

    @Override
    ExactLaw law(TestStatistic statistic, Scope scope) {
      return new CorrelatedLaw(statistic.withBounds("law under correlation"), scope, this);
    }

    /** The integral over the common factor has noise of about 1e-10. */
    @Override
    double accuracy() {
      return 5e-10;
    }

    @Override
    Tail outside(Acceptance band) {
      return new Tail() {
        @Override
        public Acceptance acceptance() {
          return band;
        }

        @Override
        Outcome outcome(boolean crossing) {
          return scores.outcome(band);
        }

        @Override
        public Chance chance() {
          return scores.chance(band);
        }

        @Override
        public double pvalue(boolean log) {
          Chance chance = chance();
          if (log && Double.isNaN(chance.logP())) {
            throw new BadInput(
                "log", "is not available with correlation: p is below the limit of 1e-300");
          }
          return log ? chance.logP() : chance.p();
        }
      };
    }
  }

  @Override
  public Tail tail(double value) {
    return sampling.outside(statistic.acceptance(value, scope));
  }

  @Override
  public Tail tail(Observed observed) {
    return sampling.outside(statistic.acceptance(observed.extreme(), scope));
  }

  @Override
  public double roughLogPvalue(double value) {
    return scores.roughLogCrossing(statistic.acceptance(value, scope));
  }
}
