package org.noncross.twosample;

/**
 * The term of ks with a positive numeric weight, and of hc. Its score is n m d / (s (N - s))^power,
 * in which both parts are whole numbers that are formed exactly.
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
    if (excess <= 0) {
      return 0;
    }
    double spread = s * (total - s);
    return excess / (power == 0.5 ? Math.sqrt(spread) : Math.pow(spread, power));
  }

  @Override
  double roundingError(int k, double score) {
    return ROUNDING * score;
  }

  @Override
  double value(double score) {
    return score / unit;
  }

  @Override
  double scoreOf(double value) {
    return value * unit;
  }
}
