package org.noncross.numeric;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The convolution loop on the Vector API: four vectors of outputs at a time. */
final class VectorSpread implements Spread {
  /** The widest vectors of the processor, up to a group of {@link Powers}. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Powers.GROUP
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  /**
   * Two vectors of taps and two inputs serve the four sums, since loads cost as much as products.
   */
  @Override
  public void spread(
      double[] in, int count, double[] kernel, int taps, double[] out, int at, int from, int to) {
    for (int m = from; m < to; m += 4 * LANES) {
      int first = PADDING + Math.max(-2 * LANES, m - taps + 1);
      int end = PADDING + Math.min(count, m + 2 * LANES);
      DoubleVector s0 = DoubleVector.zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
      for (int i = first; i < end; i++) {
        DoubleVector low = fromArray(SPECIES, kernel, 2 * PADDING + m - i);
        DoubleVector high = fromArray(SPECIES, kernel, 2 * PADDING + m - i + LANES);
        double x = in[i];
        double y = in[i + 2 * LANES];
        s0 = s0.add(low.mul(x));
        s1 = s1.add(high.mul(x));
        s2 = s2.add(low.mul(y));
        s3 = s3.add(high.mul(y));
      }
      int o = at + m;
      s0.add(fromArray(SPECIES, out, o)).intoArray(out, o);
      s1.add(fromArray(SPECIES, out, o + LANES)).intoArray(out, o + LANES);
      s2.add(fromArray(SPECIES, out, o + 2 * LANES)).intoArray(out, o + 2 * LANES);
      s3.add(fromArray(SPECIES, out, o + 3 * LANES)).intoArray(out, o + 3 * LANES);
    }
  }
}
