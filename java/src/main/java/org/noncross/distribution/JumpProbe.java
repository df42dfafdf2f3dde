package org.noncross.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Tentative;

/**
 * Looks for jumps of a cdf at a few of the data, in one call. A jump is a rise across a point that
 * stays the same when the distance from the point is doubled.
 */
final class JumpProbe {
  private static final int POINTS = 8;

  /** Of the distance to the next datum or to 0: for whole numbers that clears R's blur of 1e-7. */
  private static final double STEP = 0x1p-20;

  /** A smaller rise may be the rounding of a function in single precision. */
  private static final double SMALLEST = 1e-5;

  private JumpProbe() {}

  static boolean finds(Quantiles quantiles) {
    double[] probabilities = new double[POINTS];
    Arrays.setAll(probabilities, k -> Unit.fold((k + 0.5) / POINTS));
    return finds(quantiles.cdf(), List.of(quantiles.at(probabilities))).get(0);
  }

  /** The sorted samples at whose data the cdf is seen to jump. */
  static BitSet finds(Cdf cdf, List<double[]> samples) {
    BitSet found = new BitSet();
    probe(cdf, samples.stream().map(JumpProbe::probes).toList(), 0, found);
    return found;
  }

  /** Where the cdf fails, the samples are halved, so that one does not hide the others' jumps. */
  private static void probe(Cdf cdf, List<double[]> probes, int first, BitSet found) {
    double[] p =
        Tentative.apply(cdf.cdf(), probes.stream().flatMapToDouble(Arrays::stream).toArray());
    int half = probes.size() / 2;
    if (half > 0 && p.length > 0 && Arrays.stream(p).allMatch(Double::isNaN)) {
      probe(cdf, probes.subList(0, half), first, found);
      probe(cdf, probes.subList(half, probes.size()), first + half, found);
      return;
    }
    for (int j = 0, k = 0; j < probes.size(); j++) {
      for (int end = k + probes.get(j).length; k < end; k += 4) {
        double rise = p[k + 2] - p[k + 1];
        if (p[k] >= 0 && p[k + 3] <= 1 && rise > SMALLEST && rise > 0.99 * (p[k + 3] - p[k])) {
          found.set(first + j);
        }
      }
    }
  }

  /** Four points around each of a few of the data. */
  private static double[] probes(double[] sorted) {
    int count = Math.min(POINTS, sorted.length);
    double[] probes = new double[4 * count];
    for (int k = 0; k < count; k++) {
      int i = (int) ((k + 0.5) * sorted.length / count);
      double x = Double.isFinite(sorted[i]) ? sorted[i] : 0;
      double scale = x == 0 ? gap(sorted, i) : Math.min(gap(sorted, i), Math.abs(x));
      double step = Math.max(STEP * scale, 4 * Math.ulp(x));
      probes[4 * k] = x - 2 * step;
      probes[4 * k + 1] = x - step;
      probes[4 * k + 2] = x + step;
      probes[4 * k + 3] = x + 2 * step;
    }
    return probes;
  }

  private static double gap(double[] sorted, int i) {
    int after = i;
    int before = i;
    while (after < sorted.length - 1 && sorted[after] == sorted[i]) {
      after++;
    }
    while (before > 0 && sorted[before] == sorted[i]) {
      before--;
    }
    double gap = sorted[after] > sorted[i] ? sorted[after] - sorted[i] : sorted[i] - sorted[before];
    double size = gap > 0 ? gap : Math.abs(sorted[i]);
    return size > 0 && Double.isFinite(size) ? size : 1;
  }
}
