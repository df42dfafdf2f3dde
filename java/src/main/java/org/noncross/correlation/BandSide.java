package org.noncross.correlation;

import java.util.ArrayList;
import java.util.List;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * One side of a band, with the indices first to last at which it can be broken. They are counted as
 * in a {@link Bound}.
 */
record BandSide(FactorModel model, Boundary boundary, boolean upper, int first, int last) {
  /** The sides that are not free. */
  static List<BandSide> of(FactorModel model, Acceptance band) {
    List<BandSide> sides = new ArrayList<>();
    int n = band.lower().size();
    for (boolean upper : new boolean[] {false, true}) {
      Boundary lower = upper ? band.upper().reflected() : band.lower();
      double cut = upper ? Unit.ZERO : Unit.fold(band.exempt());
      int first = 1 + Prefix.length(n, i -> !Unit.less(cut, lower.at(i)));
      int last = cut == 0 ? n : band.last();
      if (first <= last) {
        sides.add(new BandSide(model, upper ? band.upper() : lower, upper, first, last));
      }
    }
    return sides;
  }

  /** The bound of an index, standing for those from an earlier index on. */
  Bound bound(int from, int index) {
    int n = boundary.size();
    double score = model.score(boundary.at(upper ? n - index : index - 1));
    return new Bound(model, n, from, index, score, upper);
  }

  /**
   * Bounds that together stand for all indices, each for a block of half a standard deviation of
   * the count.
   */
  List<Bound> blocks() {
    List<Bound> bounds = new ArrayList<>();
    for (int from = first, to; from <= last; from = to + 1) {
      double variance = (double) from * (boundary.size() - from) / boundary.size();
      to = Math.min(last, from + (int) (0.5 * Math.sqrt(variance)));
      bounds.add(bound(from, to));
    }
    return bounds;
  }

  /** The end of a group that starts at this index, over which the odds of the index double. */
  int endOfGroup(int from) {
    double size = boundary.size() + 1;
    return Math.min(last, (int) Math.ceil(2 * size * from / (size + from)) - 1);
  }

  /** The scores of all n bounds, ascending. */
  double[] scores() {
    double[] scores = boundary.toFolded();
    for (int i = 0; i < scores.length; i++) {
      scores[i] = model.score(scores[i]);
    }
    return scores;
  }

  /**
   * One bound on one order statistic. An upper bound is seen as a lower bound of the reflected
   * sample, so its index counts from the largest.
   *
   * @param from the first index that it stands for: the bounds from there on are no tighter
   * @param index counted from 1
   */
  record Bound(FactorModel model, int n, int from, int index, double score, boolean upper) {
    /** The folded lower bound, given the factor. */
    double given(double z) {
      double moved = model.moved(score, z);
      return upper ? Unit.reflect(moved) : moved;
    }

    /**
     * Minus the logarithm of the order statistic's density at the bound, on the logit scale and
     * relative to its mode; negative if the mode breaks the bound.
     */
    double signedDeviance(double z) {
      double point = given(z);
      // A subnormal bound moves in steps, which would hide the slope from the search for a peak.
      point = Math.abs(point) < Double.MIN_NORMAL ? Math.copySign(0, point) : point;
      double deviance = Math.max(0, Binomial.deviance(index, n + 1, point));
      return Math.copySign(deviance, Unit.below(index, n + 1, point));
    }
  }
}
