package org.noncross.correlation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * Finds the steps and peaks of the integrand without the engine, from one bound in each group of
 * indices, and puts nodes there. The quadrature checks the result for itself.
 */
final class Survey {
  /** A peak whose area is this far below the largest, as a logarithm, needs no nodes. */
  private static final double DEPTH = 25;

  /** Other bounds may hide the top of a peak but not its flank, to this many widths. */
  private static final int FLANK = 6;

  private Survey() {}

  static Spacing spacing(Model model, Acceptance band, List<Edge> edges) {
    List<Peak> peaks = new ArrayList<>();
    List<Probe> probes = new ArrayList<>();
    double largest = Double.NEGATIVE_INFINITY;
    for (Edge edge : edges) {
      for (int from = edge.first(); from <= edge.last(); from = edge.endOfGroup(from) + 1) {
        Peak peak = mostExposed(edge, from, edge.endOfGroup(from));
        peaks.add(peak);
        probes.add(peak.probe());
        largest = Math.max(largest, peak.logArea());
      }
    }
    double cut = model.score(Unit.fold(band.exempt()));
    if (band.exempt() > 0) {
      // Crossing ends where even the last point that is bounded becomes exempt.
      int n = band.lower().size();
      int index = n + 1 - band.last();
      peaks.add(Peak.of(new Probe(model, n, index, index, cut, true)));
    }
    peaks.sort(Comparator.comparingDouble(Peak::width));
    Chernoff limits = new Chernoff(probes, cut);
    Spacing spacing = new Spacing(model.twoTails());
    for (Peak peak : peaks) {
      if (peak.logArea() > largest - DEPTH && !spacing.resolves(peak.centre(), peak.width())) {
        // A normal curve's error falls with the square of the number of nodes on it.
        double share = Math.min(1, 1 + (visibleLogArea(peak, limits) - largest) / DEPTH);
        if (share > 0) {
          spacing.resolve(peak.centre(), peak.width() / Math.sqrt(share));
        }
      }
    }
    return spacing;
  }

  /** The bounds may have corners, so a group is searched at the peak of one of its members. */
  private static Peak mostExposed(Edge edge, int from, int to) {
    Peak start = Peak.of(edge.probe(from, from));
    Probe exposed = start.probe();
    double least = exposed.slack(start.centre());
    int stride = 1 + (int) (0.5 * Math.sqrt(to - from));
    for (int i = to; i > from; i -= stride) {
      Probe probe = edge.probe(i, i);
      double slack = probe.slack(start.centre());
      if (slack < least) {
        least = slack;
        exposed = probe;
      }
    }
    return exposed == start.probe() ? start : Peak.of(exposed);
  }

  /** A bound matters only for samples that keep the others. */
  private static double visibleLogArea(Peak peak, Chernoff limits) {
    double most = Double.NEGATIVE_INFINITY;
    for (int k = -FLANK; k <= FLANK; k += 2) {
      double z = peak.centre() + k * peak.width();
      double staying = limits.staying(z, Math.exp(-2 * DEPTH));
      most = Math.max(most, Math.log(staying) - Peak.depth(peak.probe(), z));
    }
    return most + Math.log(peak.width());
  }

  /**
   * A smooth likeness of the logarithm of the crossing probability: the sum of the heights of the
   * peaks, each continued upwards once the typical sample breaks its bound.
   */
  static double roughLogCrossing(List<Edge> edges) {
    double log = Double.NEGATIVE_INFINITY;
    for (Edge edge : edges) {
      for (int from = edge.first(); from <= edge.last(); from = edge.endOfGroup(from) + 1) {
        Probe probe = edge.probe(from, from);
        double term = -Math.copySign(Peak.of(probe).depth(), probe.slack(0));
        double larger = Math.max(log, term);
        log =
            Double.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(log - term))) : larger;
      }
    }
    return log + Math.log(0.1);
  }
}
