package org.noncross.inference;

import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Marginal;
import org.noncross.inference.Samples.Domain;
import org.noncross.law.ExactLaw;
import org.noncross.law.ExactLaw.Threshold;
import org.noncross.law.OneSampleLaw.Accepted;
import org.noncross.numeric.Prefix;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Side;

/** Simultaneous bands: for the order statistics under a null, and for an unknown cdf. */
public final class Bands {
  /** The sorted data, their limits, and the quantile function's work, for each point. */
  private static final int DOUBLES_PER_LIMIT = 4;

  private Bands() {}

  /** Limits for each order statistic, which a sample leaves with probability {@code size}. */
  public record OfOrder(
      double[] lower,
      double[] upper,
      double threshold,
      List<Side> sides,
      double size,
      Warnings warnings) {}

  /** Limits for a cdf from each distinct datum to the next, and the band that they come from. */
  public record OfCdf(
      double[] x,
      double[] ecdf,
      double[] lower,
      double[] upper,
      double upperStart,
      int n,
      OfOrder source) {}

  /** The band that n points leave with probability alpha, on the scale of the null. */
  public static OfOrder ofOrder(int n, double alpha, NullModel model, TestSpec spec) {
    Checks.sampleSize("n", n);
    Checks.level(alpha);
    NullModel.Specified specified = model.specified("band");
    ExactLaw law = specified.law(spec, n);
    spec.requireBand();
    Marginal marginal = specified.marginal();
    boolean uniform = marginal == Marginal.UNIFORM;
    Heap.require(law.bandMemory() + (uniform ? 0 : (long) DOUBLES_PER_LIMIT * n));
    Threshold threshold = law.search(alpha);
    Accepted region = law.acceptanceRegion(threshold);
    Acceptance band = region.limits();
    return new OfOrder(
        uniform ? band.lower().toArray() : marginal.lowerLimits(band.lower().toFolded()),
        uniform ? band.upper().toArray() : marginal.upperLimits(band.upper().toFolded()),
        law.plain(threshold),
        law.sides(),
        region.size(),
        Warnings.of(
            marginal.jumpsAtQuantiles()
                ? List.of(Warning.Kind.JUMPS_IN_BAND.with())
                : model.warnings()));
  }

  /** Between x_(i) and x_(i+1), F is at least U_(i) and at most U_(i+1). */
  public static OfCdf ofCdf(Samples sample, Reading reading, double alpha, TestSpec spec) {
    reading.refuseWithoutNull("in a band for a cdf");
    if (reading.resolution() > 0) {
      throw new BadInput("resolution", "is not needed in a band for a cdf, which holds with ties");
    }
    int given = sample.check("x", 0, Domain.NUMBERS, reading.omitMissing());
    int n = Checks.sampleSize(sample.hasCounts() ? "counts" : "x", given);
    Heap.require((long) DOUBLES_PER_LIMIT * n);
    double[] x = sample.sorted(0, n, Domain.NUMBERS).repeated();
    OfOrder band = ofOrder(n, alpha, NullModel.UNIFORM, spec);
    double[] lower = band.lower();
    double[] upper = band.upper();
    double upperStart = upper[0];
    double[] ecdf = new double[n];
    int steps = 0;
    for (int i = 0; i < n; i++) {
      if (i == n - 1 || x[i] != x[i + 1]) {
        x[steps] = x[i];
        ecdf[steps] = (i + 1.0) / n;
        lower[steps] = lower[i];
        upper[steps++] = i == n - 1 ? 1 : upper[i + 1];
      }
    }
    return new OfCdf(
        first(x, steps),
        first(ecdf, steps),
        first(lower, steps),
        first(upper, steps),
        upperStart,
        n,
        band);
  }

  /**
   * For each p, the first step at which a step function reaches it: -1 if it starts there, and the
   * number of steps if it never does. A quantile lies between the places where the upper and the
   * lower limit of a band for the cdf reach p.
   */
  public static int[] firstReaching(double start, double[] heights, double[] p) {
    int[] steps = new int[p.length];
    for (int j = 0; j < p.length; j++) {
      double wanted = p[j];
      if (!(wanted >= 0 && wanted <= 1)) {
        throw new BadInput(
            "p", "must be in [0, 1], not " + BadInput.show(wanted), Checks.position(j, p.length));
      }
      steps[j] = start >= wanted ? -1 : Prefix.length(heights.length, k -> heights[k] < wanted);
    }
    return steps;
  }

  private static double[] first(double[] values, int count) {
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
