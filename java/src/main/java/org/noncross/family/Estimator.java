package org.noncross.family;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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

  /** The family of this name, whatever its case, or the error that it has no estimator. */
  public static Family family(Spelling spelling, String name) {
    List<Family> served = Arrays.stream(Family.values()).filter(Estimator::serves).toList();
    for (Family family : served) {
      if (spelling.name(family).equalsIgnoreCase(name)) {
        return family;
      }
    }
    String all = String.join(", ", served.stream().map(spelling::name).toList());
    throw new BadInput(
            "dist",
            "must be one of %s for fit, not \"%s\"; for another family, give {estimator}"
                .formatted(all, name))
        .because(BadInput.UNSERVED);
  }

  /**
   * The estimator of a family. The spelling names the known parameters, and says whether the
   * geometric family starts at 0 or 1.
   *
   * @param known the binomial's size, which it needs; Pareto's minimum, if known; in R's spelling a
   *     "shift" of 1 for a geometric family that starts at 1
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
          case GEOMETRIC -> inR && known.getOrDefault("shift", 0.0) == 1 ? "shift" : "";
          default -> "";
        };
    for (String given : known.keySet()) {
      if (!given.equals(name)) {
        throw new BadInput(
            "fit",
            "estimates the parameters of dist: leave them out"
                + (name.isEmpty() ? "" : ", but for " + name));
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
              family,
              family == Family.GEOMETRIC && (!inR || value == 1) ? 1 : 0,
              Double.POSITIVE_INFINITY);
      default -> StandardEstimator.of(family, value);
    };
  }

  /** The family. */
  public final Family family() {
    return family;
  }

  /** How many parameters are estimated. */
  public final int dimensions() {
    return dimensions;
  }

  /** The known parameters, as {@link #of} takes them in R's spelling. */
  public final Map<String, Double> known() {
    if (family == Family.BINOMIAL) {
      return Map.of("size", upper);
    }
    return lower > 0 ? Map.of(family == Family.PARETO ? "min" : "shift", lower) : Map.of();
  }

  /**
   * A member that was fitted. As a list it holds R's names for the parameters that were estimated,
   * which is what a public result shows; the bridge asks it for its host's.
   */
  public static final class Estimate extends AbstractList<String> {
    private final Estimator estimator;
    private final Parametric member;

    /** For a member that this estimator gave. */
    public Estimate(Estimator estimator, Parametric member) {
      this.estimator = estimator;
      this.member = member;
    }

    /** That member. */
    public Parametric member() {
      return member;
    }

    /** The estimates alone. Three families have the same names in every host. */
    public Map<String, Double> named(Spelling spelling) {
      Family family = member.family();
      if (family == Family.EXPONENTIAL) {
        return Map.of("mean", member.parameters.values()[0]);
      }
      boolean inR = spelling == Spelling.R || family == Family.NORMAL || family == Family.LOGNORMAL;
      Map<String, Double> named =
          new LinkedHashMap<>(member.parameters(inR ? Spelling.R : Spelling.SCIPY));
      named.keySet().removeAll(estimator.known().keySet());
      if (!inR && estimator.lower >= 0) {
        named.remove("loc");
        if (family == Family.BETA || !estimator.known().isEmpty()) {
          named.remove(family == Family.BINOMIAL ? "n" : "scale");
        }
      }
      return named;
    }

    @Override
    public String get(int index) {
      return List.copyOf(named(Spelling.R).keySet()).get(index);
    }

    @Override
    public int size() {
      return named(Spelling.R).size();
    }
  }

  /** Refuses as few values as there are parameters: all such samples look alike under their fit. */
  public final void requireSize(int n) {
    if (n <= dimensions) {
      throw unfit("have at least " + (dimensions + 1) + " values", "has " + n)
          .because(BadInput.TOO_SMALL);
    }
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
    CountedValues sample = sample(sorted, counts, resolution);
    requireSize((int) sample.total());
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
    CountedValues sample = sample(sorted, counts, resolution);
    if (resolution > 0 && tooFewCells(sample, resolution)) {
      return Optional.empty();
    }
    Parametric fitted = estimate(sample, resolution, start);
    boolean tryAfresh = fitted == null && start != null && resolution > 0;
    return Optional.ofNullable(tryAfresh ? estimate(sample, resolution, null) : fitted);
  }

  /**
   * Whether rounded data with these distinct values fill so few cells that the likelihood has no
   * maximum. Members then come ever closer to giving each cell its observed share.
   */
  public final boolean fitsPerfectly(double[] sorted, double resolution) {
    return resolution > 0 && tooFewCells(new CountedValues(sorted, null), resolution);
  }

  /** The edge of a cell, moved to an end of the support that it misses by rounding alone. */
  public final double edge(double x, double resolution) {
    double slack = family.isDiscrete() ? 0 : Cells.SLACK * resolution;
    return Math.abs(x - lower) < slack ? lower : Math.abs(x - upper) < slack ? upper : x;
  }

  /**
   * One run of the gamma or beta family, which have no {@link #standard} form: fills the array with
   * a sorted sample from the member, on a scale of the estimator's own, and fits it.
   *
   * @return the fitted cdf on that scale, or null if the fit failed
   */
  public DoubleUnaryOperator simulate(
      Parametric member, UniformRandomProvider random, double[] values) {
    throw new IllegalStateException(
        "runs of the " + family.title() + " family are drawn elsewhere");
  }

  private CountedValues sample(double[] sorted, int[] counts, double resolution) {
    boolean plain = counts == null && resolution == 0 && !family.isDiscrete();
    return plain ? new CountedValues(sorted, null) : CountedValues.distinct(sorted, counts);
  }

  private Parametric estimate(CountedValues sample, double h, Parametric start) {
    Parametric fitted = h == 0 ? exact(sample) : rounded(sample, h, start);
    if (fitted instanceof ContinuousMember) {
      for (double value : fitted.parameters.values()) {
        if (!Double.isFinite(value)) {
          return null;
        }
      }
    }
    return fitted;
  }

  /** The fit of exact data, or null. */
  abstract Parametric exact(CountedValues sample);

  /** The fit of rounded data, or null. The start may be null. */
  abstract Parametric rounded(CountedValues sample, double h, Parametric start);

  /** Whether members come ever closer to the cells' own shares, as they shrink to a point. */
  boolean tooFewCells(CountedValues sample, double h) {
    return dimensions == 2
        ? sample.last() - sample.first() < 1.5 * h
        : sample.last() - h / 2 < lower + Cells.SLACK * h;
  }

  /** Whether an exact datum may equal an end of the support. */
  boolean holdsItsEnds() {
    return false;
  }

  void checkSupport(CountedValues sample, double h) {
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
