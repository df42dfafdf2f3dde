package org.noncross.fit;

import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;

/**
 * The simulated samples of one seed, each sorted and turned into scores by its own fit. A run has
 * its own stream, split off by its number alone. So no run is stored, any run can be drawn again,
 * and neither threads nor order change it.
 */
final class Runs {
  /** About a millisecond of work. */
  private static final int POINTS_PER_ITEM = 1 << 15;

  /** The scores, the sort's spare array and a statistic's own arrays. */
  private static final int DOUBLES_PER_POINT = 4;

  /** Looks at the k-th of some runs. It may overwrite the scores, but not keep them. */
  interface Visitor {
    void visit(int k, double[] scores);
  }

  final Standard standard;
  final int n;
  private final long origin;

  Runs(Standard standard, int n, long seed) {
    Heap.require(2L * DOUBLES_PER_POINT * n);
    this.standard = standard;
    this.n = n;
    // Mixed, so that neighbouring seeds share no run.
    origin = new SplitMix64(seed).next();
  }

  /** Fills the array with the scores of a run. */
  double[] draw(int run, double[] scores) {
    SplitMix64 seeds = new SplitMix64(origin + run);
    standard.drawSorted(
        new L64X128Mix(seeds.next(), seeds.next(), seeds.next(), seeds.next()), scores);
    Standard.Scale scale = standard.estimate(scores);
    for (int i = 0; i < n; i++) {
      scores[i] = scale.score(scores[i]);
    }
    return scores;
  }

  /** Overwrites scores with their folded cdf values. */
  double[] toFolded(double[] scores) {
    for (int i = 0; i < n; i++) {
      scores[i] = standard.cdf(scores[i]);
    }
    return scores;
  }

  /** Visits the runs numbered run(0) to run(count - 1), as the whole of the current task. */
  void forEach(int count, IntUnaryOperator run, boolean anyThread, Visitor visitor) {
    int perItem = Math.max(1, POINTS_PER_ITEM / n);
    boolean room = Heap.holds(2L * DOUBLES_PER_POINT * n * Parallel.threads());
    Parallel.forEach(
        1 + (count - 1) / perItem,
        anyThread && room,
        item -> {
          double[] scores = new double[n];
          int first = item * perItem;
          int end = first + Math.min(perItem, count - first);
          for (int k = first; k < end; k++) {
            visitor.visit(k, draw(run.applyAsInt(k), scores));
          }
        });
  }
}
