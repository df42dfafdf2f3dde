package org.noncross.distribution;

import java.util.Arrays;
import java.util.Optional;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Digits;

/**
 * The values that rounded data can take: (k + phase) h for whole k. Each stands for its cell, the
 * interval from half a step below it, left out, to half a step above.
 *
 * @param step the resolution h
 * @param phase from 0 to below 1
 */
public record Grid(double step, double phase) {
  /** Data may miss the grid by this share of a step. */
  private static final double TOLERANCE = 1e-3;

  /** Further from 0 than this many steps, a double cannot show whether it is on the grid. */
  private static final double REACH = 1e12;

  /** The multiples of a resolution, which is checked. */
  public static Grid ofMultiples(double resolution) {
    if (!(resolution >= Double.MIN_NORMAL && resolution < Double.POSITIVE_INFINITY)) {
      throw new BadInput(
          "resolution", "must be positive and finite, not " + BadInput.show(resolution));
    }
    return new Grid(resolution, 0);
  }

  /** The grid with this step that holds the smallest finite value of sorted data. */
  public static Grid through(double[] sorted, double step) {
    double x = Arrays.stream(sorted).filter(Double::isFinite).findFirst().orElse(0);
    double steps = x / step;
    double phase = steps - Math.floor(steps);
    // A short decimal but for the rounding of x is that decimal, so that sets share their grid.
    double simple = Math.rint(1000 * phase) / 1000;
    boolean isSimple = Math.abs(phase - simple) <= 4 * Math.ulp(Math.abs(steps) + 1);
    return new Grid(step, isSimple ? simple % 1 : phase);
  }

  /** The coarsest grid that sorted data lie on, if they do and their gaps show its step. */
  public static Optional<Grid> behind(double[] sorted) {
    double[] finite = Arrays.stream(Support.distinct(sorted)).filter(Double::isFinite).toArray();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < finite.length; i++) {
      least = Math.min(least, finite[i] - finite[i - 1]);
    }
    // With fewer than three values, any gap would pass for the step.
    for (int parts = 1; parts <= 100 && finite.length > 2; parts++) {
      // People round to short decimals, or to a share of a unit such as 1/60.
      double step = least / parts;
      double decimal = Digits.round(step, 3);
      for (double tried : new double[] {decimal, 1 / Math.rint(1 / step)}) {
        if (Math.abs(tried / step - 1) < TOLERANCE
            && Arrays.stream(finite).allMatch(x -> new Grid(tried, 0).separates(finite[0], x))) {
          return Optional.of(through(finite, tried));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether two finite values differ by a whole number of steps. */
  public boolean separates(double x, double y) {
    double steps = (y - x) / step;
    return resolves(x) && resolves(y) && Math.abs(steps - Math.rint(steps)) <= TOLERANCE;
  }

  /** Whether a double near x has the digits to tell the points of the grid apart. */
  public boolean resolves(double x) {
    return Math.abs(x) <= REACH * step;
  }

  /** Each value moved to the nearest point, in place. Infinite values stay. */
  public double[] round(double[] x) {
    Lattice points = lattice(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int i = 0; i < x.length; i++) {
      x[i] = resolves(x[i]) ? points.point(points.nearest(points.position(x[i]))) : x[i];
    }
    return x;
  }

  /** The distribution of a value of the given one once it is rounded to this grid. */
  public Marginal rounded(Marginal exact) {
    Lattice points = lattice(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double[] ends = exact.support();
    double first = points.position(ends[0]);
    // The upper edge of a cell belongs to it, which matters only to an atom.
    first = exact.atoms() == null ? Math.floor(first + 0.5) : Math.ceil(first - 0.5);
    double last = Math.ceil(points.position(ends[1]) - 0.5);
    Cdf cdf =
        Cdf.ofFolded(
            exact.cdf(),
            x -> {
              double[] edges = new double[x.length];
              Arrays.setAll(edges, i -> points.point(points.nearest(points.position(x[i])) + 0.5));
              return exact.atoms() == null
                  ? exact.cdf().at(edges)
                  : exact.atoms().place(edges, true).at();
            });
    Lattice cells =
        lattice(
            resolves(ends[0]) ? points.point(first) : Double.NEGATIVE_INFINITY,
            resolves(ends[1]) ? points.point(last) : Double.POSITIVE_INFINITY);
    return new Marginal(
        new Quantiles(cdf, null, null), new LatticeAtoms(cells, cdf), exact.warning());
  }

  private Lattice lattice(double first, double last) {
    double perUnit = Math.rint(1 / step);
    return new Lattice(phase * step, step, first, last, 1 / perUnit == step ? perUnit : 0);
  }
}
