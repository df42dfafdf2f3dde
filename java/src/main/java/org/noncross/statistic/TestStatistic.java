package org.noncross.statistic;

import java.util.Arrays;
import java.util.List;
import org.noncross.engine.Problem;
import org.noncross.numeric.Extended;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * A statistic of the points F(x) of a sorted sample: from data to its value, and from a value to a
 * crossing problem. Indices count from 1, every point is folded ({@link Unit}), and every value is
 * extended ({@link #range}).
 */
public abstract class TestStatistic {
  TestStatistic() {}

  /** The name that users know it by. */
  public abstract String name();

  /** The name of the one option that it takes, or null. */
  public String option() {
    return null;
  }

  /** The same statistic with this value of its option, which it checks. */
  public TestStatistic withOption(double value) {
    return this;
  }

  /** The same statistic for a null with atoms, or the error that it takes none. */
  public TermStatistic onAtoms() {
    throw refusal("needs a continuous null");
  }

  /** The same statistic if its values stand for bounds, or the error that it lacks the feature. */
  public final TermStatistic withBounds(String feature) {
    if (this instanceof TermStatistic statistic) {
      return statistic;
    }
    throw refusal("has no " + feature);
  }

  /** The error for something that this statistic does not do. */
  public final BadInput refusal(String complaint) {
    return new BadInput("statistic", "\"" + name() + "\" " + complaint);
  }

  /** The sides to test, given those that were asked for or null. */
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    return asked == null ? Scope.BOTH : asked;
  }

  /** How its values go on where a double cannot hold them. */
  public Extended range() {
    return Extended.PLAIN;
  }

  /** Whether the samples that are less extreme than a value are a plain band. */
  public boolean hasBand() {
    return false;
  }

  /** Whether a formula gives its law for independent uniforms, with no array of n bounds. */
  public boolean hasFormula(Scope scope) {
    return false;
  }

  /** Whether it calls a user's function, and so must stay on the caller's thread. */
  public boolean callsUser() {
    return false;
  }

  /**
   * The largest value whose p-value still includes an atom of the statistic, if that is in [low,
   * high) and few others are; else NaN.
   */
  public double atomWithin(double low, double high, Scope scope) {
    return Double.NaN;
  }

  /** The statistic of a sorted sample, from its cdf at each point and just before it. */
  public abstract Extreme observe(Scope scope, double[] at, double[] before);

  /**
   * The statistic of a frequency table, which is that of its repeated rows.
   *
   * @param cumulative for each row, how many points it and those before it hold; no row is empty
   */
  public Extreme observe(Scope scope, double[] at, double[] before, int[] cumulative) {
    return observe(scope, repeated(at, cumulative), repeated(before, cumulative));
  }

  private static double[] repeated(double[] rows, int[] cumulative) {
    int size = Checks.sampleSize("counts", cumulative[rows.length - 1]);
    Heap.require(4L * size);
    double[] points = new double[size];
    for (int row = 0; row < rows.length; row++) {
      Arrays.fill(points, row == 0 ? 0 : cumulative[row - 1], cumulative[row], rows[row]);
    }
    return points;
  }

  /** The problem whose crossing probability is the p-value, for independent uniforms. */
  public abstract Problem problem(double value, Scope scope);

  /**
   * The problem for an observed value. It may use the digits of its point, which the value has
   * lost.
   */
  public abstract Problem problem(Extreme observed, Scope scope);

  /** A cheap, monotone approximation of ln p, which only steers the search for a threshold. */
  public abstract double roughLogPvalue(double value, Scope scope);
}
