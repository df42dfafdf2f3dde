package org.noncross.law;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.distribution.Atoms;
import org.noncross.law.DiscreteTail.EdgeBounds;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Task;
import org.noncross.statistic.Side;

/**
 * Finds the indices at which the bounds of one side pass from one atom of a discrete null to the
 * next. The bounds never fall, so all that lie between two with the same atom have it too, and
 * splitting the other stretches finds K corners with about K log(n / K) bounds. All stretches are
 * split together, so a vectorised cdf is called a few times in each round, and only at atoms near
 * some bound.
 */
final class CornerSearch {
  /** Up to this many bounds, it is quicker to take them all. */
  static final int FEW = 4096;

  /** So it is too if the atom changes within a stretch this long, at a quarter of the probes. */
  private static final int SHORT_STRETCH = 24;

  private static final int PROBES = 64;

  /** Each round costs a pass over the cdf's table, so a stretch is split into more than two. */
  private static final int PARTS = 8;

  /** For each position: the search's arrays, the cdf's table, and the engine's bounds. */
  private static final int DOUBLES_PER_POSITION = 12;

  private final Atoms atoms;
  private final Side side;
  private final IntToDoubleFunction bounds;
  private final IntToDoubleFunction logs;

  /** Both functions take positions from the side's own end. */
  CornerSearch(Atoms atoms, Side side, IntToDoubleFunction bounds, IntToDoubleFunction logs) {
    this.atoms = atoms;
    this.side = side;
    this.bounds = bounds;
    this.logs = logs;
  }

  /**
   * The bounds on both sides of every change of atom; null if there are so many that all should be
   * taken.
   *
   * @param count the number of bounds, more than {@link #FEW}
   * @param observed a position whose bound may stand out from its neighbours, as the last one may
   */
  EdgeBounds find(int count, int observed) {
    int[] probes = new int[2 * PROBES];
    Arrays.setAll(probes, k -> k / 2 * (count / PROBES) + k % 2 * SHORT_STRETCH);
    EdgeBounds probed = at(probes);
    long changes =
        IntStream.range(0, PROBES)
            .filter(k -> probed.edge(2 * k) != probed.edge(2 * k + 1))
            .count();
    if (4 * changes > PROBES && count <= Checks.MAX_N) {
      return null;
    }
    int[] positions =
        IntStream.concat(
                Arrays.stream(probes),
                IntStream.of(observed - 1, observed, observed + 1, count - 2, count - 1))
            .filter(k -> k >= 0 && k < count)
            .sorted()
            .distinct()
            .toArray();
    long[] edges = IntStream.range(0, positions.length).mapToLong(at(positions)::edge).toArray();
    Known known = new Known(positions, edges, positions.length);
    for (int[] splits; (splits = known.splits()).length > 0; ) {
      Task.current().check();
      Heap.require((long) DOUBLES_PER_POSITION * known.size() + 4L * splits.length);
      known = known.with(splits, at(splits));
    }
    return at(Arrays.copyOf(known.positions(), known.size()));
  }

  private EdgeBounds at(int[] positions) {
    return EdgeBounds.at(positions, atoms, side, bounds, logs);
  }

  /** Some ascending positions, and the {@link EdgeBounds#edge} of each. */
  private record Known(int[] positions, long[] edges, int size) {
    /** The positions that split each stretch within which the edge changes. */
    int[] splits() {
      IntStream.Builder splits = IntStream.builder();
      for (int k = 1; k < size; k++) {
        long length = positions[k] - positions[k - 1];
        long parts = edges[k] == edges[k - 1] ? 1 : Math.min(PARTS, length);
        for (int part = 1; part < parts; part++) {
          splits.add(positions[k - 1] + (int) (length * part / parts));
        }
      }
      return splits.build().toArray();
    }

    /** With these positions too, and without any whose two neighbours have its edge. */
    Known with(int[] splits, EdgeBounds atSplits) {
      int[] merged = new int[size + splits.length];
      long[] mergedEdges = new long[merged.length];
      int count = 0;
      for (int k = 0, j = 0; k < size; count++) {
        boolean isNew = j < splits.length && splits[j] < positions[k];
        long edge = isNew ? atSplits.edge(j) : edges[k];
        count -=
            count > 1 && mergedEdges[count - 1] == edge && mergedEdges[count - 2] == edge ? 1 : 0;
        merged[count] = isNew ? splits[j++] : positions[k++];
        mergedEdges[count] = edge;
      }
      return new Known(merged, mergedEdges, count);
    }
  }
}
