package org.noncross.numeric;

/**
 * The binomial upper tail P(X >= i), which is the Beta(i, n - i + 1) cdf, and its inverse in p.
 * Every p is a folded point ({@link Unit}), and tails are logarithms with an absolute error of a
 * few units in their last place. docs/performance.md compares this with Commons Math.
 */
public final class Binomial {
  private static final double LOG_HALF = Math.log(0.5);

  private Binomial() {}

  /** ln P(X = k), in the saddle-point form. */
  public static double logPmf(int k, int n, double x) {
    double exponent = exponent(k, n, x);
    return k == 0 || k == n ? exponent : exponent + Math.log(prefactor(k, n));
  }

  /** ln C(n, k), from the probability of k at its own mean: nothing large cancels. */
  public static double logCoefficient(int k, int n) {
    int fewer = Math.min(k, n - k);
    double u = (double) fewer / n;
    return fewer == 0
        ? 0
        : logPmf(fewer, n, u) - fewer * Math.log(u) - (n - fewer) * Elementary.log1p(-u);
  }

  /** n times the Kullback-Leibler divergence of k/n from p. */
  public static double deviance(int k, int n, double x) {
    return Poisson.deviance(k, n * Unit.p(x)) + Poisson.deviance(n - k, n * Unit.q(x));
  }

  private static double exponent(int k, int n, double x) {
    double deviance = deviance(k, n, x);
    return k == 0 || k == n
        ? -deviance
        : Poisson.stirlingError(n)
            - Poisson.stirlingError(k)
            - Poisson.stirlingError(n - k)
            - deviance;
  }

  private static double prefactor(int k, int n) {
    return k == n ? 1 : Math.sqrt(n / (2 * Math.PI * k * (n - k)));
  }

  /** ln P(X >= i), for 1 <= i <= n. */
  public static double logTail(int i, int n, double x) {
    if (Unit.below(i, n, x) < 0) {
      return Elementary.log1p(-Math.exp(logTail(n + 1 - i, n, Unit.reflect(x))));
    }
    return exponent(i, n, x) + Math.log(prefactor(i, n) * tailOverPmf(i, n, x));
  }

  /** P(X >= i) / P(X = i): positive terms, which fall from the start when p <= i/n. */
  private static double tailOverPmf(int i, int n, double x) {
    double odds = Unit.p(x) / Unit.q(x);
    double sum = 1;
    double term = 1;
    for (double above = n - i, k = i + 1; above > 0 && term > 1e-17 * sum; above -= 2, k += 2) {
      double both = odds / (k * (k + 1));
      double ratio = above * both * (k + 1);
      sum += term * ratio;
      term *= ratio * ((above - 1) * both * k);
      sum += term;
    }
    return sum;
  }

  /**
   * The p at which ln P(X >= i) is the target; the smallest double if that p underflows.
   *
   * @param start a folded guess, or NaN
   */
  public static double invertTail(int i, int n, double target, double start) {
    if (target > LOG_HALF) {
      double complement = Math.log(-Elementary.expm1(target));
      return Unit.reflect(invertSmallTail(n + 1 - i, n, complement, Unit.reflect(start)));
    }
    return invertSmallTail(i, n, target, start);
  }

  /**
   * With g = ln P(X >= i) as a function of logit p, g' = h = i q P(X = i) / P(X >= i) and h' = h (i
   * - (n + 1) p - h). So one evaluation gives every derivative, and a step of fifth order. g is
   * concave, so Newton's steps, which serve far from the root, cannot diverge.
   */
  private static double invertSmallTail(int i, int n, double target, double start) {
    if (target == Double.NEGATIVE_INFINITY) {
      return Unit.ZERO;
    }
    if (i == n || i == 1 && target < -600) {
      return rootOfFirstTerm(i, n, target);
    }
    if (i == 1) {
      double logQ = Elementary.log1p(-Math.exp(target)) / n;
      return Unit.reflect(Unit.fold(Math.exp(logQ), -Elementary.expm1(logQ)));
    }
    double mean = Unit.fold((double) i / n, (double) (n - i) / n);
    double x = Math.abs(start) > 0 && Unit.less(start, mean) ? start : firstGuess(i, n, target);
    while (true) {
      double ratio = tailOverPmf(i, n, x);
      double p = Unit.p(x);
      double q = Unit.q(x);
      double h = i * q / ratio;
      double newton = (target - exponent(i, n, x) - Math.log(prefactor(i, n) * ratio)) / h;
      double variance = (n + 1) * p * q;
      // b = h' / h and its derivatives.
      double b = (n + 1) * Unit.below(i, n + 1, x) - h;
      double b1 = -variance - h * b;
      double b2 = -variance * (q - p) - h * (b * b + b1);
      double size = Math.abs(newton) * (Math.abs(b) + Math.sqrt(Math.abs(b1)) + 1);
      double step = newton;
      if (size < 0.5) {
        double third = (2 * b * b - b1) / 6;
        double fourth = (7 * b * b1 - 6 * b * b * b - b2) / 24;
        step *= 1 + newton * (-b / 2 + newton * (third + newton * fourth));
      }
      double next = Unit.shifted(p, q, step);
      if (Unit.p(next) < 1e-200) {
        // The root is this small, or the step overshot it and may have underflowed.
        next = rootOfFirstTerm(i, n, target);
        if (Unit.p(next) < 1e-30) {
          return next;
        }
      } else if (size < 1e-3 || next == x) {
        return next;
      }
      x = Unit.less(next, mean) ? next : mean;
    }
  }

  /**
   * The logarithm of the p at which C(n, i) p^i has the target as its logarithm. That term exceeds
   * P(X >= i) by a factor of at most (1 - p)^-n, so this p is never above that of {@link
   * #invertTail}, and equals it where it is tiny.
   */
  public static double logRootOfFirstTerm(int i, int n, double target) {
    return (target - logCoefficient(i, n)) / i;
  }

  private static double rootOfFirstTerm(int i, int n, double target) {
    double log = logRootOfFirstTerm(i, n, target);
    return Unit.fold(Math.max(Math.exp(log), Double.MIN_VALUE), -Elementary.expm1(log));
  }

  /** Where a normal tail would put the root, on the logit scale. */
  private static double firstGuess(int i, int n, double target) {
    double z = Math.sqrt(Math.max(0, -2 * target - Math.log(-4 * Math.PI * target)));
    double step = -z * Math.sqrt((double) n / i / (n - i));
    return Unit.shifted((double) i / n, (double) (n - i) / n, Math.max(step, -3));
  }
}
