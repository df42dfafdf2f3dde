package org.noncross.distance;

/** A complex number of moderate size. */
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
