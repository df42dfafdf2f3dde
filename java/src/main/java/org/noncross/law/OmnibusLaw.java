package org.noncross.law;

import java.util.ArrayList;
import java.util.List;
import org.noncross.engine.Chance;
import org.noncross.law.ExactLaw.Observed;
import org.noncross.numeric.Extended;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Task;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;

/**
 * The law of the smallest of several statistics' p-values. That is above alpha exactly when every
 * member is inside its own band of significance level alpha, so the band of the whole is their
 * intersection.
 */
final class OmnibusLaw extends ExactLaw {
  /** A significance level this far below a member's size, relatively, is clear of its rounding. */
  private static final double MARGIN = 2e-10;

  private final List<ExactLaw> members;
  private final int n;

  OmnibusLaw(List<ExactLaw> members, int n, Sampling sampling) {
    super(sampling);
    this.members = members;
    this.n = n;
  }

  @Override
  public Extended range() {
    return Extended.SMALL;
  }

  @Override
  public int n() {
    return n;
  }

  @Override
  public long bandMemory() {
    return (1 + members.size()) * super.bandMemory();
  }

  /** With atoms the members' bands stay in runs, and they are solved one at a time. */
  @Override
  public long memory() {
    return largestN() > Checks.MAX_N ? members.get(0).memory() : bandMemory();
  }

  @Override
  public int largestN() {
    return sampling.hasAtoms()
        ? members.stream().mapToInt(ExactLaw::largestN).min().orElseThrow()
        : Checks.MAX_N;
  }

  @Override
  public List<Side> sides() {
    List<Side> sides = members.get(0).sides();
    for (ExactLaw member : members) {
      sides = member.sides().equals(sides) ? sides : Scope.BOTH;
    }
    return sides;
  }

  @Override
  public Observed observe(double[] at, double[] before, int[] cumulative) {
    Observed best = null;
    for (int j = 0; j < members.size(); j++) {
      ExactLaw member = members.get(j);
      Observed own = member.observe(at, before, cumulative);
      Chance chance = Task.current().part(0).run(() -> member.tail(own).chance());
      double value = chance.p() > 0 ? chance.p() : range().ofLog(chance.logP());
      if (best == null || !(value >= best.value() || Double.isNaN(best.value()))) {
        best = new Observed(value, own.extreme(), j);
      }
    }
    // With correlation a p-value below 1e-300 has no logarithm, so only its smallness is
    // known.
    return Double.isNaN(best.value())
        ? new Observed(Math.log(Double.MIN_VALUE), best.extreme(), best.member())
        : best;
  }

  @Override
  public boolean probe(LazySample sample) {
    return members.stream().allMatch(member -> member.probe(sample));
  }

  @Override
  public Tail tail(double value) {
    return tail(value, null);
  }

  @Override
  public Tail tail(Observed observed) {
    return tail(observed.value(), observed);
  }

  private Tail tail(double value, Observed observed) {
    if (value >= 1 || value == Double.NEGATIVE_INFINITY) {
      return sampling.outside(Acceptance.all(n, value < 1));
    }
    List<Tail> tails = new ArrayList<>();
    double largestSize = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < members.size(); j++) {
      ExactLaw member = members.get(j);
      if (observed != null && j == observed.member()) {
        Extreme extreme = observed.extreme();
        tails.add(member.tail(new Observed(extreme.value(), extreme, 0)));
      } else {
        Rejection rejection =
            Task.current().part(0.8 / members.size()).run(() -> member.rejection(value));
        tails.add(rejection.tail());
        largestSize = Math.max(largestSize, rejection.size());
      }
    }
    return sampling.hasAtoms()
        ? stepped(tails, largestSize)
        : sampling.outside(common(tails, false));
  }

  private static Acceptance common(List<Tail> tails, boolean asLimits) {
    Acceptance common = null;
    for (Tail tail : tails) {
      Acceptance band = asLimits ? tail.limits() : tail.acceptance();
      common = common == null ? band : common.and(band);
    }
    return common;
  }

  /**
   * With atoms, the event stays the same until the value falls below the largest size of a member.
   */
  private Tail stepped(List<Tail> tails, double largestSize) {
    return new Tail() {
      @Override
      public Acceptance acceptance() {
        return common(tails, false);
      }

      @Override
      public Acceptance limits() {
        return common(tails, true);
      }

      @Override
      double nextStep() {
        for (Tail tail : tails) {
          if (Double.isNaN(tail.nextStep())) {
            return Double.NaN;
          }
        }
        return range().ofLog(range().log(largestSize) - MARGIN);
      }
    };
  }

  /** Between the size of one member and Bonferroni's bound. */
  @Override
  public double roughLogPvalue(double value) {
    return ThresholdSearch.cloglog(Math.min(value, 1)) + 0.7 * Math.log(members.size());
  }

  @Override
  public boolean mayJump() {
    return true;
  }
}
