package org.noncross.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.noncross.engine.Outcome;
import org.noncross.engine.Problem;
import org.noncross.numeric.Normal;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * The mean of a probability over a standard normal factor, by the trapezoidal rule in the variable
 * of a {@link Spacing}.
 *
 * <p>The integrand is analytic, so the error is its Fourier transform at the frequency of the
 * nodes, and halving the step squares it. The same nodes give that transform at a half and a third
 * of the frequency; the step is halved until both are small. A node's value is computed only if
 * cheap limits on it leave a doubt that matters. Which nodes those are depends on no thread.
 */
final class Quadrature {
  /** The errors, relative to the answer, that rules with two and three times the step may have. */
  private static final double AT_DOUBLE_STEP = 3e-7;

  private static final double AT_TRIPLE_STEP = 3e-4;

  /** What one node may be off by, relative to the answer, at a step of 1. */
  private static final double DOUBT = 1e-11;

  /** Nodes whose doubts are within this factor are settled together. */
  private static final double WAVE = 1e-3;

  private static final double FINEST_STEP = 1. / 64;

  /** For progress: about how many values are still to come after any wave. */
  private static final int STILL_TO_COME = 30;

  private static final class Node {
    final double t;
    final double z;
    final double weight;
    boolean limited;
    double low;
    double high = 1;

    Node(double t, double z, double weight) {
      this.t = t;
      this.z = z;
      this.weight = weight;
    }

    double doubt() {
      return weight * (high - low);
    }

    /** Limits are loose, so a value that was not computed is taken to be 0 or 1. */
    double value() {
      return low > 0.5 ? high : low;
    }
  }

  private final Conditional integrand;
  private final Spacing spacing;
  private final boolean share;
  private final List<Node> nodes = new ArrayList<>();
  private final Task task = Task.current();
  private double step = 1;

  /** If share is set, values are computed on several threads. */
  Quadrature(Conditional integrand, Spacing spacing, boolean share) {
    this.integrand = integrand;
    this.spacing = spacing;
    this.share = share;
  }

  /** The mean as the crossing probability, with relative accuracy. */
  Outcome mean() {
    addNodes(0, step);
    settle();
    // Finer steps cannot remove the noise in the values.
    double atDoubleStep = Math.max(AT_DOUBLE_STEP, integrand.noise());
    double atTripleStep = Math.max(AT_TRIPLE_STEP, integrand.noise());
    while (aliased(2) > atDoubleStep * scale() || aliased(3) > atTripleStep * scale()) {
      if (step <= FINEST_STEP) {
        throw new BadInput(
            "correlation", "gives an integral that does not reach 1e-8 relative for these bounds");
      }
      addNodes(step / 2, step);
      step /= 2;
      settle();
    }
    double crossing = 0;
    double total = 0;
    for (Node node : nodes) {
      crossing += node.weight * node.value();
      total += node.weight;
    }
    return new Outcome(1 - crossing / total, crossing / total);
  }

  /** Adds the nodes t = offset + k distance; for an even integrand, those from 0 on. */
  private void addNodes(double offset, double distance) {
    double z = spacing.isEven() ? 0 : -Model.REACH;
    double first = spacing.isEven() ? 0 : Math.ceil((spacing.at(z) - offset) / distance);
    for (double t = offset + first * distance; z < Model.REACH; t += distance) {
      z = spacing.inverse(t, z);
      double copies = spacing.isEven() && t > 0 ? 2 : 1;
      nodes.add(new Node(t, z, copies * Normal.density(z) / spacing.slope(z)));
    }
  }

  /** Works from the largest doubts down, so that the answer's size is known before the small. */
  private void settle() {
    while (true) {
      double allowed = DOUBT * scale() * step;
      double largest = 0;
      for (Node node : nodes) {
        largest = Math.max(largest, node.doubt());
      }
      if (largest <= allowed) {
        return;
      }
      List<Node> wave = new ArrayList<>();
      boolean limited = true;
      for (Node node : nodes) {
        if (node.doubt() > Math.max(allowed, WAVE * largest)) {
          wave.add(node);
          limited &= node.limited;
        }
      }
      if (limited) {
        compute(wave);
      } else {
        wave.forEach(this::limit);
      }
    }
  }

  private void limit(Node node) {
    if (!node.limited) {
      task.check();
      node.limited = true;
      node.high = integrand.atMost(node.z);
      node.low = node.high < 1 ? 0 : integrand.atLeast(node.z);
    }
  }

  private void compute(List<Node> wave) {
    IntConsumer settle =
        k -> {
          Node node = wave.get(k);
          node.low = integrand.at(node.z);
          node.high = node.low;
        };
    task.part((1 - task.progress()) * wave.size() / (wave.size() + STILL_TO_COME))
        .run(
            () -> {
              Parallel.forEach(wave.size(), share, settle);
              return null;
            });
  }

  /** The sum as far as it is certain, but no less than what has relative accuracy. */
  private double scale() {
    double sum = 0;
    for (Node node : nodes) {
      sum += node.weight * node.low;
    }
    return Math.max(sum, Problem.SMALLEST / 4 / step);
  }

  /** The size of the terms' Fourier coefficient that has this period, in steps. */
  private double aliased(int period) {
    double[] sums = new double[period];
    for (Node node : nodes) {
      int phase = Math.floorMod((long) (node.t / step), period);
      double half = node.weight * node.value() / 2;
      sums[phase] += half;
      sums[spacing.isEven() ? (period - phase) % period : phase] += half;
    }
    double spread = 0;
    for (double sum : sums) {
      spread = Math.max(spread, Math.abs(sum - sums[0]));
    }
    return spread;
  }
}
