package org.noncross.distance;

/**
 * The two leading roots of T - 1 - ln T = q, which are 1 - a and 1 + b, in terms of the logarithm w
 * of their ratio. Then a + b = w and dq/dw = a b / w.
 *
 * <p><b>Derivation.</b> Stretch time by n, so that the sample is a Poisson process N of rate 1 with
 * N(n) = n, and a distance d becomes k = n d. The process X(s) = s - N(s) rises at unit speed and
 * jumps only down. Its Laplace exponent is psi(t) = t + exp(-t) - 1, so with T = exp(-t) the
 * equation above is psi(t) = q. Its scale function W(x) has the Laplace transform 1 / (psi(t) - q),
 * and by residues is the sum of T^-x / (1 - T) over all the roots.
 *
 * <p>X is back at its start exactly at the whole times n with N(n) = n. So G(q), the sum over n of
 * exp(-q n) P(N(n) = n and X keeps within bounds), is the resolvent density at the start of X
 * killed at the bounds. For a start x in [0, A] that is W(x) W(A - x) / W(A), which gives:
 *
 * <ul>
 *   <li>for bounds at -k and k, G = W(k)^2 / W(2 k);
 *   <li>for one bound at k, as A grows, G = (1 - a)^k W(k);
 *   <li>for a range below k, G = d/dq (W'(k) / W(k)). Here W' / W is a constant less the transform
 *       of the length of an excursion lower than k, and the derivative weights each by its length
 *       n, the number of its rotations ({@link NarrowBand}).
 * </ul>
 *
 * <p>The probability for n points is the coefficient of exp(-q n) in G, over P(N(n) = n).
 *
 * <p><b>Error.</b> Every other root has an imaginary part beyond 2 pi and a real part beyond 1 + b;
 * at q = 0 the nearest has modulus 8.07. So beside the two, the others' share of W(k) falls
 * geometrically in k, and they are left out only where it is below 1e-13.
 */
record Roots(Complex a, Complex b, Complex q) {
  /** Up to this squared modulus the series are exact to rounding, and the closed forms cancel. */
  private static final double SERIES_NORM = 2.25;

  /** B_2m / (2m)! for m from 1: the series of (w / 2) coth(w / 2) - 1 in w^2. */
  private static final double[] COTH = cothSeries(14);

  /** For w with a positive real part, or an imaginary w below 2 pi. */
  static Roots at(Complex w) {
    if (w.norm() > SERIES_NORM) {
      Complex larger = w.over(w.times(-1).exp().times(-1).plus(1));
      Complex b = larger.plus(-1);
      return new Roots(w.minus(b), b, b.minus(larger.log()));
    }
    Complex square = w.times(w);
    double x = square.re();
    double y = square.im();
    double evenRe = 0, evenIm = 0, qRe = 0, qIm = 0;
    for (int m = COTH.length; m > 0; m--) {
      double even = evenRe + COTH[m - 1];
      evenRe = even * x - evenIm * y;
      evenIm = even * y + evenIm * x;
      double q = qRe + COTH[m - 1] * (1 + 0.5 / m);
      qRe = q * x - qIm * y;
      qIm = q * y + qIm * x;
    }
    Complex even = new Complex(evenRe, evenIm);
    Complex half = w.times(0.5);
    return new Roots(half.minus(even), half.plus(even), new Complex(qRe, qIm));
  }

  /** From f = (w / 2) coth(w / 2), which has w f' = f - f^2 + w^2 / 4. */
  private static double[] cothSeries(int terms) {
    double[] series = new double[terms];
    series[0] = 1.0 / 12;
    for (int m = 2; m <= terms; m++) {
      for (int j = 1; j < m; j++) {
        series[m - 1] -= series[j - 1] * series[m - j - 1] / (2 * m + 1);
      }
    }
    return series;
  }
}
