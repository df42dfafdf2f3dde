package org.noncross.numeric;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The convolution loop on the Vector API: four vectors of outputs at a time. */
final class VectorSpread implements Spread {
  /** No wider than 256 bits: most windows are too short to fill four wider vectors. */
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() >= 4
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  @Override
  public void spread(
      double[] in,
      int inAt,
      int inStep,
      int count,
      double[] kernel,
      int kernelAt,
      int taps,
      int stride,
      double[] out,
      int outAt,
      int from,
      int to) {
    for (int m = from; m < to; m += 4 * LANES) {
      int first = Spread.firstInput(m, taps, stride);
      int end = Spread.endInput(m + 4 * LANES - 1, count, stride);
      int i = inAt + first * inStep;
      int k = kernelAt + m - first * stride;
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      for (int r = first; r < end; r++, i += inStep, k -= stride) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, in[i]);
        s0 = s0.add(x.mul(DoubleVector.fromArray(SPECIES, kernel, k)));
        s3 = s3.add(x.mul(DoubleVector.fromArray(SPECIES, kernel, k + 3 * LANES)));
        s1 = s1.add(x.mul(DoubleVector.fromArray(SPECIES, kernel, k + LANES)));
        s2 = s2.add(x.mul(DoubleVector.fromArray(SPECIES, kernel, k + 2 * LANES)));
      }
      int o = outAt + m;
      s0.add(DoubleVector.fromArray(SPECIES, out, o)).intoArray(out, o);
      s1.add(DoubleVector.fromArray(SPECIES, out, o + LANES)).intoArray(out, o + LANES);
      s2.add(DoubleVector.fromArray(SPECIES, out, o + 2 * LANES)).intoArray(out, o + 2 * LANES);
      s3.add(DoubleVector.fromArray(SPECIES, out, o + 3 * LANES)).intoArray(out, o + 3 * LANES);
    }
  }
}
