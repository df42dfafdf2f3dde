package org.noncross.distance;

/**
 * A complex number of moderate size.
 *
 * <p>Commons Numbers 1.3 was no faster in its place (about 5 microseconds a p-value with either).
 * Its guards against overflow, which no number here needs, changed the last bits of 186 of 1,164
 * logarithms of p-values, so released results would have moved for no gain.
 */
record Complex(double re, double im) {
  Complex plus(double x) {
    return new Complex(re + x, im);
  }

  Complex plus(Complex z) {
    return new Complex(re + z.re, im + z.im);
  }

  Complex minus(Complex z) {
    return new Complex(re - z.re, im - z.im);
  }

  Complex times(double x) {
    return new Complex(re * x, im * x);
  }

  Complex times(Complex z) {
    return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  Complex over(Complex z) {
    double norm = z.norm();
    return new Complex((re * z.re + im * z.im) / norm, (im * z.re - re * z.im) / norm);
  }

  /** The square of the modulus. */
  double norm() {
    return re * re + im * im;
  }

  Complex exp() {
    double modulus = Math.exp(re);
    return new Complex(modulus * Math.cos(im), modulus * Math.sin(im));
  }

  Complex log() {
    return new Complex(Math.log(norm()) / 2, Math.atan2(im, re));
  }
}
