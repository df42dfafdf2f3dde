package org.noncross.engine;

import static org.noncross.numeric.Powers.GROUP;
import static org.noncross.numeric.Powers.PADDING;

import org.noncross.numeric.ConvolutionPath;
import org.noncross.numeric.Powers;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Window;
import org.noncross.numeric.Zeros;

/**
 * The points just outside one side of a short block, and the probability that each is the first
 * such point that a path visits: all paths through it, less those whose first visit was earlier.
 * The points lie on consecutive levels, and are solved in that order. Time runs from 0 to 1 over
 * the block, so that m jumps within a time d have the weight series[m] d^m.
 */
final class FirstHits {
  private final double[] time;
  private final double[] rest;

  /** The weight of all paths through each point. */
  private final double[] through;

  /** The weight of first visits; 0 until the point is solved. */
  private final double[] hit;

  /** For the group being solved: the paths not yet discounted, and the transfers within it. */
  private final double[] left = new double[GROUP];

  private final double[] near = new double[GROUP * (GROUP + 1)];
  private Powers powers;
  private Series series;
  private int level;
  private int count;
  private int solved;

  /**
   * The terms L^m / m! for m < size, laid out for {@link Powers}.
   *
   * @param spare how many fewer matter over no time; in between, that share of these
   */
  record Series(double[] terms, int size, double spare) {
    /** The weight of m jumps within a fraction of the block. */
    double weight(int m, double fraction) {
      double product = terms[Powers.AT + m];
      for (double power = fraction; m > 0; m >>= 1, power *= power) {
        product = (m & 1) == 0 ? product : product * power;
      }
      return product;
    }

    /** How many terms matter within a fraction of the block. */
    int termsWithin(double fraction) {
      return size - (int) Math.min(size - 1, spare * (1 - fraction));
    }
  }

  FirstHits(int capacity) {
    time = new double[capacity + 2 * PADDING];
    rest = new double[time.length];
    through = new double[time.length];
    hit = new double[time.length];
  }

  /** Starts on this many points, the first on the given level. The caller then places them. */
  void reset(int firstLevel, int points, Series jumps) {
    Zeros.fill(hit, PADDING, PADDING + solved);
    level = firstLevel;
    count = Math.max(0, points);
    solved = 0;
    series = jumps;
    powers = ConvolutionPath.powers((long) count * jumps.size());
  }

  /** Places the points at the block's checkpoints from the given one on. */
  void place(Block block, Times times, int from) {
    for (int i = 0; i < count; i++) {
      double fraction = (times.at(from + i) - block.start()) / block.length();
      time[PADDING + i] = fraction;
      rest[PADDING + i] = 1 - fraction;
    }
  }

  /** Places the points at a sample's bounds from the given one on; the block is all of [0, 1]. */
  void place(Boundary bounds, int from) {
    for (int i = 0; i < count; i++) {
      double folded = bounds.at(from + i);
      time[PADDING + i] = Unit.p(folded);
      rest[PADDING + i] = Unit.q(folded);
    }
  }

  /**
   * Starts each point at the weight of all paths through it.
   *
   * @param states the window at time 0, with zeros around it as far as the points reach
   */
  void visit(Window states) {
    for (int i = 0; i < count; i += GROUP) {
      int last = Math.min(i + GROUP, count) - 1;
      int size =
          Math.min(series.termsWithin(time[PADDING + last]), level + last + 1 - states.from());
      int at = level + i - states.origin();
      powers.visit(series.terms(), size, states.values(), at, time, through, PADDING + i);
    }
  }

  /** As {@link #visit}, for paths that all start in state 0. */
  void visitFromZero() {
    for (int i = 0; i < count; i++) {
      through[PADDING + i] = series.weight(level + i, time[PADDING + i]);
    }
  }

  /** The level of the next point to solve. */
  private int nextLevel() {
    return level + solved;
  }

  /** Solves all points, if those of the other side are solved or lie too high to matter. */
  void solve(FirstHits other) {
    while (solved < count) {
      solveUpTo(nextLevel() + GROUP, other);
    }
  }

  /**
   * Solves the points below a level, at most a group. Each point of the other side from which a
   * path can reach them must have been solved.
   */
  void solveUpTo(int end, FirstHits other) {
    int points = Math.min(end - level, count) - solved;
    if (points <= 0) {
      return;
    }
    System.arraycopy(through, PADDING + solved, left, 0, GROUP);
    double latest = time[PADDING + solved + points - 1];
    int earlier = other.solved;
    while (earlier > 0 && other.time[PADDING + earlier - 1] > latest) {
      earlier--;
    }
    if (earlier > 0) {
      discount(other, earlier, points, series.termsWithin(latest));
    }
    discount(this, solved + points, points, series.size());
    substitute(points);
    solved += points;
  }

  /** Takes away from the next points the paths that first visited one of a side's first few. */
  private void discount(FirstHits side, int sources, int points, int terms) {
    int gap = nextLevel() - side.level;
    int from = Math.max(0, gap - sources + 1) & -4;
    int to = Math.min(gap + points, terms);
    if (from < to) {
      int i = PADDING + solved;
      powers.transfer(
          series.terms(), from, to, side.time, side.hit, PADDING + gap, time, i, left, near);
    }
  }

  /** Forward substitution within a group, by the transfers that {@link #discount} left. */
  private void substitute(int points) {
    if (series.size() < GROUP) {
      Zeros.fill(near, series.size() * GROUP, near.length);
    }
    int i = PADDING + solved;
    double a0 = left[0], a1 = left[1], a2 = left[2], a3 = left[3];
    double a4 = left[4], a5 = left[5], a6 = left[6], a7 = left[7];
    // Each step moves the sums down by one. What comes from beyond the group is never used.
    for (int k = 0; k < points; k++) {
      double first = a0;
      hit[i + k] = first;
      a0 = a1 - first * near[k + GROUP + 1];
      a1 = a2 - first * near[k + 2 * (GROUP + 1)];
      a2 = a3 - first * near[k + 3 * (GROUP + 1)];
      a3 = a4 - first * near[k + 4 * (GROUP + 1)];
      a4 = a5 - first * near[k + 5 * (GROUP + 1)];
      a5 = a6 - first * near[k + 6 * (GROUP + 1)];
      a6 = a7 - first * near[k + 7 * (GROUP + 1)];
    }
  }

  /** Adds the probability of each first visit to the ledger, on the level of its point. */
  void record(double mean, Window ledger) {
    for (int j = Math.max(level, ledger.from()); j < Math.min(level + count, ledger.to()); j++) {
      int i = PADDING + j - level;
      ledger.values()[j - ledger.origin()] += hit[i] * Math.exp(-mean * time[i]);
    }
  }

  /** As {@link #carry}, for one state that no point is above. */
  double carryTo(int state) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += hit[PADDING + i] * series.weight(state - level - i, rest[PADDING + i]);
    }
    return sum;
  }

  /** Adds where the first visits end to out, and returns a state above all of those. */
  int carry(Window out) {
    int end = out.from();
    for (int i = 0; count > 0 && i < count + GROUP - 1; i += GROUP) {
      double longest = rest[PADDING + Math.max(0, i - GROUP + 1)];
      int size = Math.min(series.termsWithin(longest), out.to() - level - i);
      int at = level + i - out.origin();
      powers.carry(series.terms(), size, rest, hit, PADDING + i, out.values(), at);
      end = Math.max(end, level + i + size + GROUP);
    }
    return Math.min(end, out.to());
  }
}
