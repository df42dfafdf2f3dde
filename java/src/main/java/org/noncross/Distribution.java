package org.noncross;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.noncross.correlation.EqualCorrelation;
import org.noncross.distribution.Cdf;
import org.noncross.distribution.Grid;
import org.noncross.distribution.Lattice;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Quantiles;
import org.noncross.distribution.Support;
import org.noncross.distribution.WholeNumbers;
import org.noncross.family.Estimator;
import org.noncross.family.Parametric;
import org.noncross.family.Spelling;
import org.noncross.fit.Fitter;
import org.noncross.inference.FittedNull;
import org.noncross.inference.NullModel;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/**
 * A null or a true distribution: a {@link #named} one, or one that is given by vectorised
 * functions, of which only the cdf is needed. The functions are called on the caller's thread. The
 * cdf is also tried at -Inf and Inf and beside a few points, where it may fail or return NaN.
 * Instances are immutable.
 */
public final class Distribution {
  private final Quantiles functions;

  /** Null for a continuous distribution. */
  private final Support support;

  /** A correlated or fitted null, which has no functions; else null. */
  private final NullModel model;

  /** The step that values are rounded to, or 0. */
  private final double resolution;

  private Distribution(Quantiles functions, Support support, NullModel model, double resolution) {
    this.functions = functions;
    this.support = support;
    this.model = model;
    this.resolution = resolution;
  }

  /**
   * A member of a family that the engine knows, with R's names and defaults for the family and its
   * parameters: norm, lnorm, exp, unif, gamma, chisq, t, beta, weibull, logis, pois, binom, nbinom
   * and geom, and also gumbel (location, scale) and pareto (shape, min). For example, {@code
   * Distribution.named("gamma", Map.of("shape", 2.0, "rate", 0.5))}.
   */
  public static Distribution named(String family, Map<String, Double> parameters) {
    Parametric member =
        Spelling.R.member(Spelling.R.require(family), parameters)
            .orElseThrow(() -> Spelling.unserved(family));
    return of(new Cdf.OfMember(member));
  }

  /** The continuous distribution with this cdf of one point at a time. */
  public static Distribution ofScalar(DoubleUnaryOperator cdf) {
    Objects.requireNonNull(cdf, "cdf");
    return of(x -> Arrays.stream(x).map(cdf).toArray());
  }

  /** The continuous distribution with this cdf. */
  public static Distribution of(UnaryOperator<double[]> cdf) {
    if (cdf instanceof Cdf.OfMember known) {
      Parametric member = known.member();
      return new Distribution(
          Quantiles.of(member), member.isDiscrete() ? Support.of(member) : null, null, 0);
    }
    Cdf checked = new Cdf("dist", Objects.requireNonNull(cdf, "cdf"), null);
    return new Distribution(new Quantiles(checked, null, null), null, null, 0);
  }

  /**
   * The null for p-values of standard normal scores that have a common correlation in [0, 1). It
   * serves p-values, thresholds and tests, which are right to 1e-8 relative.
   *
   * @param tails 1 if each p-value is taken from the upper tail, 2 if from both
   */
  public static Distribution correlated(double correlation, int tails) {
    EqualCorrelation scores = new EqualCorrelation(correlation, tails);
    return new Distribution(
        null, null, correlation == 0 ? NullModel.UNIFORM : new NullModel.Correlated(scores), 0);
  }

  /**
   * A family whose parameters are estimated from the data: norm, lnorm, exp, gamma, weibull,
   * gumbel, logis, pareto, beta, pois, geom or nbinom. It serves tests and plots, whose law is then
   * simulated from so many runs, each drawn from the fitted null and fitted again.
   */
  public static Distribution fitted(String family, int runs, long seed) {
    return fitted(family, Map.of(), runs, seed);
  }

  /**
   * As {@link #fitted(String, int, long)}, with a parameter that is known: the "size" of binom,
   * which it needs; the "min" of pareto, which is otherwise the smallest datum; or a "shift" of 1
   * for a geom that counts trials rather than failures.
   */
  public static Distribution fitted(String family, Map<String, Double> known, int runs, long seed) {
    Estimator estimator = Estimator.of(Estimator.family(Spelling.R, family), Spelling.R, known);
    return fittedBy(new Fitter.BuiltIn(estimator), runs, seed);
  }

  /**
   * Any family, fitted by a function from sorted data to their distribution. The function is called
   * on the caller's thread, for the data and then for each run of a parametric bootstrap. A run for
   * which it fails counts as at least as extreme as the data, and the result has a warning.
   */
  public static Distribution fitted(
      Function<double[], Distribution> estimator, int runs, long seed) {
    Objects.requireNonNull(estimator, "estimator");
    return fittedBy(new Fitter.OfUser(estimator.andThen(Distribution::estimated)), runs, seed);
  }

