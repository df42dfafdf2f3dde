package org.noncross.distribution;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * A user's distribution function, checked as it is used. Its values are folded points ({@link
 * Unit}), which take their upper half from the survival function if there is one.
 *
 * @param argument the name to blame
 * @param survival null if there is none
 */
public record Cdf(String argument, UnaryOperator<double[]> cdf, UnaryOperator<double[]> survival) {
  /** How far a cdf may be from its limits, or from 1 minus its survival function. */
  private static final double SLACK = 1e-6;

  /** A user's function gets at most this many points: that bounds its copies, and its delay. */
  private static final int CHUNK = 1 << 19;

  /** The uniform distribution on [0, 1]. */
  public static Cdf uniform() {
    return new Cdf(
        "dist", x -> Arrays.stream(x).map(t -> Math.max(0, Math.min(1, t))).toArray(), null);
  }

  /**
   * Catches a density or a survival function that was given for a cdf, by its limits. A formula
   * that holds only on its support may return anything outside [0, 1] there.
   */
  public Cdf withLimitsChecked() {
    double[] limits = cdf.apply(new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
    if (limits != null && limits.length == 2) {
      if (limits[1] >= 0 && limits[1] < 1 - SLACK) {
        throw notCdf("it tends to " + BadInput.showRoughly(limits[1]) + " at Inf");
      }
      if (limits[0] > SLACK && limits[0] <= 1) {
        throw notCdf("it tends to " + BadInput.showRoughly(limits[0]) + " at -Inf");
      }
    }
    return this;
  }

  /** The cdf at ascending points, checked not to fall. */
  public double[] atSorted(double[] x) {
    double[] values = at(x);
    for (int i = 1; i < values.length; i++) {
      if (!Unit.nearlyAtLeast(values[i], values[i - 1])) {
        throw falls(x[i]);
      }
    }
    return values;
  }

  /** The cdf at any points. Infinite points, and repeats of the one before, cost no evaluation. */
  public double[] at(double[] x) {
    double[] values = new double[x.length];
    for (int from = 0; from < x.length; from += CHUNK) {
      double[] chunk = atChunk(Arrays.copyOfRange(x, from, Math.min(x.length, from + CHUNK)));
      System.arraycopy(chunk, 0, values, from, chunk.length);
    }
    return values;
  }

  private double[] atChunk(double[] x) {
    double[] distinct = new double[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i]) && (i == 0 || x[i] != x[i - 1])) {
        distinct[count++] = x[i];
      }
    }
    double[] evaluated = evaluate(Arrays.copyOf(distinct, count));
    double[] values = new double[x.length];
    for (int i = 0, next = 0; i < x.length; i++) {
      if (Double.isInfinite(x[i])) {
        values[i] = x[i] < 0 ? Unit.ZERO : Unit.ONE;
      } else {
        values[i] = i > 0 && x[i] == x[i - 1] ? values[i - 1] : evaluated[next++];
      }
    }
    return values;
  }

  private double[] evaluate(double[] x) {
    double[] p = probabilities(cdf, x);
    int upperHalf = 0;
    for (double value : p) {
      upperHalf += value > 0.5 ? 1 : 0;
    }
    double[] upper = new double[survival == null ? 0 : upperHalf];
    for (int i = 0, k = 0; k < upper.length; i++) {
      if (p[i] > 0.5) {
        upper[k++] = x[i];
      }
    }
    double[] q = probabilities(survival, upper);
    double[] folded = new double[x.length];
    for (int i = 0, k = 0; i < x.length; i++) {
      double tail = p[i] > 0.5 && survival != null ? q[k++] : 1 - p[i];
      if (Math.abs(p[i] + tail - 1) > SLACK) {
        throw notCdf("it disagrees with its survival function at " + BadInput.show(x[i]));
      }
      folded[i] = Unit.fold(p[i], tail);
    }
    return folded;
  }

  private double[] probabilities(UnaryOperator<double[]> function, double[] x) {
    if (x.length == 0) {
      return x;
    }
    double[] values = Checks.returned(argument, function.apply(x.clone()), x);
    for (int i = 0; i < x.length; i++) {
      if (!Brackets.nearlyAtLeast(values[i], 0) || !Brackets.nearlyAtLeast(1, values[i])) {
        throw notCdf("it returned " + BadInput.show(values[i]) + " at " + BadInput.show(x[i]));
      }
    }
    return values;
  }

  /**
   * For each folded level, the adjacent doubles between which the cdf passes it.
   *
   * @param includeLevel whether points with exactly that level belong to the low end
   * @param smooth false for a step function
   */
  Brackets brackets(double[] levels, boolean includeLevel, boolean smooth) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 8L) * levels.length);
    // A level near 1 is met on the scale p - 1, which is the folded point itself.
    Brackets brackets = new Brackets(levels, includeLevel);
    for (int i = 0; i < levels.length; i++) {
      double start = Unit.nearOne(levels[i]) ? -1 : 0;
      brackets.start(i, Double.NEGATIVE_INFINITY, start, Double.POSITIVE_INFINITY, start + 1);
    }
    try {
      brackets.solve(
          (items, x) -> {
            double[] values = at(x);
            for (int k = 0; k < values.length; k++) {
              values[k] = Unit.nearOne(levels[items[k]]) ? -Unit.q(values[k]) : Unit.p(values[k]);
            }
            return values;
          },
          smooth);
    } catch (Brackets.NotMonotone e) {
      throw falls(e.where);
    }
    return brackets;
  }

  private BadInput falls(double x) {
    return notCdf("it decreases near " + BadInput.showRoughly(x));
  }

  private BadInput notCdf(String reason) {
    return new BadInput(argument, "is not a cdf: " + reason);
  }
}
