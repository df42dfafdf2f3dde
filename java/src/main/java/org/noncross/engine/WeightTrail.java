package org.noncross.engine;

/**
 * The weights of the walk along one side of a short block, each from the one before by a ratio of
 * binomial probabilities. Neither the time nor the state may go back.
 */
final class WeightTrail {
  /** A smaller weight may have lost digits to underflow. */
  private static final double SMALLEST = 1e-280;

  /** Null if the process has no condition. */
  private final Walk walk;

  private int time;
  private int state;
  private double weight;

  WeightTrail(CountProcess process) {
    walk = process instanceof Walk conditioned ? conditioned : null;
  }

  /** Forgets the last point, and with it the rounding that has built up. */
  void restart() {
    weight = 0;
  }

  double weight(int newTime, int newState) {
    if (walk == null) {
      return 1;
    }
    if (weight < SMALLEST) {
      time = newTime;
      state = newState;
      weight = walk.weight(time, state);
    }
    double p = walk.rate();
    for (; state < newState; state++) {
      weight *= (walk.lastState() - state) * (1 - p) / ((misses() + 1) * p);
    }
    for (; time < newTime && weight > 0; time++) {
      weight *= misses() / ((walk.steps() - time) * (1 - p));
    }
    return weight;
  }

  /** How many of the remaining steps bring no arrival. */
  private int misses() {
    return walk.steps() - time - (walk.lastState() - state);
  }
}
