package org.noncross.fit;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.noncross.distribution.Cdf;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.Grid;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.distribution.Quantiles;
import org.noncross.family.Estimator;
import org.noncross.family.Parametric;
import org.noncross.family.Standard;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** Fits a null to data, with the runs that allow for the fit. A resolution of 0 is exact data. */
public sealed interface Fitter {
  /**
   * A sample under its own fit.
   *
   * @param marginal the fitted null, which is rounded if the data were
   * @param estimate null for a user's estimator
   * @param runs null if the law depends on n alone
   */
  record Fitted(Placement data, Marginal marginal, Estimator.Estimate estimate, Runs runs) {}

  /** Fits a sample, or says why that cannot be done. */
  Fitted fit(Frequencies sample, double resolution, Runs.Plan plan);

  /** The standard form, if the law of a statistic depends on n alone; else null. */
  Standard standard(double resolution);

  /** Whether every fit is known to be discrete. */
  boolean isDiscrete(double resolution);

  /** Refuses a size that is too small to fit. */
  void requireSize(int n);

  /** What is fitted, in a sentence. */
  String title();

  /** One of the engine's own estimators. */
  record BuiltIn(Estimator estimator) implements Fitter {
    @Override
    public Fitted fit(Frequencies sample, double resolution, Runs.Plan plan) {
      if (isDiscrete(resolution)) {
        // Counts are already rounded to whole numbers.
        boolean changesNothing = estimator.family().isDiscrete() && resolution <= 1;
        return fitCells(sample.distinct(), changesNothing ? 0 : resolution, plan);
      }
      double[] x = sample.repeated();
      Parametric member = estimator.fit(x, null, 0);
      return new Fitted(
          new Placement(x, member.cdf(x)),
          Marginal.of(member),
          new Estimator.Estimate(estimator, member),
          standard(0) == null ? Runs.of(estimator, member, plan) : null);
    }

    private Fitted fitCells(Frequencies given, double resolution, Runs.Plan plan) {
      Grid grid = resolution > 0 ? Grid.through(given.values(), resolution) : null;
      Frequencies table = onGrid(given, grid);
      double[] x = table.values();
      int[] counts = new int[x.length];
      Arrays.setAll(counts, row -> table.before(row + 1) - table.before(row));
      Parametric member = estimator.fit(x, counts, resolution);
      Marginal marginal =
          grid == null ? Marginal.of(member) : grid.rounded(withEdges(member, resolution));
      return new Fitted(
          marginal.place(x).counted(table.cumulative()),
          marginal,
          new Estimator.Estimate(estimator, member),
          new CellRuns(estimator, member, x, resolution, plan));
    }

    /** The member, with the edges of cells where the estimator takes them to be. */
    private Marginal withEdges(Parametric member, double resolution) {
      if (member.isDiscrete()) {
        return Marginal.of(member);
      }
      UnaryOperator<double[]> folded =
          x -> Arrays.stream(x).map(each -> member.cdf(estimator.edge(each, resolution))).toArray();
      Cdf.Known cdf = x -> Arrays.stream(folded.apply(x)).map(Unit::p).toArray();
      Cdf both = new Cdf("dist", cdf, x -> Arrays.stream(folded.apply(x)).map(Unit::q).toArray());
      Quantiles exact = Quantiles.of(member);
      return new Marginal(new Quantiles(both, exact.quantile(), exact.upperQuantile()), null, null);
    }

    @Override
    public Standard standard(double resolution) {
      return resolution > 0 ? null : estimator.standard().orElse(null);
    }

    @Override
    public boolean isDiscrete(double resolution) {
      return resolution > 0 || estimator.family().isDiscrete();
    }

    @Override
    public void requireSize(int n) {
      estimator.requireSize(n);
    }

    @Override
    public String title() {
      return estimator.family().title();
    }
  }

  /** A user's function from sorted data, which it may overwrite, to their distribution. */
  record OfUser(Function<double[], Marginal> estimator) implements Fitter {
    @Override
    public Fitted fit(Frequencies sample, double resolution, Runs.Plan plan) {
      Grid grid = resolution > 0 ? Grid.through(sample.values(), resolution) : null;
      double[] x = onGrid(sample, grid).repeated();
      Marginal marginal = estimate(x, grid);
      Runs runs = new UserRuns(marginal, run -> place(run, estimate(run, grid)), plan);
      return new Fitted(place(x, marginal), marginal, null, runs);
    }

    private Marginal estimate(double[] x, Grid grid) {
      Marginal exact = estimator.apply(x.clone());
      return grid == null ? exact : grid.rounded(exact);
    }

    private static Placement place(double[] x, Marginal marginal) {
      try {
        Placement placed = marginal.place(x);
        marginal.cdf().rising(placed.x(), placed.at());
        return placed;
      } catch (BadInput e) {
        throw new BadInput("fit", "returned parameters with which " + e.getMessage());
      }
    }

    @Override
    public Standard standard(double resolution) {
      return null;
    }

    @Override
    public boolean isDiscrete(double resolution) {
      return resolution > 0;
    }

    @Override
    public void requireSize(int n) {
      // Only the estimator knows how many values it needs.
    }

    @Override
    public String title() {
      return "distribution";
    }
  }

  /** The sample with each value moved to the nearest point of the grid, if there is one. */
  private static Frequencies onGrid(Frequencies sample, Grid grid) {
    if (grid == null) {
      return sample;
    }
    Frequencies copy = sample.distinct();
    grid.round(copy.values());
    return copy.distinct();
  }
}
