package org.noncross.correlation;

import java.util.ArrayList;
import java.util.List;
import org.noncross.correlation.BandSide.Bound;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/** The probability of leaving a band, given the common factor z. */
final class Integrand {
  /** A smaller chance of staying is lost in the integral's own error. */
  private static final double NEGLIGIBLE = 1e-13;

  private final FactorModel model;
  private final Acceptance band;
  private final double cut;
  private final ChernoffBounds chernoff;
  private double[] lowerScores;
  private double[] upperScores;

  Integrand(FactorModel model, Acceptance band, List<BandSide> sides) {
    this.model = model;
    this.band = band;
    cut = model.score(Unit.fold(band.exempt()));
    List<Bound> bounds = new ArrayList<>();
    for (BandSide side : sides) {
      bounds.addAll(side.blocks());
      if (side.upper()) {
        upperScores = side.scores();
      } else {
        lowerScores = side.scores();
      }
    }
    chernoff = new ChernoffBounds(bounds, cut);
  }

  /**
   * The relative rounding noise in the values. Near the largest value of "hc-plus" the last bound
   * nearly meets the cut, and the chance of crossing is in proportion to their difference.
   */
  double noise() {
    double gap = Unit.p(band.lower().at(band.last() - 1)) - band.exempt();
    return band.exempt() > 0 ? 1e-14 / gap : 0;
  }

  /** A cheap lower bound on the value. */
  double atLeast(double z) {
    return 1 - chernoff.staying(z, NEGLIGIBLE);
  }

  /** A cheap upper bound on the value. */
  double atMost(double z) {
    return chernoff.crossing(z);
  }

  /** The value, from one run of the engine. */
  double at(double z) {
    int n = band.lower().size();
    Boundary lower =
        lowerScores == null
            ? Boundary.freeBelow(n)
            : Boundary.lower(n, 0, model.moved(lowerScores, z));
    Boundary upper =
        upperScores == null ? band.upper() : Boundary.upper(n, 0, model.moved(upperScores, z));
    Acceptance moved = new Acceptance(lower, upper, Unit.p(model.moved(cut, z)), band.last());
    return moved.problem().outcome(true).crossing();
  }

  /**
   * Chernoff's upper bounds on the probabilities of crossing and of staying, given the factor.
   *
   * @param cut the score up to which points are exempt from lower bounds
   */
  record ChernoffBounds(List<Bound> bounds, double cut) {
    /** An upper bound on crossing at any index: the sum over the blocks. */
    double crossing(double z) {
      double exempt = exempt(z);
      double sum = 0;
      for (int k = 0; k < bounds.size() && sum < 1; k++) {
        Bound bound = bounds.get(k);
        double chance = atLeast(bound.from(), bound.n(), bound.given(z));
        sum +=
            isExempting(bound) ? Math.min(chance, fewer(bound.index(), bound.n(), exempt)) : chance;
      }
      return Math.min(1, sum);
    }

    /** An upper bound on staying: the least over the indices, or the first that is small enough. */
    double staying(double z, double enough) {
      double exempt = exempt(z);
      double least = 1;
      for (int k = 0; k < bounds.size() && least > enough; k++) {
        Bound bound = bounds.get(k);
        double chance = fewer(bound.index(), bound.n(), bound.given(z));
        chance += isExempting(bound) ? atLeast(bound.index(), bound.n(), exempt) : 0;
        least = Math.min(least, chance);
      }
      return least;
    }

    private boolean isExempting(Bound bound) {
      return cut > Double.NEGATIVE_INFINITY && !bound.upper();
    }

    private double exempt(double z) {
      return bounds.get(0).model().moved(cut, z);
    }

    /** An upper bound on the probability of i or more of n points before the folded point. */
    private static double atLeast(int i, int n, double folded) {
      return Unit.below(i, n, folded) > 0 ? Math.exp(-Binomial.deviance(i, n, folded)) : 1;
    }

    private static double fewer(int i, int n, double folded) {
      return atLeast(n + 1 - i, n, Unit.reflect(folded));
    }
  }
}
