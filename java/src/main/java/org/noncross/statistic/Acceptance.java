package org.noncross.statistic;

import org.noncross.engine.Boundary;
import org.noncross.engine.ExemptProblem;
import org.noncross.engine.Problem;
import org.noncross.engine.SampleProblem;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;

/**
 * The samples whose statistic is less extreme than some value.
 *
 * @param exempt points up to this are not bounded; 0 for all statistics but hc-plus
 * @param last the last index that is bounded
 */
public record Acceptance(Boundary lower, Boundary upper, double exempt, int last) {
  /** From the folded bounds of the scope's indices; null for a free side. */
  public static Acceptance of(Scope scope, double[] lower, double[] upper) {
    int n = scope.n();
    return new Acceptance(
        lower == null ? Boundary.freeBelow(n) : Boundary.lower(n, scope.first() - 1, lower),
        upper == null ? Boundary.freeAbove(n) : Boundary.upper(n, scope.first() - 1, upper),
        0,
        scope.last());
  }

  /** Every sample, or none. */
  public static Acceptance all(int n, boolean accepted) {
    Boundary lower = Boundary.lower(n, n - 1, new double[] {accepted ? Unit.ZERO : Unit.ONE});
    return new Acceptance(lower, Boundary.freeAbove(n), 0, n);
  }

  /** The samples that are in both of two plain bands. */
  public Acceptance and(Acceptance other) {
    Boundary highest = Boundary.highest(lower, other.lower);
    Boundary lowest = Boundary.lowest(upper, other.upper);
    return new Acceptance(highest, lowest, 0, Math.max(last, other.last));
  }

  /** The plain band that lies a share of the way to another, given the share's logarithm. */
  public Acceptance toward(Acceptance other, double logShare) {
    Boundary mirrored = Boundary.between(upper.reflected(), other.upper.reflected(), logShare);
    return new Acceptance(
        Boundary.between(lower, other.lower, logShare), mirrored.reflected(), 0, last);
  }

  /** How many points must lie at or below a folded value of the cdf. */
  public int leastCount(double cdf) {
    // A free bound says nothing of data beyond the null's support.
    return Prefix.length(
        upper.size(), i -> Unit.q(upper.at(i)) > 0 && !Unit.less(cdf, upper.at(i)));
  }

  /** How many points may lie at or below it. */
  public int mostCount(double cdf) {
    return Prefix.length(
        lower.size(), i -> Unit.p(lower.at(i)) == 0 || Unit.less(lower.at(i), cdf));
  }

  /** The crossing problem whose crossing probability is the p-value. */
  public Problem problem() {
    return exempt > 0 ? new ExemptProblem(lower, exempt, last) : new SampleProblem(lower, upper);
  }
}
