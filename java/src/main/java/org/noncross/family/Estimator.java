package org.noncross.family;

import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.noncross.runtime.BadInput;

/**
 * Fits one family by maximum likelihood, to a user's data and to the runs of a simulation. For
 * exact data, the normal and lognormal families take the standard deviation with n - 1 instead.
 *
 * <p>Data are ascending values, with counts or with null for one of each. Values may repeat, counts
 * may be 0, and their total must fit an int. A resolution of 0 means exact data. With a resolution
 * h, a value x stands for the interval from x - h/2 to x + h/2, cut to the support, and the
 * estimates maximise the likelihood of the intervals.
 */
public abstract sealed class Estimator
    permits StandardEstimator, GammaEstimator, BetaEstimator, CountEstimator {
  final Family family;

  /** The ends of the support that all members share. */
  final double lower;

  final double upper;

  private final int dimensions;

  Estimator(Family family, int dimensions, double lower, double upper) {
    this.family = family;
    this.dimensions = dimensions;
    this.lower = lower;
    this.upper = upper;
  }

  /** Whether the family has an estimator: all but the uniform, chi-squared and t. */
  public static boolean serves(Family family) {
    return family != Family.UNIFORM && family != Family.CHI_SQUARED && family != Family.T;
  }

  /**
   * The estimator of a family. The spelling names the known parameters, and says whether the
   * geometric family starts at 0 or 1.
   *
   * @param known the binomial's size, which it needs; Pareto's minimum, if known; else nothing
   * @throws BadInput if the family has no estimator, or the known parameters are not those
   */
  public static Estimator of(Family family, Spelling spelling, Map<String, Double> known) {
    if (!serves(family)) {
      throw new BadInput("dist", "is the " + family.title() + " family, which has no built-in fit");
    }
    boolean inR = spelling == Spelling.R;
    String name =
        switch (family) {
          case BINOMIAL -> inR ? "size" : "n";
          case PARETO -> inR ? "min" : "scale";
          default -> "";
        };
    for (String given : known.keySet()) {
      if (!given.equals(name)) {
        throw new BadInput(given, "cannot be given to fit the " + family.title() + " family");
      }
    }
    double value = known.getOrDefault(name, Double.NaN);
    if (family == Family.BINOMIAL && !(value >= 1 && value <= 1e10 && value == Math.rint(value))) {
      throw new BadInput(
          name, "must be given, as a whole number from 1 to 1e10, to fit the binomial family");
    }
    if (!known.isEmpty() && !(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new BadInput(name, "must be positive and finite, but it is " + BadInput.show(value));
    }
    return switch (family) {
      case GAMMA -> new GammaEstimator();
      case BETA -> new BetaEstimator();
      case BINOMIAL -> new CountEstimator(family, 0, value);
      case POISSON, NEGATIVE_BINOMIAL, GEOMETRIC ->
          new CountEstimator(
              family, family == Family.GEOMETRIC && !inR ? 1 : 0, Double.POSITIVE_INFINITY);
      default -> StandardEstimator.of(family, value);
    };
  }

  /** The family. */
  public final Family family() {
    return family;
  }

  /**
   * The standard form, if the law of a statistic of exact data under the fit depends on n alone.
   * For gamma, beta and the discrete families there is none, and a simulation is a bootstrap.
   */
  public Optional<Standard> standard() {
    return Optional.empty();
  }

  /**
   * Fits a user's data.
   *
   * @throws BadInput that says why the data cannot be fitted
   */
  public final Parametric fit(double[] sorted, int[] counts, double resolution) {
    Sample sample = sample(sorted, counts, resolution);
    // With no more points than parameters, every sample looks the same under its fit.
    if (sample.total() <= dimensions) {
      throw unfit("have at least " + (dimensions + 1) + " values", "has " + (int) sample.total());
    }
    for (double end : new double[] {sample.last(), sample.first()}) {
      if (!Double.isFinite(end)) {
        throw unfit("be finite", "holds " + BadInput.show(end));
      }
    }
    checkSupport(sample, resolution);
    if (sample.first() == sample.last()) {
      throw unfit("not be constant", "holds only " + BadInput.show(sample.first()));
    }
    if (resolution > 0 && tooFewCells(sample, resolution)) {
      String both = BadInput.show(sample.first()) + " and " + BadInput.show(sample.last());
      throw unfit("take more values", "holds only " + both + ", whose likelihood has no maximum");
    }
    Parametric fitted = estimate(sample, resolution, null);
    if (fitted == null) {
      throw new BadInput(
          "x",
          "is too narrow, too wide or too extreme to fit the "
              + family.title()
              + " family in double precision; rescale it");
    }
    return fitted;
  }

  /**
   * Fits a run's data, which lie in the support, or gives nothing if no maximum is found. That is
   * so when rounded data fill at most two adjacent cells of a continuous family with two
   * parameters. Counts that are all 0, or all equal to the size, are fitted by a point mass.
   *
   * @param start an earlier fit by this estimator that is likely to be near, or null
   */
  public final Optional<Parametric> refit(
      double[] sorted, int[] counts, double resolution, Parametric start) {
    Sample sample = sample(sorted, counts, resolution);
    if (resolution > 0 && tooFewCells(sample, resolution)) {
      return Optional.empty();
    }
    Parametric fitted = estimate(sample, resolution, start);
    boolean tryAfresh = fitted == null && start != null && resolution > 0;
    return Optional.ofNullable(tryAfresh ? estimate(sample, resolution, null) : fitted);
  }

  /**
   * One run with exact data: draws a sorted sample from the member, fits it, and fills the array
   * with the fitted cdf at the sample.
   *
   * @return false if the fit failed, which leaves the array meaningless
   */
  public abstract boolean simulate(
      Parametric member, UniformRandomProvider random, double[] folded);

  private Sample sample(double[] sorted, int[] counts, double resolution) {
    boolean plain = counts == null && resolution == 0 && !family.isDiscrete();
    return plain ? new Sample(sorted, null) : Sample.distinct(sorted, counts);
  }

  private Parametric estimate(Sample sample, double h, Parametric start) {
    Parametric fitted = h == 0 ? exact(sample) : rounded(sample, h, start);
    if (fitted instanceof Continuous) {
      for (double value : fitted.parameters.values()) {
        if (!Double.isFinite(value)) {
          return null;
        }
      }
    }
    return fitted;
  }

  /** The fit of exact data, or null. */
  abstract Parametric exact(Sample sample);

  /** The fit of rounded data, or null. The start may be null. */
  abstract Parametric rounded(Sample sample, double h, Parametric start);

  /** Whether members come ever closer to the cells' own shares, as they shrink to a point. */
  boolean tooFewCells(Sample sample, double h) {
    return dimensions == 2
        ? sample.last() - sample.first() < 1.5 * h
        : sample.last() - h / 2 < lower + Cells.SLACK * h;
  }

  /** Whether an exact datum may equal an end of the support. */
  boolean holdsItsEnds() {
    return false;
  }

  void checkSupport(Sample sample, double h) {
    boolean closed = h == 0 && holdsItsEnds();
    double reach = h * (0.5 - Cells.SLACK);
    boolean low = closed ? sample.first() < lower : sample.first() + reach <= lower;
    boolean high = closed ? sample.last() > upper : sample.last() - reach >= upper;
    if (low || high) {
      throw outside(holdsItsEnds() || h > 0, low ? sample.first() : sample.last());
    }
  }

  final BadInput outside(boolean closed, double value) {
    String from = BadInput.show(lower);
    String range =
        Double.isInfinite(upper)
            ? (closed ? from + " or more" : "positive")
            : (closed ? "" : "strictly ") + "between " + from + " and " + BadInput.show(upper);
    return unfit("be " + range, "holds " + BadInput.show(value));
  }

  final BadInput unfit(String need, String fact) {
    return new BadInput(
        "x", "must " + need + " to fit the " + family.title() + " family, but it " + fact);
  }
}
