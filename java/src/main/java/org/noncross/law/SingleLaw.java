package org.noncross.law;

import java.util.List;
import org.noncross.law.ExactLaw.Observed;
import org.noncross.numeric.Extended;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.ExtremeSearch;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;

/** The law of a statistic that is no omnibus. */
abstract class SingleLaw<S extends TestStatistic> extends ExactLaw {
  final S statistic;
  final Scope scope;

  SingleLaw(S statistic, Scope scope, Sampling sampling) {
    super(sampling);
    this.statistic = statistic;
    this.scope = scope;
  }

  @Override
  public final Extended range() {
    return statistic.range();
  }

  @Override
  public final int n() {
    return scope.n();
  }

  @Override
  public final List<Side> sides() {
    return scope.sides();
  }

  @Override
  public Observed observe(double[] at, double[] before, int[] cumulative) {
    Extreme extreme =
        cumulative == null
            ? statistic.observe(scope, at, before)
            : statistic.observe(scope, at, before, cumulative);
    return new Observed(extreme.value(), extreme, 0);
  }

  @Override
  public final boolean probe(LazySample sample) {
    return ExtremeSearch.probe(statistic, scope, sample);
  }

  @Override
  public double roughLogPvalue(double value) {
    return statistic.roughLogPvalue(value, scope);
  }

  @Override
  public final double atomWithin(double low, double high) {
    return statistic.atomWithin(low, high, scope);
  }

  @Override
  public final boolean mayJump() {
    return statistic.callsUser();
  }
}
