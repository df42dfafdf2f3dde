package org.noncross.statistic;

import java.util.function.IntToDoubleFunction;
import org.noncross.numeric.Divergence;
import org.noncross.numeric.Extended;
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
  public String option() {
    return "s";
  }

  @Override
  public TestStatistic withOption(double s) {
    if (!Double.isFinite(s)) {
      throw new BadInput("s", "must be finite, not " + BadInput.show(s));
    }
    return new PhiDivergence(s);
  }

  @Override
  public Extended range() {
    return Extended.LARGE;
  }

  @Override
  double term(int i, int n, double folded) {
    if (i == n && !hasLastTerm) {
      return Double.NEGATIVE_INFINITY;
    }
    double root = Math.sqrt(2.0 * n * divergence.at(i, n, folded));
    if (root == Double.POSITIVE_INFINITY) {
      root = range().ofLog((divergence.log(i, n, folded) + Math.log(2.0 * n)) / 2);
    }
    return Unit.below(i, n, folded) < 0 ? -root : root;
  }

  @Override
  Curve curve(double value, int n) {
    return new Roots(value, n, 0, Double.NaN);
  }

  /** For s < 1 a term has a largest value, near which only the point itself has the digits. */
  @Override
  Curve curve(Side side, Extreme observed, int n) {
    return new Roots(observed.value(), n, observed.mirroredIndex(n), observed.mirroredPoint());
  }

  /** The points at which the terms have a value. That of one index may be known. */
  private final class Roots extends SolvedCurve {
    private final int n;
    private final boolean positive;
    private final double logK;
    private final int knownIndex;
    private final double known;

    Roots(double value, int n, int knownIndex, double known) {
      super(n);
      this.n = n;
      this.knownIndex = knownIndex;
      this.known = known;
      positive = value >= 0;
      double size = Math.abs(value);
      double root = Math.sqrt(2.0 * n);
      logK = 2 * (size < 1e200 ? Math.log(size / root) : Extended.LARGE.log(size) - Math.log(root));
    }

    @Override
    double solve(int i, double guess) {
      if (i == n && !hasLastTerm) {
        return Unit.ZERO;
      }
      // K_s(u, p) = K_s(1 - u, 1 - p) gives the root above u.
      return positive
          ? divergence.invert(i, n, logK, guess)
          : Unit.reflect(divergence.invert(n - i, n, logK, Unit.reflect(guess)));
    }

    @Override
    public double[] range(int first, int last) {
      double[] bounds = super.range(first, last);
      if (knownIndex >= first && knownIndex <= last) {
        bounds[knownIndex - first] = known;
      }
      return bounds;
    }

    @Override
    public IntToDoubleFunction onDemand() {
      IntToDoubleFunction solved = super.onDemand();
      return i -> i == knownIndex ? known : solved.applyAsDouble(i);
    }

    @Override
    public double logOfTiny(int i) {
      return i == knownIndex ? Math.log(known) : divergence.logOfTinyRoot(i, n, logK);
    }
  }
}
