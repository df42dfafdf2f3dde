package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Window;

/**
 * A counting process, possibly conditioned on its final count. Windows always hold unconditioned
 * probabilities, since those advance by convolution; weights turn them into conditioned ones.
 */
interface CountProcess {
  /** About the logarithm of the largest ratio of weights that counts as flat. */
  double MAX_LOG_TILT = 12;

  /** Above every state of the largest sample, and far enough from overflow to add to. */
  int UNBOUNDED = 2_100_000_000;

  /** The kind of process. */
  default Increments increments() {
    return Increments.POISSON;
  }

  /** The rate of the unconditioned process. */
  double rate();

  /** The mean rate of the remaining arrivals, given the state at a time. */
  double rateFrom(double time, int state);

  /** No state above this is possible. */
  int lastState();

  /** Writes the weight of each state from <= j < to at the time into out[to - 1 - j]. */
  void weights(double time, int from, int to, double[] out);

  /**
   * A bound on the weights of the states from <= j < to that is within a modest factor of each, or
   * NaN if they differ too much.
   */
  double flatWeight(double time, int from, int to);

  /** The conditioned probability that a window holds at a time. */
  default double mass(Window window, double time) {
    double[] weights = new double[window.size()];
    weights(time, window.from(), window.to(), weights);
    return window.weighted(weights, window.to() - 1) * normaliser();
  }

  /** The factor that {@link #weights} leaves out. */
  double normaliser();

  /** About minus the logarithm of the chance of a state at a time, by Chernoff's bound. */
  default double deviance(double time, int state) {
    return Poisson.deviance(state, rate() * time);
  }

  /** The count of n uniforms below t: a process of rate n, given N(1) = n. */
  record Conditioned(int lastState, double normaliser) implements CountProcess {
    Conditioned(int n) {
      this(n, 1 / Poisson.pmf(n, n));
    }

    @Override
    public double rate() {
      return lastState;
    }

    @Override
    public double rateFrom(double time, int state) {
      return (lastState - state) / (1 - time);
    }

    @Override
    public void weights(double time, int from, int to, double[] out) {
      Poisson.fill(lastState * (1 - time), lastState + 1 - to, lastState + 1 - from, out, 0);
    }

    @Override
    public double flatWeight(double time, int from, int to) {
      double mean = lastState * (1 - time);
      int fewest = lastState + 1 - to;
      int most = lastState - from;
      double tilt = Math.max(most - mean, mean - fewest) * (to - from);
      return tilt > MAX_LOG_TILT * Math.min(mean, fewest)
          ? Double.NaN
          : Poisson.pmf((int) Math.max(fewest, Math.min(most, mean)), mean);
    }

    @Override
    public double deviance(double time, int state) {
      return Poisson.deviance(state, rate() * time)
          + Poisson.deviance(lastState - state, rate() * (1 - time));
    }
  }

  /** A process with no condition. */
  record Unconditioned(double rate, Increments increments) implements CountProcess {
    Unconditioned(double rate) {
      this(rate, Increments.POISSON);
    }

    @Override
    public double rateFrom(double time, int state) {
      return rate;
    }

    @Override
    public int lastState() {
      return UNBOUNDED;
    }

    @Override
    public void weights(double time, int from, int to, double[] out) {
      Arrays.fill(out, 0, to - from, 1);
    }

    @Override
    public double flatWeight(double time, int from, int to) {
      return 1;
    }

    @Override
    public double normaliser() {
      return 1;
    }
  }
}
