package org.noncross.distance;

import org.noncross.numeric.Poisson;

/**
 * Crossing probabilities by Cauchy's formula for a coefficient of the generating function ({@link
 * Roots}). The path is the line Re w = c through the saddle point of exp(n q - k w), where the
 * integrand is a bell that does not oscillate. Its height is taken out as a logarithm, so the
 * result has relative accuracy however small it is.
 *
 * <p><b>Error.</b> The trapezoid rule with step h errs by the integrand's Fourier transform at 2 pi
 * / h. That is {@link #DEVIATIONS} standard deviations out for the bell, and exp(-2 pi c / h) for
 * the poles, which all lie on Re w = 0. Both are below 1e-16 of the result.
 */
final class Contour {
  /** What is crossed. */
  enum Event {
    ONE_SIDE,
    EITHER_SIDE,
    RANGE
  }

  /** The other roots' share must be below exp(-ROOT_DEPTH). */
  private static final double ROOT_DEPTH = 32;

  private static final double DEVIATIONS = 16;
  private static final double POLE_DEPTH = 40;

  /** The sum ends where the integrand has fallen to exp(-END_DEPTH) of its height. */
  private static final double END_DEPTH = 42;

  /** With fewer, a finite sum or a recursion is as quick. */
  private static final int MIN_TERMS = 40;

  /** The bell's height is a difference that loses a factor 1 / (1 - d). */
  private static final double MAX_DISTANCE = 0.999;

  private Contour() {}

  /** The logarithm of the probability, for n d^2 >= 1/4; NaN where it would lose digits. */
  static double logCrossing(Event event, int n, double d) {
    double k = n * d;
    if (n - k < MIN_TERMS || d > MAX_DISTANCE || !twoRootsSuffice(k, 0)) {
      return Double.NaN;
    }
    // Newton's steps to q'(c) = d rise to the root, since q' is concave.
    double c = 0;
    double step = 4 * d;
    double variance;
    Roots saddle;
    do {
      c += step;
      saddle = Roots.at(new Complex(c, 0));
      double a = saddle.a().re();
      double b = saddle.b().re();
      variance = n * ((1 - a) * b * b + a * (a + (a - 1) * b)) / (c * c);
      step = (k - n * a * b / c) / variance;
    } while (step * step * variance > 0.01);
    if (!twoRootsSuffice(k, saddle.b().re())) {
      return Double.NaN;
    }

    double h = 2 * Math.PI / (DEVIATIONS * Math.sqrt(variance) + POLE_DEPTH / c);
    double sum = 0;
    double fall = 0;
    for (int j = 0; fall > -END_DEPTH; j++) {
      Complex w = new Complex(c, j * h);
      Roots roots = Roots.at(w);
      fall = n * (roots.q().re() - saddle.q().re());
      Complex bell = new Complex(fall, n * roots.q().im() - k * w.im()).exp();
      sum += (j == 0 ? 1 : 2) * factor(event, n, k, w, roots).times(bell).re();
    }
    return n * saddle.q().re() - k * c + Math.log(sum * h / (2 * Math.PI * Poisson.pmf(n, n)));
  }

  private static boolean twoRootsSuffice(double k, double b) {
    double apart = 2 * Math.PI / (1 + b);
    return k * Math.log(1 + apart * apart) / 2 >= ROOT_DEPTH;
  }

  /** The generating function of crossing, times exp(k w) dq/dw. */
  private static Complex factor(Event event, int n, double k, Complex w, Roots roots) {
    Complex a = roots.a();
    Complex b = roots.b();
    if (event == Event.ONE_SIDE) {
      return a.over(w);
    }
    Complex decay = w.times(-k).exp();
    if (event == Event.RANGE) {
      return a.times(a).times(b).times(n).over(b.minus(a.times(decay)));
    }
    Complex reflections = b.minus(a.times(decay).times(decay));
    return a.over(w).times(b.times(2).minus(w.times(decay))).over(reflections);
  }
}
