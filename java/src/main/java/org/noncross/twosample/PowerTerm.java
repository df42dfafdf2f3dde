package org.noncross.twosample;

/**
 * The term of ks with a numeric weight, and of hc. Its score is n m d / (s (N - s))^power, in which
 * both parts are exact whole numbers; so with a power of 0 it is compared without rounding.
 */
final class PowerTerm extends Term {
  /** The power, the quotient, and a power such as 1/3 that is itself rounded. */
  private static final double ROUNDING = 1e-15;

  private final double power;

  /** The score of a statistic of 1. */
  private final double unit;

  private PowerTerm(Checkpoints checkpoints, double power, double unit) {
    super(checkpoints);
    this.power = power;
    this.unit = unit;
  }

  static Term ks(Checkpoints at, double power) {
    return new PowerTerm(at, power, (double) at.n() * at.m() / Math.pow(at.total(), 2 * power));
  }

  static Term hc(Checkpoints at) {
    return new PowerTerm(at, 0.5, Math.sqrt((double) at.n() * at.m() / at.total()));
  }

  @Override
  Term mirror() {
    return new PowerTerm(checkpoints.mirror(), power, unit);
  }

  @Override
  double score(int k, int c) {
    long s = checkpoints.at(k);
    long total = checkpoints.total();
    long excess = c * total - s * checkpoints.n();
    if (power == 0 || excess <= 0) {
      return Math.max(0, excess);
    }
    double spread = s * (total - s);
    return excess / (power == 0.5 ? Math.sqrt(spread) : Math.pow(spread, power));
  }

  /** With no weight, c N - s n >= level can be solved for s. */
  @Override
  int[] lastPlaces(double level) {
    if (power != 0) {
      return super.lastPlaces(level);
    }
    long least = (long) Math.ceil(level);
    int[] places = new int[checkpoints.n()];
    for (int c = 1, k = 0, last = 0; c <= places.length; c++) {
      long s = ((long) c * checkpoints.total() - least) / places.length;
      // With no ties every place is a checkpoint.
      k = checkpoints.ends() == null ? (int) Math.max(0, s) : k;
      while (k < checkpoints.count() && checkpoints.at(k) <= s) {
        k++;
      }
      last = k > 0 && checkpoints.at(k - 1) >= c ? checkpoints.at(k - 1) : last;
      places[c - 1] = last;
    }
    return places;
  }

  @Override
  double doubt(int k, double score) {
    return power == 0 ? 0 : ROUNDING * score;
  }

  @Override
  double value(double score) {
    return score / unit;
  }

  @Override
  double scoreOf(double value) {
    return value * unit;
  }

  /** A difference of two eCDFs has an absolute error, but is never taken for the step below. */
  @Override
  double leeway(double score) {
    return power == 0 ? Math.min(0.3, 1e-13 * unit) : 1e-13 * score;
  }
}
