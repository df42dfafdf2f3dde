package org.noncross.law;

import org.noncross.engine.Outcome;
import org.noncross.engine.Problem;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Extended;
import org.noncross.runtime.Task;

/**
 * The runs of the engine in a search for a threshold. Values are turned so that large ones are
 * extreme. A p-value is measured by its <i>level</i> ln(-ln(1 - p)), which is ln p for small p and
 * keeps its digits near 1.
 */
final class Trials {
  /** The share of the remaining progress that one run stands for. */
  private static final double SHARE_OF_RUN = 0.25;

  /**
   * One run.
   *
   * @param pvalue extended
   * @param miss its level less that of alpha
   * @param nextStep {@link Tail#nextStep}, turned
   * @param amongTies {@link Tail#isAmongTies}
   */
  record Run(double value, double pvalue, double miss, double nextStep, boolean amongTies) {}

  static final Run MILDEST =
      new Run(Double.NEGATIVE_INFINITY, 1, Double.POSITIVE_INFINITY, Double.NaN, false);
  static final Run UTMOST =
      new Run(
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NaN,
          false);

  private final Tails tails;
  private final double alpha;
  private int count;

  /** For an extended alpha. */
  Trials(Tails tails, double alpha) {
    this.tails = tails;
    this.alpha = alpha;
  }

  /** The level of an extended probability. */
  static double level(double p) {
    return p > 1e-17 ? Math.log(-Elementary.log1p(-p)) : Extended.SMALL.log(p);
  }

  int count() {
    return count;
  }

  /** The miss that stands for this relative error in the smaller of p and 1 - p. */
  double tolerance(double relative) {
    // Near 1, 1 - p moves by -ln(1 - p) times the miss. Far down, ln p has only so many digits.
    double level = level(alpha);
    return Math.max(relative / Math.max(1, Math.exp(level)), -2e-14 * level);
  }

  Run run(double value) {
    return Task.current()
        .part(SHARE_OF_RUN * Math.pow(1 - SHARE_OF_RUN, count++))
        .run(() -> measure(value));
  }

  private Run measure(double value) {
    int direction = tails.range().direction();
    Tail tail = tails.tail(direction * value);
    double pvalue;
    double level;
    if (alpha < Problem.SMALLEST) {
      double log = tail.chance().logP();
      level = Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
      pvalue = Extended.SMALL.ofLog(level);
    } else {
      Outcome outcome = tail.outcome(alpha <= 0.5);
      // A jump may leave a tiny p-value as the level of a band, which needs digits of its own.
      outcome = alpha > 0.5 && outcome.crossing() < 1e-3 ? tail.outcome(true) : outcome;
      pvalue = Extended.SMALL.of(outcome.crossing());
      level = pvalue <= 0.5 ? level(pvalue) : Math.log(-Math.log(outcome.staying()));
    }
    return new Run(
        value, pvalue, level - level(alpha), direction * tail.nextStep(), tail.isAmongTies());
  }

  /** The result of a search, from turned values. */
  Threshold found(double value, double pvalue, double low) {
    int direction = tails.range().direction();
    return new Threshold(direction * value + 0.0, pvalue, direction * low, count);
  }
}
