package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * The jumps of a discrete or mixed null, and what they do to a test (Gleser 1985). With X =
 * F^-1(U), F(X) takes no value inside a jump, so a bound that falls there moves outward to the
 * jump's edge.
 */
public final class Atoms {
  /** R's discrete cdfs take a point within 1e-7 below an integer for that integer. */
  private static final double CLEAR_OF_FUZZ = 0x1p-22;

  private final Cdf cdf;

  /** The sorted jumps of a mixed null; null for a discrete one, which may have infinitely many. */
  private final double[] atoms;

  private Atoms(Cdf cdf, double[] atoms) {
    this.cdf = cdf;
    this.atoms = atoms;
  }

  /** A null that is nothing but jumps. */
  public static Atoms discrete(Cdf cdf) {
    return new Atoms(cdf, null);
  }

  /** A null that jumps at these points and is continuous elsewhere. */
  public static Atoms mixed(Cdf cdf, double[] atoms) {
    return new Atoms(cdf, Arrays.stream(atoms).map(x -> x + 0.0).sorted().toArray());
  }

  /** Whether the null may jump at x. */
  public boolean isAtom(double x) {
    return atoms == null || Arrays.binarySearch(atoms, x + 0.0) >= 0;
  }

  /** The cdf just before each of the sorted points, given its value at them. */
  public double[] before(double[] x, double[] at) {
    double[] jumping = Arrays.stream(x).filter(this::isAtom).toArray();
    double[] limits = leftLimits(jumping);
    double[] before = at.clone();
    for (int i = 0, k = 0; i < x.length; i++) {
      before[i] = isAtom(x[i]) ? limits[k++] : at[i];
    }
    return before;
  }

  /**
   * The cdf at the previous double, unless the function blurs its argument and shows no jump there:
   * then a straight line through two points a little further back.
   */
  private double[] leftLimits(double[] x) {
    double[] at = cdf.at(x);
    double[] limits =
        cdf.at(Arrays.stream(x).map(t -> Double.isInfinite(t) ? t : Math.nextDown(t)).toArray());
    double[] near = cdf.at(back(x, 1));
    double[] far = cdf.at(back(x, 2));
    for (int i = 0; i < x.length; i++) {
      double extrapolated = Unit.between(far[i], near[i], 2);
      boolean blurred = Unit.gap(extrapolated, at[i]) > 1e6 * Math.abs(Unit.gap(limits[i], at[i]));
      limits[i] = blurred ? extrapolated : limits[i];
    }
    return limits;
  }

  private static double[] back(double[] x, int steps) {
    return Arrays.stream(x)
        .map(t -> Double.isInfinite(t) ? t : t - steps * Math.max(CLEAR_OF_FUZZ, 2 * Math.ulp(t)))
        .toArray();
  }

  /**
   * The bounds for the uniforms behind the sample.
   *
   * @param exact the bounds on F(X)
   * @param withTies the same, narrower by a rounding error: these decide which jump a bound is in
   */
  public Acceptance snap(Acceptance exact, Acceptance withTies) {
    int n = exact.lower().size();
    return new Acceptance(
        Boundary.lower(n, 0, snap(exact.lower(), withTies.lower().toFolded(), true)),
        Boundary.upper(n, 0, snap(exact.upper(), withTies.upper().toFolded(), false)),
        0,
        exact.last());
  }

  private double[] snap(Boundary exact, double[] levels, boolean lower) {
    if (atoms == null) {
      // A level of 0 or 1 is an edge already; searching for it would run to the end of the support.
      double[] inner = Arrays.stream(levels).filter(level -> level != 0).toArray();
      Brackets brackets = cdf.brackets(inner, lower, false);
      double[] edges = cdf.at(lower ? brackets.low() : brackets.high());
      for (int i = 0, k = 0; i < levels.length; i++) {
        levels[i] = levels[i] == 0 ? levels[i] : edges[k++];
      }
      return levels;
    }
    double[] tops = cdf.atSorted(atoms);
    double[] bottoms = leftLimits(atoms);
    for (int i = 0, k = 0; i < levels.length; i++) {
      double level = levels[i];
      while (k < tops.length && (lower ? !Unit.less(level, tops[k]) : Unit.less(tops[k], level))) {
        k++;
      }
      boolean inJump =
          k < tops.length && (lower ? !Unit.less(level, bottoms[k]) : Unit.less(bottoms[k], level));
      levels[i] = !inJump ? exact.at(i) : lower ? bottoms[k] : tops[k];
    }
    return levels;
  }
}
