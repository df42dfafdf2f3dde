package org.noncross.distribution;

import org.noncross.runtime.Tentative;

/**
 * Sees from a cdf alone whether its location and scale were fitted to a sample by maximum
 * likelihood. With g = f'/f, the scores of the two are the sums of g(x) and of 1 + x g(x) over the
 * data, and such a fit makes both 0. For parameters that were not taken from the data, the score
 * statistic is about chi-squared with two degrees of freedom.
 */
public final class LikelihoodProbe {
  /** A chi-squared variate with two degrees of freedom is below this once in 4,000 times. */
  private static final double NEAR_ZERO = 5e-4;

  /** The step of the differences of the cdf, as a share of the data's spread there. */
  private static final double STEP = 1e-3;

  /** A larger sample is not worth three more evaluations of a host's cdf at each datum. */
  private static final int LARGEST = 10_000;

  private static final int SMALLEST = 5;

  private LikelihoodProbe() {}

  /** Whether both scores vanish for sorted data, under a host's own continuous family. */
  public static boolean isAtMaximum(Marginal marginal, double[] sorted) {
    int n = sorted.length;
    Cdf cdf = marginal.cdf();
    if (marginal.atoms() != null
        || !(cdf.cdf() instanceof Cdf.Known)
        || n < SMALLEST
        || n > LARGEST) {
      return false;
    }
    double centre = sorted[n / 2];
    double spread = sorted[3 * n / 4] - sorted[n / 4];
    double[] points = new double[3 * n];
    for (int k = 0; k < points.length; k++) {
      double x = sorted[k / 3];
      points[k] = x + (k % 3 - 1) * STEP * (spread + Math.abs(x - centre));
    }
    double[] p = Tentative.apply(cdf.cdf(), points);
    double location = 0;
    double scale = 0;
    double ofLocation = 0;
    double ofScale = 0;
    double ofBoth = 0;
    for (int k = 0; k < p.length; k += 3) {
      double step = (points[k + 2] - points[k]) / 2;
      double g = 2 * (p[k + 2] - 2 * p[k + 1] + p[k]) / (step * (p[k + 2] - p[k]));
      double u = g * spread;
      double v = 1 + (points[k + 1] - centre) * g;
      location += u;
      scale += v;
      ofLocation += u * u;
      ofScale += v * v;
      ofBoth += u * v;
    }
    double form =
        ofScale * location * location - 2 * ofBoth * location * scale + ofLocation * scale * scale;
    // The Laplace family's score of location is a count of signs, which is often 0 by chance.
    boolean isCount = location * location < 1e-9 * ofLocation;
    return form < NEAR_ZERO * (isCount ? 0.002 : 1) * (ofLocation * ofScale - ofBoth * ofBoth);
  }
}
