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
 * cheap bounds on it are too far apart. Which nodes those are depends on no thread.
 */
final class Quadrature {
  /** The errors, relative to the answer, that rules with two and three times the step may have. */
  private static final double AT_DOUBLE_STEP = 3e-7;

  private static final double AT_TRIPLE_STEP = 3e-4;

  /** What one node may be off by, relative to the answer, at a step of 1. */
  private static final double NODE_TOLERANCE = 1e-11;

  /** Nodes whose uncertainties are within this factor are settled together. */
  private static final double BATCH_RATIO = 1e-3;

  private static final double FINEST_STEP = 1. / 64;

  /** For progress: about how many values are still to come after any batch. */
  private static final int STILL_TO_COME = 30;

  private static final class Node {
    final double t;
    final double z;
    final double weight;
    boolean bounded;
    double low;
    double high = 1;

    Node(double t, double z, double weight) {
      this.t = t;
      this.z = z;
      this.weight = weight;
    }

    double uncertainty() {
      return weight * (high - low);
    }

    /** The bounds are loose, so a value that was not computed is taken to be 0 or 1. */
    double value() {
      return low > 0.5 ? high : low;
    }
  }

  private final Integrand integrand;
  private final Spacing spacing;
  private final boolean share;
  private final List<Node> nodes = new ArrayList<>();
  private final Task task = Task.current();
  private double step = 1;

  /** If share is set, values are computed on several threads. */
  Quadrature(Integrand integrand, Spacing spacing, boolean share) {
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
    double z = spacing.isEven() ? 0 : -FactorModel.REACH;
    double first = spacing.isEven() ? 0 : Math.ceil((spacing.at(z) - offset) / distance);
    for (double t = offset + first * distance; z < FactorModel.REACH; t += distance) {
      z = spacing.inverse(t, z);
      double copies = spacing.isEven() && t > 0 ? 2 : 1;
      nodes.add(new Node(t, z, copies * Normal.density(z) / spacing.slope(z)));
    }
  }

  /**
   * Works from the largest uncertainties down, so that the answer's size is known before the small.
   */
  private void settle() {
    while (true) {
      double allowed = NODE_TOLERANCE * scale() * step;
      double largest = 0;
      for (Node node : nodes) {
        largest = Math.max(largest, node.uncertainty());
      }
      if (largest <= allowed) {
        return;
      }
      List<Node> batch = new ArrayList<>();
      boolean bounded = true;
      for (Node node : nodes) {
        if (node.uncertainty() > Math.max(allowed, BATCH_RATIO * largest)) {
          batch.add(node);
          bounded &= node.bounded;
        }
      }
      if (bounded) {
        compute(batch);
      } else {
        batch.forEach(this::applyBounds);
      }
    }
  }

  private void applyBounds(Node node) {
    if (!node.bounded) {
      task.check();
      node.bounded = true;
      node.high = integrand.atMost(node.z);
      node.low = node.high < 1 ? 0 : integrand.atLeast(node.z);
    }
  }

  private void compute(List<Node> batch) {
    IntConsumer settle =
        k -> {
          Node node = batch.get(k);
          node.low = integrand.at(node.z);
          node.high = node.low;
        };
    task.part((1 - task.progress()) * batch.size() / (batch.size() + STILL_TO_COME))
        .run(
            () -> {
              Parallel.forEach(batch.size(), share, settle);
              return null;
            });
  }

  /** A lower bound on the sum, but no less than the smallest result that has relative accuracy. */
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

  /**
   * A change of variable t(z) in which the integrand varies on a scale of a few units everywhere: a
   * straight line, plus an inverse hyperbolic sine for each narrow feature. It is analytic, so the
   * trapezoidal rule in t keeps its exponential convergence.
   */
  static final class Spacing {
    /** Nodes to a standard deviation of the factor. */
    private static final double DENSITY = 2;

    /** Nodes to a feature's width that are enough for it. */
    private static final double ENOUGH = 1.8;

    /** Nodes to its width that a feature is given, so that they serve its neighbours too. */
    private static final double FINE = 3;

    /** Nodes to each factor e in the distance from a feature. */
    private static final double GRADING = 5;

    private final boolean even;
    private final List<Focus> foci = new ArrayList<>();

    private record Focus(double centre, double radius) {}

    /** For an even integrand every feature has its mirror image, and t(0) = 0. */
    Spacing(boolean even) {
      this.even = even;
    }

    boolean isEven() {
      return even;
    }

    /** Whether a normal curve of this width has nodes enough. */
    boolean resolves(double centre, double width) {
      return slope(centre) * width >= ENOUGH;
    }

    /** Adds nodes about a feature, if it needs them. */
    void resolve(double centre, double width) {
      if (!resolves(centre, width)) {
        double radius = GRADING / (FINE / width - slope(centre));
        boolean mirrored = even && centre > radius / 4;
        foci.add(new Focus(even && !mirrored ? 0 : centre, radius));
        if (mirrored) {
          foci.add(new Focus(-centre, radius));
        }
      }
    }

    /** t(z). */
    double at(double z) {
      double t = DENSITY * z;
      for (Focus focus : foci) {
        double x = (z - focus.centre()) / focus.radius();
        t += GRADING * Math.copySign(Math.log(Math.abs(x) + Math.sqrt(1 + x * x)), x);
      }
      return t;
    }

    /** dt / dz. */
    double slope(double z) {
      double slope = DENSITY;
      for (Focus focus : foci) {
        double distance = z - focus.centre();
        slope += GRADING / Math.sqrt(distance * distance + focus.radius() * focus.radius());
      }
      return slope;
    }

    /** The z at which t(z) is as given, by Newton's method from a point at most one unit before. */
    double inverse(double t, double before) {
      double z = before;
      for (int steps = 0; steps < 12; steps++) {
        double miss = t - at(z);
        z += miss / slope(z);
        if (Math.abs(miss) < 1e-7) {
          break;
        }
      }
      return z;
    }
  }
}
