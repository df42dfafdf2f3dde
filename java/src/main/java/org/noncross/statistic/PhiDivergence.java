package org.noncross.statistic;

import org.noncross.numeric.Divergence;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** The signed root sign(d) sqrt(2 n K_s(u, p)) of Jager and Wellner (2007). */
final class PhiDivergence extends ScalarStatistic {
  private final Divergence divergence;

  /** For s <= 0 the divergence at u = 1 is infinite, and that term is left out. */
  private final boolean hasLastTerm;

  PhiDivergence(double s) {
    divergence = new Divergence(s);
    hasLastTerm = s > 0;
  }

  @Override
  public String name() {
    return "phi";
  }

  @Override
  String option() {
    return "s";
  }

  @Override
  TestStatistic withOption(double s) {
    if (!Double.isFinite(s)) {
      throw new BadInput("s", "must be finite, not " + BadInput.show(s));
    }
    return new PhiDivergence(s);
  }

  @Override
  double term(int i, int n, double p) {
    if (i == n && !hasLastTerm) {
      return Double.NEGATIVE_INFINITY;
    }
    double root = Math.sqrt(2.0 * n * divergence.at(i, n, p));
    if (root == Double.POSITIVE_INFINITY) {
      root = Math.exp(divergence.log(i, n, p) / 2) * Math.sqrt(2.0 * n);
    }
    return Unit.below(i, n, p) < 0 ? -root : root;
  }

  @Override
  Curve curve(double value, int n) {
    double level = 2 * Math.log(Math.abs(value) / Math.sqrt(2.0 * n));
    return new SolvedCurve(n) {
      @Override
      double solve(int i, double guess) {
        if (i == n && !hasLastTerm) {
          return Unit.ZERO;
        }
        // K_s(u, p) = K_s(1 - u, 1 - p) gives the root above u.
        return value >= 0
            ? divergence.invert(i, n, level, guess)
            : Unit.reflect(divergence.invert(n - i, n, level, Unit.reflect(guess)));
      }
    };
  }
}
