package org.noncross.statistic;

import java.util.Arrays;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/**
 * A user's vectorised term, checked as it is used. It is called and inverted strictly inside (0,
 * 1), since many are 0/0 at the ends.
 *
 * @param inverse null to invert the term numerically
 */
record UserTerm(Custom.Function term, Custom.Function inverse) {
  private static final double FIRST = Double.MIN_NORMAL;
  private static final double LAST = Math.nextDown(1.0);

  private static final double OVERFLOWING = Double.MAX_VALUE / 2;

  /** The direction is checked on a grid of this many points, for at most this many indices. */
  private static final int GRID = 128;

  private static final int PROBED_INDICES = 512;

  /** How far, relative to the nearer end, a given inverse may miss the root. */
  private static final double INVERSE_ERROR = 1e-6;

  /** The side that the term tests, by its direction for the indices first to last. */
  Side side(int n, int first, int last) {
    int probes = Math.min(last - first + 1, PROBED_INDICES);
    int[] i = new int[probes * GRID];
    double[] p = new double[i.length];
    for (int k = 0; k < i.length; k++) {
      i[k] = first + (int) ((long) (k / GRID) * (last - first) / Math.max(1, probes - 1));
      // Dense in the middle, and out to about 1e-9 from each end.
      p[k] = 1 / (1 + Math.exp(-Math.sinh(7.5 * (k % GRID / (GRID - 1.0) - 0.5))));
    }
    double[] terms = terms(i, n, p);
    for (int k = 0; k < i.length; k += GRID) {
      refuseIfInfinite(i[k], n, terms[k], terms[k + GRID - 1]);
    }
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
    return fall >= 0 ? Side.GREATER : Side.LESS;
  }

  /** The terms at folded points. */
  double[] atFolded(int[] indices, int n, double[] folded) {
    double[] p = new double[folded.length];
    Arrays.setAll(p, k -> Math.max(FIRST, Math.min(LAST, Unit.p(folded[k]))));
    return p.length == 0 ? p : terms(indices, n, p);
  }

  /** For each index, the folded point at and beyond which the term reaches the value. */
  double[] roots(Side side, double value, int n, int[] indices) {
    // No inverse knows where its term overflows.
    return inverse == null || value > OVERFLOWING
        ? solved(side, value, n, indices)
        : inverted(side, value, n, indices);
  }

  private double[] solved(Side side, double value, int n, int[] indices) {
    // The sign makes the term rise with p. The low end of a bracket rejects for "greater"
    // only.
    double sign = side == Side.GREATER ? -1 : 1;
    Brackets brackets = new Brackets(filled(indices, sign * value), side == Side.GREATER);
    double[] atFirst = terms(indices, n, filled(indices, FIRST));
    double[] atLast = terms(indices, n, filled(indices, LAST));
    for (int k = 0; k < indices.length; k++) {
      if (!Brackets.nearlyAtLeast(sign * atLast[k], sign * atFirst[k])) {
        throw notMonotone(indices[k], 0.5);
      }
      refuseIfInfinite(indices[k], n, atFirst[k], atLast[k]);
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

  /** Such a term would make the statistic infinite for every sample. */
  private static void refuseIfInfinite(int i, int n, double nearZero, double nearOne) {
    if (Math.min(nearZero, nearOne) == Double.POSITIVE_INFINITY) {
      String remedy = 2 * i > n ? "k1 = " + (i - 1) : "k0 = " + (i + 1);
      throw new BadInput(
          "term",
          "is infinite for every p at i = "
              + (i == n ? "n = " : "")
              + i
              + "; leave that index out with "
              + remedy);
    }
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
