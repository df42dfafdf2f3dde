package org.noncross.statistic;

import java.util.Arrays;
import java.util.List;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * The maximum of a user's vectorised term. Its direction in p sets its one side. The term is
 * inverted strictly inside (0, 1), since many are 0/0 at the ends.
 */
public final class Custom extends TestStatistic {
  /** A term at the points x, or its inverse at the values x. */
  public interface Function {
    /** One result for each pair of an index and a number. */
    double[] apply(int[] i, int n, double[] x);
  }

  private static final double FIRST = Double.MIN_NORMAL;
  private static final double LAST = Math.nextDown(1.0);

  /** The direction is checked on a grid of this many points, for at most this many indices. */
  private static final int GRID = 128;

  private static final int PROBED_INDICES = 512;

  /** How far, relative to the nearer end, a given inverse may miss the root. */
  private static final double INVERSE_ERROR = 1e-6;

  private final Function term;
  private final Function inverse;

  /** The inverse may be null. */
  public Custom(Function term, Function inverse) {
    this.term = term;
    this.inverse = inverse;
  }

  @Override
  public String name() {
    return "custom";
  }

  @Override
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    int probes = Math.min(last - first + 1, PROBED_INDICES);
    int[] i = new int[probes * GRID];
    double[] p = new double[i.length];
    for (int k = 0; k < i.length; k++) {
      i[k] = first + (int) ((long) (k / GRID) * (last - first) / Math.max(1, probes - 1));
      // Dense in the middle, and out to about 1e-9 from each end.
      p[k] = 1 / (1 + Math.exp(-Math.sinh(7.5 * (k % GRID / (GRID - 1.0) - 0.5))));
    }
    double[] terms = terms(i, n, p);
    int rise = -1;
    int fall = -1;
    for (int k = 0; k < i.length && (rise < 0 || fall < 0); k++) {
      int start = k - k % GRID;
      int previous = Math.max(start, k - 1);
      rise = Brackets.nearlyAtLeast(Math.min(terms[start], terms[previous]), terms[k]) ? rise : k;
      fall = Brackets.nearlyAtLeast(terms[k], Math.max(terms[start], terms[previous])) ? fall : k;
    }
    if (rise >= 0 && fall >= 0) {
      throw notMonotone(i[Math.max(rise, fall)], p[Math.max(rise, fall)]);
    }
    if (rise < 0 && fall < 0) {
      throw new BadInput("term", "must depend on p");
    }
    List<Side> sides = List.of(fall >= 0 ? Side.GREATER : Side.LESS);
    if (asked != null && !asked.equals(sides)) {
      String side =
          fall >= 0 ? "\"greater\" for a term that falls" : "\"less\" for a term that rises";
      throw new BadInput("alternative", "must be " + side + " with p");
    }
    return sides;
  }

  @Override
  Extreme extreme(Side side, Scope scope, double[] p) {
    int[] indices = Indices.all(scope);
    double[] points = new double[indices.length];
    Arrays.setAll(points, k -> Math.max(FIRST, Math.min(LAST, Unit.p(p[indices[k] - 1]))));
    double[] terms = terms(indices, scope.n(), points);
    Extreme best = new Extreme(Double.NEGATIVE_INFINITY, 0, side);
    for (int k = 0; k < terms.length; k++) {
      best = terms[k] > best.value() ? new Extreme(terms[k], indices[k], side) : best;
    }
    return best;
  }

  @Override
  double[] bounds(Side side, double value, Scope scope) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 3L) * scope.count());
    return bounds(side, value, scope.n(), Indices.all(scope));
  }

  @Override
  double[] bounds(Side side, double value, int n, int[] indices) {
    return inverse == null ? solved(side, value, n, indices) : inverted(side, value, n, indices);
  }

  private double[] solved(Side side, double value, int n, int[] indices) {
    // Turned so that it rises with p; the low end of a bracket rejects for "greater" only.
    double sign = side == Side.GREATER ? -1 : 1;
    Brackets brackets = new Brackets(filled(indices, sign * value), side == Side.GREATER);
    double[] atFirst = terms(indices, n, filled(indices, FIRST));
    double[] atLast = terms(indices, n, filled(indices, LAST));
    for (int k = 0; k < indices.length; k++) {
      if (!Brackets.nearlyAtLeast(sign * atLast[k], sign * atFirst[k])) {
        throw notMonotone(indices[k], 0.5);
      }
      brackets.start(k, FIRST, sign * atFirst[k], LAST, sign * atLast[k]);
    }
    try {
      brackets.solve(
          (items, p) -> {
            int[] i = new int[items.length];
            Arrays.setAll(i, k -> indices[items[k]]);
            return Arrays.stream(terms(i, n, p)).map(t -> sign * t).toArray();
          },
          true);
    } catch (Brackets.NotMonotone e) {
      throw notMonotone(indices[e.item], e.where);
    }
    double[] bounds = new double[indices.length];
    for (int k = 0; k < bounds.length; k++) {
      double low = brackets.low()[k];
      double high = brackets.high()[k];
      double inside = brackets.interpolate(k, Unit.fold(low), Unit.fold(high));
      bounds[k] = high == FIRST ? Unit.ZERO : low == LAST ? Unit.ONE : inside;
    }
    return bounds;
  }

  private double[] inverted(Side side, double value, int n, int[] indices) {
    double[] values = filled(indices, value);
    double[] p = Checks.returned("inverse", inverse.apply(indices.clone(), n, values), values);
    for (int towards = -1; towards <= 1; towards += 2) {
      double[] near = new double[p.length];
      for (int k = 0; k < p.length; k++) {
        double x = Math.max(0, Math.min(1, p[k]));
        double moved = x + towards * (INVERSE_ERROR * Math.min(x, 1 - x) + 1e-12);
        near[k] = Math.max(FIRST, Math.min(LAST, moved));
      }
      double[] terms = terms(indices, n, near);
      boolean rejects = (towards < 0) == (side == Side.GREATER);
      for (int k = 0; k < p.length; k++) {
        boolean right =
            rejects
                ? Brackets.nearlyAtLeast(terms[k], value)
                : Brackets.nearlyAtLeast(value, terms[k]);
        if (!right && near[k] != (towards < 0 ? FIRST : LAST)) {
          throw new BadInput(
              "inverse",
              "does not invert term at i = " + indices[k] + ", value = " + BadInput.show(value));
        }
      }
    }
    return Unit.fold(p);
  }

  private double[] terms(int[] indices, int n, double[] p) {
    return Checks.returned("term", term.apply(indices.clone(), n, p.clone()), p);
  }

  private static double[] filled(int[] indices, double x) {
    double[] values = new double[indices.length];
    Arrays.fill(values, x);
    return values;
  }

  private static BadInput notMonotone(int i, double p) {
    return new BadInput(
        "term",
        "must be monotone in p, in one direction for every i; it turns at i = "
            + i
            + ", near p = "
            + BadInput.showRoughly(p));
  }
}
