package org.noncross.statistic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.noncross.engine.Boundary;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Zeros;
import org.noncross.runtime.Task;

/**
 * A curve whose every point takes an iterative solution, made cheap by its smoothness in the index.
 *
 * <p>Near the ends each index is solved, starting from an extrapolation of its neighbours.
 * Elsewhere a panel of indices is solved at Chebyshev nodes and filled by the polynomial through
 * them. A panel is no longer than half its distance from an end, where the curve's singularities
 * are, so that 16 nodes leave only rounding error. That is checked against further solutions, and a
 * panel that fails is split. So is one with a tiny bound ({@link Boundary}), whose double cannot be
 * interpolated.
 */
abstract class SolvedCurve implements Curve {
  private static final int NODES = 16;

  /** On a shorter panel, rounding the nodes to whole indices would spoil their spacing. */
  private static final int MIN_PANEL = 56;

  /** The indices that are filled together; their sums stay in the cache. */
  private static final int CHUNK = 512;

  /** Where panels are checked: near each end and in the middle, between nodes. */
  private static final double[] CHECKS = {0.025, 0.5, 0.975};

  /** Chebyshev's extreme points on [0, 1], in an order that keeps Newton's form stable. */
  private static final double[] SPACING = spacing();

  private final int n;

  SolvedCurve(int n) {
    this.n = n;
  }

  /** The bound of index i, from a folded guess that may be poor or NaN. */
  abstract double solve(int i, double guess);

  @Override
  public final double at(int i) {
    return solve(i, Double.NaN);
  }

  @Override
  public double[] range(int first, int last) {
    Task task = Task.current();
    double[] bounds = new double[last - first + 1];
    for (int from = first, to; from <= last; from = to + 1) {
      task.check();
      to = Math.min(last, endOfPanel(from));
      fill(bounds, first, from, to);
    }
    return bounds;
  }

  /** Solves a panel when one of its indices is first asked for. */
  @Override
  public IntToDoubleFunction onDemand() {
    List<Stretch> all = new ArrayList<>();
    for (int from = 1; from <= n; from = endOfPanel(from) + 1) {
      all.add(new Stretch(from, Math.min(n, endOfPanel(from))));
    }
    return i -> all.get(Prefix.length(all.size(), k -> all.get(k).to < i)).at(i);
  }

  private int endOfPanel(int from) {
    return from + Math.max(Math.min(from / 2, (n - from) / 3), MIN_PANEL - 2);
  }

  private void fill(double[] bounds, int first, int from, int to) {
    if (to - from < MIN_PANEL) {
      for (int i = from; i <= to; i++) {
        bounds[i - first] = solve(i, extrapolated(bounds, i - first));
      }
      return;
    }
    Panel panel = checkedPanel(from, to);
    if (panel != null) {
      panel.fill(from, to, bounds, from - first);
    } else {
      int middle = (from + to) >>> 1;
      fill(bounds, first, from, middle);
      fill(bounds, first, middle + 1, to);
    }
  }

  /** Some indices that become a panel, or two halves if that fails, once they are needed. */
  private final class Stretch {
    private final int from;
    private final int to;
    private Panel panel;
    private Stretch[] halves;

    Stretch(int from, int to) {
      this.from = from;
      this.to = to;
    }

    double at(int i) {
      if (to - from < MIN_PANEL) {
        return SolvedCurve.this.at(i);
      }
      int middle = (from + to) >>> 1;
      if (panel == null && halves == null && (panel = checkedPanel(from, to)) == null) {
        halves = new Stretch[] {new Stretch(from, middle), new Stretch(middle + 1, to)};
      }
      return panel != null ? panel.at(i) : halves[i <= middle ? 0 : 1].at(i);
    }
  }

  /** The next bound by a cubic through the logits of the last four. */
  private static double extrapolated(double[] bounds, int k) {
    if (k < 4) {
      return k == 0 ? Double.NaN : bounds[k - 1];
    }
    double outer = odds(bounds[k - 1]) / odds(bounds[k - 2]);
    double inner = odds(bounds[k - 3]) / odds(bounds[k - 2]);
    double ratio = outer * inner;
    double odds = odds(bounds[k - 1]) * ratio * ratio * ratio;
    odds *= odds(bounds[k - 3]) / odds(bounds[k - 4]);
    return odds < Double.POSITIVE_INFINITY ? Unit.fold(odds / (1 + odds), 1 / (1 + odds)) : 0;
  }

