package org.noncross.distribution;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * Carries bounds on F(X) to bounds on the uniforms behind X, where F is the null and X follows the
 * truth G: b becomes G(F^-1(b)) (Moscovich 2023, section 2.1).
 */
public record ChangeOfMeasure(Marginal nullModel, Marginal truth) {
  /** Bounds are carried this many at a time. */
  private static final int CHUNK = 1 << 16;

  /** If this many quantiles of a chunk are right, the others are not checked. */
  private static final int CHECKED = CHUNK / 64;

  /** The same samples, as an event for the uniforms behind the truth. */
  public Acceptance underTruth(Acceptance limits) {
    int n = limits.lower().size();
    double exempt = limits.exempt();
    return new Acceptance(
        Boundary.lower(n, 0, carry(limits.lower().toFolded(), true)),
        Boundary.upper(n, 0, carry(limits.upper().toFolded(), false)),
        exempt == 0 ? 0 : Unit.p(carry(new double[] {Unit.fold(exempt)}, true)[0]),
        limits.last());
  }

  /** A free bound stays free, even where the truth has mass outside the null's support. */
  private double[] carry(double[] bounds, boolean lower) {
    int from = 0;
    int to = bounds.length;
    while (lower && from < to && Unit.p(bounds[from]) == 0) {
      from++;
    }
    while (!lower && from < to && Unit.q(bounds[to - 1]) == 0) {
      to--;
    }
    for (; from < to; from += CHUNK) {
      double[] nullBounds = Arrays.copyOfRange(bounds, from, Math.min(to, from + CHUNK));
      boolean continuous = nullModel.atoms() == null && truth.atoms() == null;
      double[] carried =
          continuous ? smoothly(nullBounds, lower, bounds.length) : byLimits(nullBounds, lower);
      System.arraycopy(carried, 0, bounds, from, carried.length);
    }
    return bounds;
  }

  /** Takes the null's quantiles where its cdf confirms all the digits that n points can feel. */
  private double[] smoothly(double[] nullBounds, boolean lower, int n) {
    double[] x = nullModel.quantiles().claimed(nullBounds);
    for (int i = 0; i < x.length; i++) {
      x[i] = Double.isNaN(x[i]) ? Double.NEGATIVE_INFINITY : x[i];
    }
    double[] carried = truth.place(x).at();
    boolean trusted = unconfirmed(nullBounds, x, n, 1 + x.length / CHECKED).length == 0;
    int[] open =
        trusted
            ? IntStream.range(0, x.length).filter(i -> Double.isInfinite(x[i])).toArray()
            : unconfirmed(nullBounds, x, n, 1);
    double[] solved = solved(IntStream.of(open).mapToDouble(i -> nullBounds[i]), lower);
    for (int k = 0; k < open.length; k++) {
      carried[open[k]] = solved[k];
    }
    return truth.cdf().rising(x, carried);
  }

  /** Of the positions that are this far apart and the last, those that the cdf does not confirm. */
  private int[] unconfirmed(double[] nullBounds, double[] x, int n, int stride) {
    int[] checked = new int[(x.length + stride - 2) / stride + 1];
    Arrays.setAll(checked, k -> Math.min(k * stride, x.length - 1));
    double[] back = nullModel.place(IntStream.of(checked).mapToDouble(i -> x[i]).toArray()).at();
    int count = 0;
    for (int k = 0; k < back.length; k++) {
      int i = checked[k];
      double size = Math.abs(nullBounds[i]);
      // The count below a bound has a standard deviation of about sqrt(n size).
      double tolerance = 2e-11 * size / (10 + 3 * Math.sqrt(n * size));
      checked[count] = i;
      count +=
          Double.isFinite(x[i]) && Math.abs(Unit.gap(back[k], nullBounds[i])) <= tolerance ? 0 : 1;
    }
    return Arrays.copyOf(checked, count);
  }

  /**
   * F^-1(b) is known only to lie between two doubles, which near the end of a support can be far
   * apart in probability. G is interpolated between them, so a truth that is the null gives b back.
   */
  private double[] solved(DoubleStream nullBounds, boolean lower) {
    Brackets brackets = Quantiles.invert(nullModel.cdf(), nullBounds.toArray(), lower);
    double[] low = truth.cdf().atSorted(brackets.low());
    double[] high = truth.cdf().atSorted(brackets.high());
    Arrays.setAll(low, k -> brackets.interpolate(k, low[k], high[k]));
    return low;
  }

  /** The mass of the truth beyond the most extreme datum that is accepted. */
  private double[] byLimits(double[] nullBounds, boolean lower) {
    double[] x;
    if (nullModel.atoms() == null) {
      Brackets brackets = Quantiles.invert(nullModel.cdf(), nullBounds, lower);
      x = lower ? brackets.high() : brackets.low();
    } else {
      x = lower ? nullModel.lowerLimits(nullBounds) : nullModel.upperLimits(nullBounds);
    }
    if (truth.atoms() == null) {
      return truth.cdf().atSorted(x);
    }
    // An atom of the null may be one of the truth but for rounding.
    Placement exact = truth.atoms().place(x, false);
    Placement rounded = nullModel.atoms() == null ? exact : truth.atoms().place(x, true);
    Placement own = nullModel.atoms() == null ? null : nullModel.atoms().place(x, false);
    double[] carried = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Placement place = own != null && own.jumpsAt(i) ? rounded : exact;
      carried[i] = lower ? place.before()[i] : place.at()[i];
    }
    return carried;
  }
}
