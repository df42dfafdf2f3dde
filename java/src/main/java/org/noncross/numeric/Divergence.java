package org.noncross.numeric;

/**
 * The power divergence K_s(u, p) between Bernoulli(u) and Bernoulli(p), for u = i/n and a folded p.
 *
 * <p>Its defining formula cancels when p is near u. Here it is p f(u / p) + q f((1 - u) / q) with
 * f(x) = (x^s - 1 - s (x - 1)) / (s (s - 1)), two terms that are never negative, and f is a series
 * in ln x near 1. Since p f_s(u / p) = u f_(1-s)(p / u), only orders up to 1/2 are evaluated, which
 * keeps clear of the pole at s = 1.
 */
public final class Divergence {
  private static final double OVERFLOW_EXPONENT = 690;

  private final double s;
  private final double order;
  private final double scale;

  /** f(e^y) = y^2 sum_k series[k] (scale y)^k. */
  private final double[] series = new double[15];

  /** The divergence of order s. */
  public Divergence(double s) {
    this.s = s;
    order = Math.min(s, 1 - s);
    scale = Math.max(1, -order);
    double powerSum = 0;
    double unit = 1;
    double factorial = 1;
    for (int k = 0; k < series.length; k++) {
      powerSum = powerSum * (order / scale) + unit;
      unit /= scale;
      factorial *= k + 2;
      series[k] = powerSum / factorial;
    }
  }

  /** K_s; +Inf if it overflows. */
  public double at(int i, int n, double x) {
    double d = Unit.below(i, n, x);
    return part((double) i / n, Unit.p(x), d) + part((double) (n - i) / n, Unit.q(x), -d);
  }

  /** ln K_s, also where K_s overflows. */
  public double log(int i, int n, double x) {
    double value = at(i, n, x);
    if (value < Double.POSITIVE_INFINITY) {
      return Math.log(value);
    }
    return Math.max(logPower((double) i / n, Unit.p(x)), logPower((double) (n - i) / n, Unit.q(x)))
        - Math.log(Math.abs(s))
        - Math.log(Math.abs(s - 1));
  }

  /** ln(u^s p^(1-s)), the whole of a part that overflows. */
  private double logPower(double u, double p) {
    return u == 0 && p == 0
        ? Double.NEGATIVE_INFINITY
        : (s == 0 ? 0 : s * Math.log(u)) + (s == 1 ? 0 : (1 - s) * Math.log(p));
  }

  private double part(double u, double p, double difference) {
    return s <= 0.5 ? lowOrderPart(u, p, difference) : lowOrderPart(p, u, -difference);
  }

  /** b f(a / b), given a - b. */
  private double lowOrderPart(double a, double b, double difference) {
    if (b == 0) {
      return a / (1 - order);
    }
    if (a == 0) {
      return order > 0 ? b / order : Double.POSITIVE_INFINITY;
    }
    double log = logRatio(a, b, difference);
    double y = scale * log;
    if (Math.abs(y) < 0.5) {
      double sum = 0;
      for (int k = Math.abs(y) < 0.01 ? 7 : series.length - 1; k >= 0; k--) {
        sum = sum * y + series[k];
      }
      return b * log * log * sum;
    }
    if (order * log > OVERFLOW_EXPONENT) {
      return Double.POSITIVE_INFINITY;
    }
    double growth = order == 0 ? log : Elementary.expm1(order * log) / order;
    return (b * growth - difference) / (order - 1);
  }

  private static double logRatio(double a, double b, double difference) {
    if (Math.abs(difference) < 0.5 * b) {
      return Elementary.log1p(difference / b);
    }
    return Math.min(a, b) > 1e-300 ? Math.log(a / b) : Math.log(a) - Math.log(b);
  }

  /**
   * The folded p <= i/n at which ln K_s is logK: 0 if K_s never gets there, and the smallest double
   * if p underflows.
   *
   * @param start a folded guess, or NaN
   */
  public double invert(int i, int n, double logK, double start) {
    if (i == 0 || s < 1 && logK >= log(i, n, Unit.ZERO)) {
      return Unit.ZERO;
    }
    double x = i == n ? invertAtOne(logK) : newton(i, n, logK, start);
    return x == 0 && !Unit.nearOne(x) ? Double.MIN_VALUE : x;
  }

  /**
   * The logarithm of the root of {@link #invert}, where that is so small that 1 - p is 1. Then s (s
   * - 1) K_s = u (p / u)^(1-s) + v^s - 1, with v = 1 - u.
   */
  public double logOfTinyRoot(int i, int n, double logK) {
    double u = (double) i / n;
    double v = (double) (n - i) / n;
    double logV = i == n ? 0 : u < 0.5 ? Elementary.log1p(-u) : Math.log(v);
    if (s == 1) {
      return Math.log(u) - (Math.exp(logK) - v * logV) / u;
    }
    double growth = (Math.exp(logK) * s * (s - 1) - v * Elementary.expm1((s - 1) * logV)) / u;
    double log =
        growth < 1e300
            ? Elementary.log1p(Math.max(-1, growth))
            : logK + Math.log(s) + Math.log(s - 1) - Math.log(u);
    return Math.log(u) + log / (1 - s);
  }

  /** K_s(1, p) = (1 - p^(1-s)) / (s (1 - s)). */
  private double invertAtOne(double logK) {
    double product = Math.exp(logK) * s * (s - 1);
    double log;
    if (s == 1) {
      log = -Math.exp(logK);
    } else if (product < 1e300) {
      log = Elementary.log1p(Math.max(-1, product)) / (1 - s);
    } else {
      log = (logK + Math.log(s) + Math.log(s - 1)) / (1 - s);
    }
    return Unit.fold(Math.exp(log), -Elementary.expm1(log));
  }

  /** Newton's method on ln K_s in y = logit u - logit p > 0, kept inside a bracket. */
  private double newton(int i, int n, double logK, double start) {
    double u = (double) i / n;
    double v = (double) (n - i) / n;
    double y = Math.exp(logK / 2) * Math.sqrt(2 / (u * v));
    if (y * scale < 1e-8) {
      return Unit.shifted(u, v, -y);
    }
    double near = 0;
    double far = 745 + Math.log(u / v);
    double guess = Math.log(u * Unit.q(start) / (v * Unit.p(start)));
    y = guess > 0 && guess < far ? guess : Math.min(y, 3);
    for (int steps = 0; ; steps++) {
      double x = Unit.shifted(u, v, -y);
      double logValue = log(i, n, x);
      if (logValue < logK) {
        near = y;
      } else {
        far = y;
      }
      double p = Unit.p(x);
      double q = Unit.q(x);
      // dK/dy = p q |(u / p)^s - (v / q)^s| / |s|, where the two ratios differ by a factor e^y.
      double larger = s * Math.log(v / q) + Math.max(0, s * y);
      double spread = s == 0 ? y : -Elementary.expm1(-Math.abs(s * y)) / Math.abs(s);
      double step = (logK - logValue) * Math.exp(logValue - larger - Math.log(p)) / (q * spread);
      if (Math.abs(step) < 1e-8 * Math.min(y, 1 / scale) + 1e-15) {
        return Unit.shifted(p, q, -step);
      }
      if (far - near <= 1e-15 * far) {
        return x;
      }
      // Among subnormal p the function is a staircase, on which Newton's method can crawl.
      boolean useful = y + step > near && y + step < far && (steps < 16 || steps % 2 == 0);
      y = useful ? y + step : (near + far) / 2;
    }
  }
}
