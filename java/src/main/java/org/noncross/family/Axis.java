package org.noncross.family;

import org.noncross.numeric.Elementary;

/**
 * The increasing map from a datum to its score, in two steps. The datum is first <i>reduced</i>
 * against an anchor, to shrink (x - anchor) or to ln((x - shift) / anchor). The score is then
 * (reduced - origin) / unit.
 *
 * <p>A fit anchors at the median of its data. That leaves numbers whose squares neither overflow
 * nor underflow and whose differences have all their digits, so the fitted cdf does not rest on
 * rounded estimates.
 *
 * @param shrink a power of two, so that it rounds nothing
 */
record Axis(
    boolean logarithmic, double shift, double anchor, double shrink, double origin, double unit) {

  /** The score (x - location) / scale. */
  static Axis linear(double location, double scale) {
    return new Axis(false, 0, location, 1, 0, scale);
  }

  /** The score ln((x - shift) / anchor). */
  static Axis logarithmic(double shift, double anchor) {
    return new Axis(true, shift, anchor, 1, 0, 1);
  }

  /** A linear axis for data of this magnitude. */
  static Axis anchored(double anchor, double magnitude) {
    return new Axis(false, 0, anchor, Math.scalb(1.0, -Math.getExponent(magnitude)), 0, 1);
  }

  Axis with(double newOrigin, double newUnit) {
    return new Axis(logarithmic, shift, anchor, shrink, newOrigin, newUnit);
  }

  double score(double x) {
    return (reduce(x) - origin) / unit;
  }

  double value(double score) {
    double reduced = origin + unit * score;
    if (!logarithmic) {
      return (reduced + anchor * shrink) / shrink;
    }
    boolean moderate = Math.abs(reduced) < 690;
    return shift + (moderate ? anchor * Math.exp(reduced) : Math.exp(reduced + Math.log(anchor)));
  }

  double reduce(double x) {
    return logarithmic ? logRatio(x - shift, anchor) : x * shrink - anchor * shrink;
  }

  /** ln(x / y), with its digits also where x is near y; -Inf where x is not positive. */
  static double logRatio(double x, double y) {
    double ratio = x / y;
    if (ratio > 0.5 && ratio < 2) {
      return Elementary.log1p((x - y) / y);
    }
    boolean moderate = ratio > 1e-300 && ratio < 1e300;
    return moderate ? Math.log(ratio) : Math.log(Math.max(0, x)) - Math.log(y);
  }
}
