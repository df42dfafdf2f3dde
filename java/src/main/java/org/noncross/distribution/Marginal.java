package org.noncross.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.noncross.family.Parametric;
import org.noncross.numeric.Unit;

/**
 * The distribution of one observation, in both directions: from data to folded cdf values, and
 * back.
 *
 * @param atoms null for a continuous distribution
 * @param warning what is doubtful about the distribution as it was given, or null
 */
public record Marginal(Quantiles quantiles, Atoms atoms, String warning) {
  /** The distribution of p-values. */
  public static final Marginal UNIFORM = new Marginal(Quantiles.UNIFORM, null, null);

  /** A member of a family that the engine knows. */
  public static Marginal of(Parametric member) {
    Quantiles functions = Quantiles.of(member);
    return member.isDiscrete()
        ? Support.of(member).marginal(functions)
        : new Marginal(functions, null, null);
  }

  /** Whether there is no continuous part. */
  public boolean isDiscrete() {
    return atoms != null && atoms.isDiscrete();
  }

  /** The two ends of the support; NaN or infinite where an end is not known. */
  public double[] support() {
    return isDiscrete()
        ? new double[] {atoms.end(false), atoms.end(true)}
        : quantiles.claimed(new double[] {Unit.ZERO, Unit.ONE});
  }

  /** The cdf. */
  public Cdf cdf() {
    return quantiles.cdf();
  }

  /** Places data, which may come in any order. */
  public Placement place(double[] x) {
    if (atoms != null) {
      return atoms.place(x, true);
    }
    return new Placement(x, this == UNIFORM ? Unit.fold(x) : cdf().at(x));
  }

  /**
   * Clamps each tail probability of 0 that has merely underflowed, as the quantiles show, to {@link
   * Placement#SMALLEST_TAIL}.
   */
  public Placement withUnderflowClamped(Placement place) {
    double[] at = place.at();
    double[] marks = null;
    for (int i = 0; atoms == null && this != UNIFORM && i < at.length; i++) {
      if (at[i] == 0) {
        double[] probabilities = {
          Unit.ZERO, Placement.SMALLEST_TAIL, -Placement.SMALLEST_TAIL, Unit.ONE
        };
        marks = marks == null ? quantiles.claimed(probabilities) : marks;
        double x = place.x()[i];
        boolean far = x > marks[0] && x <= marks[1] || x >= marks[2] && x < marks[3];
        at[i] = far ? Math.copySign(Placement.SMALLEST_TAIL, at[i]) : at[i];
      }
    }
    return place;
  }

  /** For each folded probability, the first point at which the cdf reaches it. */
  public double[] upperLimits(double[] probabilities) {
    return limits(probabilities, false);
  }

  /** For each folded probability, the first point that a uniform above it can give. */
  public double[] lowerLimits(double[] probabilities) {
    return limits(probabilities, true);
  }

  /** An upper limit is the lower limit of -X. */
  private double[] limits(double[] probabilities, boolean lower) {
    if (atoms == null) {
      return quantiles.at(probabilities);
    }
    double sign = lower ? 1 : -1;
    JumpTable jumps =
        lower ? atoms.covering(probabilities) : atoms.covering(probabilities).reflected();
    double[] x = new double[probabilities.length];
    int[] next = new int[probabilities.length];
    for (int i = 0, j = 0; i < x.length; i++) {
      next[i] = j = jumps.firstAbove(sign * probabilities[i], j);
      if (atoms.isDiscrete() && probabilities[i] == 0) {
        x[i] = atoms.end(Unit.nearOne(probabilities[i]));
      } else {
        boolean inJump = j < jumps.size() && !Unit.less(sign * probabilities[i], jumps.bottom(j));
        x[i] = inJump ? sign * jumps.x(j) + 0.0 : Double.NaN;
      }
    }
    int[] open = IntStream.range(0, x.length).filter(i -> Double.isNaN(x[i])).toArray();
    double[] roots =
        quantiles.ofMixed(Arrays.stream(open).mapToDouble(i -> probabilities[i]), lower);
    for (int k = 0; k < open.length; k++) {
      int j = next[open[k]];
      double from = j == 0 ? Double.NEGATIVE_INFINITY : Math.nextUp(jumps.x(j - 1));
      double to = j == jumps.size() ? Double.POSITIVE_INFINITY : jumps.x(j);
      x[open[k]] = sign * Math.max(from, Math.min(to, sign * roots[k]));
    }
    return x;
  }

  /** The sorted samples at whose data a cdf that is said to be continuous is seen to jump. */
  public BitSet jumpsAtData(List<double[]> samples) {
    return mayHideJumps() ? JumpProbe.finds(cdf(), samples) : new BitSet();
  }

  /** Whether a cdf that is said to be continuous is seen to jump at some of its own quantiles. */
  public boolean jumpsAtQuantiles() {
    return mayHideJumps() && JumpProbe.finds(quantiles);
  }

  private boolean mayHideJumps() {
    return atoms == null && this != UNIFORM && !(cdf().cdf() instanceof Cdf.Known);
  }

  /** Whether a point is known to lie at or beyond an end of the support. */
  public boolean excludes(double x) {
    double[] ends = support();
    return x <= ends[0] || x >= ends[1] || Double.isInfinite(x);
  }
}
