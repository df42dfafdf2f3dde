package org.noncross.correlation;

import java.util.ArrayList;
import java.util.List;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/** The indices first to last at which one side of a band can be broken, counted as in a probe. */
record Edge(Model model, Boundary boundary, boolean upper, int first, int last) {
  /** The sides that are not free. */
  static List<Edge> of(Model model, Acceptance band) {
    List<Edge> edges = new ArrayList<>();
    int n = band.lower().size();
    for (boolean upper : new boolean[] {false, true}) {
      Boundary lower = upper ? band.upper().reflected() : band.lower();
      double cut = upper ? Unit.ZERO : Unit.fold(band.exempt());
      int first = 1 + Prefix.length(n, i -> !Unit.less(cut, lower.at(i)));
      int last = cut == 0 ? n : band.last();
      if (first <= last) {
        edges.add(new Edge(model, upper ? band.upper() : lower, upper, first, last));
      }
    }
    return edges;
  }

  /** The bound of an index, standing for those from an earlier index on. */
  Probe probe(int from, int index) {
    int n = boundary.size();
    double score = model.score(boundary.at(upper ? n - index : index - 1));
    return new Probe(model, n, from, index, score, upper);
  }

  /** Probes for all indices, each for a block of half a standard deviation of the count. */
  List<Probe> blocks() {
    List<Probe> probes = new ArrayList<>();
    for (int from = first, to; from <= last; from = to + 1) {
      double variance = (double) from * (boundary.size() - from) / boundary.size();
      to = Math.min(last, from + (int) (0.5 * Math.sqrt(variance)));
      probes.add(probe(from, to));
    }
    return probes;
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
}
