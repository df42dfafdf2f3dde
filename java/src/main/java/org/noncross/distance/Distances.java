package org.noncross.distance;

import org.noncross.distance.Contour.Event;
import org.noncross.engine.Boundary;
import org.noncross.engine.Problem;
import org.noncross.engine.SampleProblem;
import org.noncross.engine.Solved;
import org.noncross.numeric.Unit;

/**
 * The event that a distance of n uniforms is d or more, as a crossing problem. Each method picks a
 * formula that gives crossing to about 1e-12 and staying to 2e-11, both relative, whatever n is.
 * They take any d but NaN, and rest = 1 - d, which a caller may know to more digits. {@link Roots}
 * derives the generating function behind {@link Contour} and {@link Modes}.
 */
public final class Distances {
  /** About the medians of n d^2. */
  private static final double ONE_SIDED_MEDIAN = 0.35;

  private static final double TWO_SIDED_MEDIAN = 0.7;
  private static final double KUIPER_MEDIAN = 1.5;

  /** Up to this n d^2, crossing is likely enough to keep 12 digits as 1 - P(staying). */
  private static final double TWO_SIDED_CENTRAL = 3;

  /**
   * The finite sums miss what crosses twice: no sample from d = 1/2 on, and else a share of about
   * exp(-6 n d^2). From this n d^2 on that is below 5e-13 wherever {@link Contour} declines, and
   * before it Kuiper's crossing keeps 12 digits as a complement.
   */
  private static final double SINGLE_CROSSING = 4.6;

  /** Up to this n, staying below 1/n on one side is too likely to lose digits as a complement. */
  private static final int SHORT_SUM = 1000;

  private Distances() {}

  /** Either one-sided Kolmogorov-Smirnov distance. */
  public static Problem oneSided(int n, double d, double rest) {
    if (d <= 0 || rest <= 0) {
      return d <= 0 ? Solved.ALWAYS : Solved.NEVER;
    }
    double k = n * d;
    if (k * d < ONE_SIDED_MEDIAN && k >= Modes.MIN_WIDTH) {
      return Solved.staying(Modes.oneSide(n, k));
    }
    if (k * d < ONE_SIDED_MEDIAN && (k < 1 || n > SHORT_SUM)) {
      return Solved.staying(FiniteSums.oneSideStaying(n, d));
    }
    double logP = Contour.logCrossing(Event.ONE_SIDE, n, d);
    return Solved.crossing(Double.isNaN(logP) ? FiniteSums.logOneSide(n, d, rest) : logP);
  }

  /** The two-sided Kolmogorov-Smirnov distance. */
  public static Problem twoSided(int n, double d, double rest) {
    if (Math.fma(2.0 * n, d, -1) <= 0) {
      return Solved.ALWAYS;
    }
    if (rest <= 0) {
      return Solved.NEVER;
    }
    double k = n * d;
    if (k * d < TWO_SIDED_MEDIAN) {
      return Solved.staying(
          k >= Modes.MIN_WIDTH ? Modes.bothSides(n, k) : new NarrowBand(n, d, false).staying());
    }
    double logP = Contour.logCrossing(Event.EITHER_SIDE, n, d);
    if (!Double.isNaN(logP)) {
      return Solved.crossing(logP);
    }
    if (d >= 0.5 || k * d >= SINGLE_CROSSING) {
      return Solved.crossing(Math.log(2) + FiniteSums.logOneSide(n, d, rest));
    }
    return k * d < TWO_SIDED_CENTRAL
        ? Solved.staying(new NarrowBand(n, d, false).staying())
        : band(n, d);
  }

  /** For the few short problems that no formula serves. */
  private static Problem band(int n, double d) {
    double[] bounds = new double[n];
    for (int i = 1; i <= n; i++) {
      bounds[i - 1] = Unit.fold(Math.fma(-n, d, i) / n, Math.fma(n, d, n - i) / n);
    }
    Boundary lower = Boundary.lower(n, 0, bounds);
    return new SampleProblem(lower, lower.reflected());
  }

  /** Kuiper's distance, the sum of the two one-sided ones. */
  public static Problem kuiper(int n, double v, double rest) {
    if (n == 1 ? rest >= 0 : Math.fma(n, v, -1) <= 0) {
      return Solved.ALWAYS;
    }
    if (rest <= 0) {
      return Solved.NEVER;
    }
    double k = n * v;
    if (k * v < KUIPER_MEDIAN) {
      return Solved.staying(
          k >= Modes.MIN_WIDTH ? Modes.range(n, k) : new NarrowBand(n, v, true).staying());
    }
    double logP = Contour.logCrossing(Event.RANGE, n, v);
    if (!Double.isNaN(logP)) {
      return Solved.crossing(logP);
    }
    return v >= 0.5 || k * v >= SINGLE_CROSSING
        ? Solved.crossing(FiniteSums.logRange(n, v, rest))
        : Solved.staying(new NarrowBand(n, v, true).staying());
  }
}
