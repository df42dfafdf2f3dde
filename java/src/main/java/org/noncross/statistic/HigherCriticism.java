package org.noncross.statistic;

import java.util.List;
import org.noncross.numeric.Extended;
import org.noncross.numeric.Unit;

/** The standardised distance sqrt(n) d / sqrt(p (1 - p)) of Donoho and Jin (2004). */
class HigherCriticism extends ScalarStatistic {
  @Override
  public String name() {
    return "hc";
  }

  @Override
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    return asked == null ? List.of(Side.GREATER) : asked;
  }

  @Override
  public Extended range() {
    return Extended.LARGE;
  }

  @Override
  double term(int i, int n, double folded) {
    double d = Unit.below(i, n, folded);
    return d == 0 ? 0 : Math.sqrt(n) * d / Math.sqrt(Unit.p(folded) * Unit.q(folded));
  }

  @Override
  final Curve curve(double value, int n) {
    double c = Math.min(Math.abs(value) / Math.sqrt(n), 1e170);
    if (value < 0) {
      return i -> Unit.reflect(rootBelow(n - i, n, c));
    }
    return new Curve() {
      @Override
      public double at(int i) {
        return rootBelow(i, n, c);
      }

      /** So near 0 the root is (u / c)^2. */
      @Override
      public double logOfTiny(int i) {
        return 2 * (Math.log(i / Math.sqrt(n)) - Extended.LARGE.log(value));
      }
    };
  }

  /** The smaller root of (u - p)^2 = c^2 p (1 - p), in forms that do not subtract. */
  private static double rootBelow(int i, int n, double c) {
    if (i == 0) {
      return Unit.ZERO;
    }
    double u = (double) i / n;
    double v = (double) (n - i) / n;
    double shift = c * (c + Math.sqrt(c * c + 4 * u * v));
    double p = Math.max(2 * u * u / (2 * u + shift), Double.MIN_VALUE);
    return p <= 0.5 ? p : Unit.fold(p, (2 * v + shift) / (2 + 2 * c * c));
  }
}
