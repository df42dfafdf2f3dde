package org.noncross.distance;

import org.noncross.numeric.Poisson;

/**
 * Probabilities of staying, from the singularities of the generating function ({@link Roots}). They
 * lie at w = i y, where q is negative and the two roots are conjugate: poles for a band, one for
 * each of its eigenvalues, and a cut for one side. The first mode of a band outweighs the rest and
 * the cut's integrand is positive, so small probabilities keep their relative accuracy.
 */
final class Modes {
  /** From this k = n d on, the other roots' share is below 8^-16 = 4e-15. */
  static final double MIN_WIDTH = 16;

  /** A sum ends when its terms have fallen to exp(-END_DEPTH) of the first. */
  private static final double END_DEPTH = 45;

  /** The trapezoid rule errs by the Fourier transform of exp(n q) this many deviations out. */
  private static final double DEVIATIONS = 12;

  private Modes() {}

  /** P(D+ < k / n), for k^2 <= n. */
  static double oneSide(int n, double k) {
    double h = 2 * Math.PI / (k + DEVIATIONS * Math.sqrt(n) / 2);
    double sum = 0;
    double decay = 0;
    for (int j = 1; decay > -END_DEPTH; j++) {
      double y = j * h;
      Roots roots = Roots.at(new Complex(0, y));
      double sine = Math.sin(k * y / 2);
      decay = n * roots.q().re();
      sum += Math.exp(decay) * (sine * sine - roots.b().re() * Math.sin(k * y) / y);
    }
    return sum * h / (Math.PI * Poisson.pmf(n, n));
  }

  /** P(D < k / n), for k^2 <= n. */
  static double bothSides(int n, double k) {
    return overPoles(n, 2 * k, false);
  }

  /** P(V < k / n), for k^2 <= 2 n. */
  static double range(int n, double k) {
    return overPoles(n, k, true);
  }

  /** At most -n q at the j-th pole of a band. */
  static double leastDecay(int n, int j, double width) {
    double y = 2 * Math.PI * j / (width + 1);
    return n * y * y / 8;
  }

  private static double overPoles(int n, double width, boolean range) {
    double first = Double.NaN;
    double sum = 0;
    double decay = 0;
    for (int j = 1; decay > -END_DEPTH; j++) {
      double y = pole(j, width);
      Roots roots = Roots.at(new Complex(0, y));
      first = j == 1 ? n * roots.q().re() : first;
      decay = n * roots.q().re() - first;
      double norm = roots.b().norm();
      double sine = Math.sin(width * y / 4);
      double weight = range ? n * norm : (j % 2 == 1 ? 4 : -4) * Math.sqrt(norm) * sine * sine / y;
      sum += Math.exp(decay) * weight / slope(width, roots.b());
      // The next mode has decayed by at least this, so a pole that does not matter is not sought.
      decay = -leastDecay(n, j + 1, width) - first;
    }
    return Math.exp(first + Math.log(sum / Poisson.pmf(n, n)));
  }

  /** The j-th zero of W(width): where the phase of exp(width w) b / a is 2 pi j. */
  private static double pole(int j, double width) {
    double y = 2 * Math.PI * j / (width + 1.0 / 3);
    double step;
    do {
      Complex b = Roots.at(new Complex(0, y)).b();
      step = (2 * Math.PI * j - width * y + 2 * Math.atan(b.re() / b.im())) / slope(width, b);
      y += step;
    } while (Math.abs(step) > 1e-9 * y);
    return y;
  }

  /** The derivative of that phase in y. */
  private static double slope(double width, Complex b) {
    return width + 1 + 2 * b.re() / b.norm();
  }
}
