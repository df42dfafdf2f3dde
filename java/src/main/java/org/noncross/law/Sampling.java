package org.noncross.law;

import java.util.ArrayList;
import java.util.List;
import org.noncross.correlation.EqualCorrelation;
import org.noncross.distribution.Atoms;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Member;
import org.noncross.statistic.Scope;
import org.noncross.statistic.TestStatistic;

/** How the points F(X) of a sample arise under the null. */
public abstract class Sampling {
  /** Independent uniforms, as under any continuous null. */
  public static final Sampling INDEPENDENT =
      new Sampling() {
        @Override
        ExactLaw law(TestStatistic statistic, Scope scope) {
          return new ContinuousLaw(statistic, scope);
        }
      };

  Sampling() {}

  /** Independent draws from a distribution with these jumps. */
  public static Sampling on(Atoms atoms) {
    return new Sampling() {
      @Override
      ExactLaw law(TestStatistic statistic, Scope scope) {
        return new DiscreteLaw(statistic.onAtoms(), scope, this, atoms);
      }

      @Override
      boolean hasAtoms() {
        return true;
      }
    };
  }

  /** The p-values of equally correlated normal scores. */
  public static Sampling of(EqualCorrelation scores) {
    return new CorrelatedLaw.Scores(scores);
  }

  /** The law of one statistic. */
  public final ExactLaw law(Member member, int n) {
    return law(member.statistic(), member.scope(n));
  }

  /** The law of the smallest of the members' p-values. */
  public final ExactLaw omnibus(List<Member> members, int n) {
    List<ExactLaw> laws = new ArrayList<>();
    for (Member member : members) {
      laws.add(law(member, n));
    }
    return new OmnibusLaw(laws, n, this);
  }

  /** The samples whose statistic is less extreme than an extended value. */
  public final Acceptance limits(TestStatistic statistic, Scope scope, double value) {
    return law(statistic, scope).tail(value).limits();
  }

  abstract ExactLaw law(TestStatistic statistic, Scope scope);

  boolean hasAtoms() {
    return false;
  }

  /**
   * The relative error in the smaller of p and 1 - p at which a search for a threshold stops. The
   * p-value of an omnibus inherits it from its members' thresholds, and must be right to 1e-10.
   */
  double accuracy() {
    return 5e-11;
  }

  /** The samples whose uniforms leave a band. */
  Tail outside(Acceptance band) {
    return new Tail() {
      @Override
      public Acceptance acceptance() {
        return band;
      }
    };
  }
}