  private static Distribution fittedBy(Fitter fitter, int runs, long seed) {
    Checks.positiveWhole("runs", runs);
    return new Distribution(null, null, new FittedNull(fitter, runs, seed, 0), 0);
  }

  private static Marginal estimated(Distribution dist) {
    if (dist == null || dist.model != null) {
      throw new BadInput("fit", "must return a distribution that is given in full");
    }
    return model(dist, "dist").specified("fit").marginal();
  }

  /** {@link #fitted(String, int, long)} with {@value Fit#DEFAULT_RUNS} runs from the seed 0. */
  public static Distribution fitted(String family) {
    return fitted(family, Fit.DEFAULT_RUNS, 0);
  }

  /** With a survival function, or null, which keeps the digits of the upper tail. */
  public Distribution survival(UnaryOperator<double[]> function) {
    Cdf cdf = new Cdf("dist", functions().cdf().cdf(), function);
    return new Distribution(
        new Quantiles(cdf, functions.quantile(), functions.upperQuantile()),
        support,
        null,
        resolution);
  }

  /** With the inverses of the cdf and of the survival function, either of which may be null. */
  public Distribution quantiles(UnaryOperator<double[]> lower, UnaryOperator<double[]> upper) {
    return new Distribution(
        new Quantiles(functions().cdf(), lower, upper), support, null, resolution);
  }

  /**
   * As a discrete distribution on the points origin + k step from first to last, either of which
   * may be infinite. The cdf is evaluated at such points alone.
   */
  public Distribution lattice(double origin, double step, double first, double last) {
    return on(new Support.OnLattice(Lattice.of(origin, step, first, last)));
  }

  /** As a discrete distribution on these points. The cdf is evaluated at them alone. */
  public Distribution discreteOn(double... points) {
    if (points.length == 0) {
      throw new BadInput("dist", "must have at least one atom");
    }
    return on(new Support.OnList(Checks.numbers("atoms", points).clone()));
  }

  /**
   * As a discrete distribution whose atoms are searched for: its cdf must be constant from each up
   * to the last double before the next. A known support is faster, and forgives rounding in data.
   */
  public Distribution discrete() {
    return on(new Support.OnLattice(Lattice.DOUBLES));
  }

  /**
   * As a distribution that jumps at these points, and may be continuous between them; a discrete
   * one stays as it is.
   */
  public Distribution atoms(double... points) {
    double[] checked = Checks.numbers("atoms", points).clone();
    return mixed(checked.length == 0 ? null : new Support.JumpsAt(checked));
  }

  /** As {@link #atoms}, for all whole numbers. */
  public Distribution integerAtoms() {
    return mixed(new WholeNumbers());
  }

  /**
   * The distribution of a value once it is rounded to the nearest multiple of h. This serves
   * p-values, thresholds, bands and power; a test of data takes {@link DataOptions#resolution}.
   */
  public Distribution rounded(double h) {
    if (functions == null) {
      throw new BadInput("resolution", "is not available with " + option());
    }
    return new Distribution(functions, support, null, Grid.ofMultiples(h).step());
  }

  /** A phrase such as "normal with mean 10 and sd 1.5". */
  @Override
  public String toString() {
    if (model != null) {
      return model instanceof FittedNull fitted ? fitted.description() : "p-values";
    }
    Parametric member = functions.cdf().member();
    return (member == null ? "a distribution given by its cdf" : member.description())
        + (resolution > 0 ? ", rounded to " + BadInput.show(resolution) : "");
  }

  private String option() {
    return model instanceof FittedNull ? "fit" : "correlation";
  }

  private Distribution mixed(Support jumps) {
    return support != null && support.isDiscrete() ? this : on(jumps);
  }

  private Distribution on(Support other) {
    return new Distribution(functions(), other, null, resolution);
  }

  private Quantiles functions() {
    if (functions == null) {
      throw new BadInput("dist", "takes no functions or atoms with " + option());
    }
    return functions;
  }

  /** Checks a distribution, which may be null, for one call on this thread. */
  static NullModel model(Distribution dist, String argument) {
    if (dist == null || dist.model != null) {
      return dist == null ? NullModel.UNIFORM : dist.model;
    }
    Quantiles given = dist.functions;
    Cdf cdf = new Cdf(argument, given.cdf().cdf(), given.cdf().survival());
    if (dist.support == null) {
      cdf.withLimitsChecked();
    }
    Quantiles named = new Quantiles(cdf, given.quantile(), given.upperQuantile());
    Marginal exact =
        dist.support != null ? dist.support.marginal(named) : new Marginal(named, null, null);
    return NullModel.of(
        dist.resolution > 0 ? Grid.ofMultiples(dist.resolution).rounded(exact) : exact);
  }
}
