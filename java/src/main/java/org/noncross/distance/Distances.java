package org.noncross.distance;

import org.noncross.distance.Contour.Event;
import org.noncross.engine.Problem;
import org.noncross.engine.Solved;

/**
 * The event that a distance of n uniforms is d or more, as a crossing problem. Each method picks a
 * formula that is exact to about 1e-12 for the smaller of the two probabilities, whatever n is.
 * They take any d but NaN, and rest = 1 - d, which a caller may know to more digits.
 */
public final class Distances {
  /** About the medians of n d^2. */
  private static final double ONE_SIDED_MEDIAN = 0.35;

  private static final double TWO_SIDED_MEDIAN = 0.7;
  private static final double KUIPER_MEDIAN = 1.5;

  /** Up to these n d^2, crossing has a chance of about 1% or more, and is 1 - P(staying). */
  private static final double TWO_SIDED_CENTRAL = 2.5;

  private static final double KUIPER_CENTRAL = 3.5;

  /** From this n d^2 on, the share of samples that cross both sides, exp(-6 n d^2), is 1e-14. */
  private static final double ONE_SIDE_ONLY = 5.5;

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
    if (Double.isNaN(logP) && (d >= 0.5 || k * d >= ONE_SIDE_ONLY)) {
      logP = Math.log(2) + FiniteSums.logOneSide(n, d, rest);
    }
    return Double.isNaN(logP)
        ? stepped(new NarrowBand(n, d, false), k * d < TWO_SIDED_CENTRAL)
        : Solved.crossing(logP);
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
    if (Double.isNaN(logP) && v >= 0.5) {
      logP = FiniteSums.logRange(n, v, rest);
    }
    return Double.isNaN(logP)
        ? stepped(new NarrowBand(n, v, true), k * v < KUIPER_CENTRAL)
        : Solved.crossing(logP);
  }

  private static Problem stepped(NarrowBand band, boolean central) {
    return central ? Solved.staying(band.staying()) : Solved.crossing(Math.log(band.crossing()));
  }
}