  private static double odds(double x) {
    return Unit.p(x) / Unit.q(x);
  }

  /** The panel of these indices, or null if it cannot be trusted. */
  private Panel checkedPanel(int from, int to) {
    Task.current().check();
    Panel panel = new Panel(from, to);
    if (panel.hasTinyBound) {
      return null;
    }
    for (double fraction : CHECKS) {
      int i = from + (int) Math.round(fraction * (to - from));
      while (panel.hasNode(i)) {
        i += fraction < 0.9 ? 1 : -1;
      }
      double interpolated = panel.at(i);
      double solved = solve(i, interpolated);
      // A relative error in a bound moves a probability by about |i - n p| times as much.
      double allowed = 1e-15 + 5e-14 / (1 + Math.abs(n * Unit.below(i, n, solved)));
      double error = panel.coordinate(interpolated) - panel.coordinate(solved);
      if (!(Math.abs(error) <= allowed * Math.abs(solved))) {
        return null;
      }
    }
    return panel;
  }

  private static double[] spacing() {
    int[] order = {0, 15, 8, 4, 11, 6, 13, 2, 9, 5, 12, 1, 14, 7, 10, 3};
    double[] points = new double[NODES];
    for (int k = 0; k < NODES; k++) {
      points[k] = (1 - Math.cos(Math.PI * order[k] / (NODES - 1))) / 2;
    }
    return points;
  }

  /** The polynomial through the solved nodes of a panel, in Newton's form. */
  private final class Panel {
    private final double[] nodes = new double[NODES];
    private final double[] coefficients = new double[NODES];
    private final boolean nearOne;
    private boolean hasTinyBound;

    Panel(int from, int to) {
      double start = SolvedCurve.this.at(from);
      nearOne = Unit.nearOne(start);
      nodes[0] = from;
      coefficients[0] = coordinate(start);
      hasTinyBound = Boundary.isTiny(start);
      for (int k = 1; k < NODES && !hasTinyBound; k++) {
        int i = from + (int) Math.round(SPACING[k] * (to - from));
        // The nodes so far give the guess.
        double bound = solve(i, k == 1 ? Double.NaN : at(i));
        hasTinyBound = Boundary.isTiny(bound);
        double difference = coordinate(bound);
        for (int j = 0; j < k; j++) {
          difference = (difference - coefficients[j]) / (i - nodes[j]);
        }
        nodes[k] = i;
        coefficients[k] = difference;
      }
    }

    boolean hasNode(int i) {
      for (double node : nodes) {
        if (node == i) {
          return true;
        }
      }
      return false;
    }

    /** The distance of a folded point from the end of [0, 1] that this panel measures from. */
    double coordinate(double x) {
      return nearOne ? Unit.q(x) : Unit.p(x);
    }

    double at(int i) {
      double x = i;
      double sum = 0;
      for (int k = NODES - 1; k >= 0; k--) {
        sum = sum * (x - nodes[k]) + coefficients[k];
      }
      return folded(sum);
    }

    /** Writes {@link #at} of from <= i <= to, by loops over the indices that the JIT vectorises. */
    void fill(int from, int to, double[] bounds, int offset) {
      double[] steps = new double[Math.min(CHUNK, to + 1 - from)];
      double[] sums = new double[steps.length];
      for (int j = 0; j < steps.length; j++) {
        steps[j] = j;
      }
      for (int start = from; start <= to; start += CHUNK) {
        Zeros.fill(sums, 0, sums.length);
        for (int k = NODES - 1; k >= 0; k--) {
          hornerStep(sums, steps, start - nodes[k], coefficients[k]);
        }
        store(sums, Math.min(CHUNK, to + 1 - start), bounds, offset + start - from);
      }
    }

    private static void hornerStep(double[] sums, double[] steps, double shift, double constant) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] = sums[j] * (steps[j] + shift) + constant;
      }
    }

    private void store(double[] coordinates, int count, double[] bounds, int offset) {
      for (int j = 0; j < count; j++) {
        bounds[offset + j] = folded(coordinates[j]);
      }
    }

    private double folded(double coordinate) {
      return nearOne ? Unit.reflect(Unit.fold(coordinate)) : Unit.fold(coordinate);
    }
  }
}
