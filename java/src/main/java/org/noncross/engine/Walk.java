package org.noncross.engine;

import org.noncross.numeric.Binomial;
import org.noncross.numeric.BinomialTerms;
import org.noncross.numeric.Unit;

/**
 * The count of one sample among the s smallest of two: a walk of independent steps, given that it
 * ends on the size of that sample. Every path is then equally likely, whatever the rate.
 */
record Walk(int lastState, int steps, double rate, double normaliser) implements CountProcess {
  /** For 0 < arrivals < steps. */
  static Walk conditioned(int arrivals, int steps) {
    double rate = exact((double) arrivals / steps);
    return new Walk(arrivals, steps, rate, 1 / BinomialTerms.pmf(arrivals, steps, rate));
  }

  /** A walk with no condition, whose rate is within 1e-16 of the given one. */
  static CountProcess unconditioned(double rate) {
    return new Unconditioned(exact(rate), Increments.BINOMIAL);
  }

  /** A rate whose complement is a double too, so that no bias builds up over the steps. */
  private static double exact(double rate) {
    return 1 - (1 - rate);
  }

  @Override
  public Increments increments() {
    return Increments.BINOMIAL;
  }

  /** A state that cannot reach the end has no weight, and any rate will do for it. */
  @Override
  public double rateFrom(double time, int state) {
    double left = steps - time;
    return lastState - state < left ? (lastState - state) / left : 1;
  }

  @Override
  public void weights(double time, int from, int to, double[] out) {
    BinomialTerms.fill(steps - (int) time, rate, lastState + 1 - to, lastState + 1 - from, out, 0);
  }

  /** The weight of one state. */
  double weight(int time, int state) {
    return BinomialTerms.pmf(lastState - state, steps - time, rate);
  }

  @Override
  public double flatWeight(double time, int from, int to) {
    int left = steps - (int) time;
    double mean = left * rate;
    int fewest = lastState + 1 - to;
    int most = lastState - from;
    double tilt = Math.max(most - mean, mean - fewest) * (to - from);
    double variance = Math.min(mean, fewest) * (left - Math.max(mean, most)) / left;
    return tilt > MAX_LOG_TILT * variance
        ? Double.NaN
        : BinomialTerms.pmf(BinomialTerms.peak(left, rate, fewest, most + 1), left, rate);
  }

  @Override
  public double deviance(double time, int state) {
    int left = steps - (int) time;
    double folded = Unit.fold(rate);
    return state > time || lastState - state > left
        ? Double.POSITIVE_INFINITY
        : Binomial.deviance(state, (int) time, folded)
            + Binomial.deviance(lastState - state, left, folded);
  }
}
