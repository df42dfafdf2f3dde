package org.noncross.correlation;

import java.util.ArrayList;
import java.util.List;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/** The chance of leaving a band as a function of the common factor. */
final class Conditional {
  /** A smaller chance of staying is lost in the integral's own error. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Model model;
  private final Acceptance band;
  private final double cut;
  private final Chernoff limits;
  private double[] lowerScores;
  private double[] upperScores;

  Conditional(Model model, Acceptance band, List<Edge> edges) {
    this.model = model;
    this.band = band;
    cut = model.score(Unit.fold(band.exempt()));
    List<Probe> probes = new ArrayList<>();
    for (Edge edge : edges) {
      probes.addAll(edge.blocks());
      if (edge.upper()) {
        upperScores = edge.scores();
      } else {
        lowerScores = edge.scores();
      }
    }
    limits = new Chernoff(probes, cut);
  }

  /**
   * The relative rounding noise in the values. Near the largest value of "hc-plus" the last bound
   * nearly meets the cut, and the chance of crossing is in proportion to their difference.
   */
  double noise() {
    double gap = Unit.p(band.lower().at(band.last() - 1)) - band.exempt();
    return band.exempt() > 0 ? 1e-14 / gap : 0;
  }

  /** A cheap limit from below. */
  double atLeast(double z) {
    return 1 - limits.staying(z, NEGLIGIBLE);
  }

  /** A cheap limit from above. */
  double atMost(double z) {
    return limits.crossing(z);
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
}
