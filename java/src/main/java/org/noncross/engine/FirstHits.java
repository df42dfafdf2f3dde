package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Kernel;
import org.noncross.numeric.Window;

/**
 * The points just outside one side of a short block, and the probability that each is the first
 * such point that a path visits. The points lie on consecutive levels. Time runs from 0 to 1 over
 * the block, so that m jumps within a time d have the weight series[m] d^m.
 *
 * <p>The loops take four points at a time to overlap their chains of multiplications; the arrays
 * are padded so that they need no remainder loops.
 */
final class FirstHits {
  static final int MAX_POINTS = 24;
  private static final int ROW = MAX_POINTS + 4;

  private final double[] time = new double[ROW];
  private final double[] hit = new double[ROW];
  private final double[] transfer = new double[ROW * ROW];
  private int level;
  private int count;

  /** Takes the checkpoints [from, to) of the block as points, the first on the given level. */
  void locate(Block block, Times times, int from, int to, int firstLevel) {
    level = firstLevel;
    count = Math.max(0, to - from);
    for (int i = 0; i < count; i++) {
      time[i] = (times.at(from + i) - block.start()) / block.length();
    }
    Arrays.fill(time, count, count + 4, 1);
  }

  /**
   * Starts each point at the weight of all paths through it, by Horner's rule.
   *
   * @param states the starting window, state j at states[j - origin], with zeros around it
   * @param lowest the lowest state of that window
   */
  void visit(double[] states, int origin, int lowest, Series series) {
    for (int i = 0; i < count; i += 4) {
      double x0 = time[i], x1 = time[i + 1], x2 = time[i + 2], x3 = time[i + 3];
      double a0 = 0, a1 = 0, a2 = 0, a3 = 0;
      double[] terms = series.terms();
      int at = level + i - origin;
      int top = Math.min(series.termsWithin(x3) - 1, level + i + 3 - lowest);
      double z0 = x0 * x0, z1 = x1 * x1, z2 = x2 * x2, z3 = x3 * x3;
      // Two terms a step, which halves the chain of dependent operations.
      for (int m = top & ~1; m >= 0; m -= 2) {
        double even = terms[Series.AT + m];
        double odd = terms[Series.AT + m + 1];
        int j = at - m;
        a0 = a0 * z0 + (states[j - 1] * odd * x0 + states[j] * even);
        a1 = a1 * z1 + (states[j] * odd * x1 + states[j + 1] * even);
        a2 = a2 * z2 + (states[j + 1] * odd * x2 + states[j + 2] * even);
        a3 = a3 * z3 + (states[j + 2] * odd * x3 + states[j + 3] * even);
      }
      hit[i] = a0;
      hit[i + 1] = a1;
      hit[i + 2] = a2;
      hit[i + 3] = a3;
    }
  }

  /** Takes away the paths that first visited a point of a side on lower levels. */
  void discount(FirstHits lower, Series series) {
    int gap = level - lower.level;
    for (int shift = 1 - lower.count; shift < count && gap + shift < series.size(); shift++) {
      int from = Math.max(0, shift);
      int to = Math.min(count, lower.count + shift);
      powers(lower.time, shift, from, to, gap + shift, series, 0);
      for (int i = from; i < to; i++) {
        hit[i] -= lower.hit[i - shift] * transfer[i];
      }
    }
  }

  /** Takes away the paths that visited an earlier point of this side, leaving first visits. */
  void solve(Series series) {
    int jumps = Math.min(count, series.size());
    for (int m = 1; m < jumps; m++) {
      powers(time, m, m, count, m, series, m * ROW);
    }
    for (int source = 0; source < count; source++) {
      double weight = hit[source];
      int end = Math.min(jumps, count - source);
      for (int m = 1; m < end; m++) {
        hit[source + m] -= weight * transfer[m * (ROW + 1) + source];
      }
    }
    Arrays.fill(hit, count, count + 4, 0);
  }

  /** Adds the probability of each first visit to the ledger, on the level of its point. */
  void record(double mean, Window ledger) {
    for (int j = Math.max(level, ledger.from()); j < Math.min(level + count, ledger.to()); j++) {
      ledger.values()[j - ledger.origin()] += hit[j - level] * Math.exp(-mean * time[j - level]);
    }
  }

  /** The weight of m jumps from source i - shift to point i, into transfer[at + i]. */
  private void powers(double[] source, int shift, int from, int to, int m, Series series, int at) {
    double term = series.terms()[Series.AT + m];
    for (int i = from; i < to; i += 4) {
      double d0 = positivePart(time[i] - source[i - shift]);
      double d1 = positivePart(time[i + 1] - source[i + 1 - shift]);
      double d2 = positivePart(time[i + 2] - source[i + 2 - shift]);
      double d3 = positivePart(time[i + 3] - source[i + 3 - shift]);
      double p0 = d0, p1 = d1, p2 = d2, p3 = d3;
      for (int bit = Integer.highestOneBit(m) >> 1; bit > 0; bit >>= 1) {
        p0 *= p0;
        p1 *= p1;
        p2 *= p2;
        p3 *= p3;
        if ((m & bit) != 0) {
          p0 *= d0;
          p1 *= d1;
          p2 *= d2;
          p3 *= d3;
        }
      }
      transfer[at + i] = p0 * term;
      transfer[at + i + 1] = p1 * term;
      transfer[at + i + 2] = p2 * term;
      transfer[at + i + 3] = p3 * term;
    }
  }

  private static double positivePart(double x) {
    return 0.5 * (x + Math.abs(x));
  }

  /** Adds where the first visits are at the block's end to out[j - origin], for states j < end. */
  void carry(Series series, double[] out, int origin, int end) {
    double[] terms = series.terms();
    for (int i = 0; i < count; i += 4) {
      double y0 = 1 - time[i], y1 = 1 - time[i + 1], y2 = 1 - time[i + 2], y3 = 1 - time[i + 3];
      double p0 = hit[i], p1 = hit[i + 1], p2 = hit[i + 2], p3 = hit[i + 3];
      // What points 1 to 3 have sent to the next three states.
      double next1 = 0, next2 = 0, next3 = 0;
      int at = level + i - origin;
      int steps = Math.min(series.termsWithin(y0) + 3, end - level - i);
      for (int m = 0; m < steps; m++) {
        double u = terms[Series.AT + m];
        out[at + m] += p0 * u + next1;
        next1 = p1 * u + next2;
        next2 = p2 * u + next3;
        next3 = p3 * u;
        p0 *= y0;
        p1 *= y1;
        p2 *= y2;
        p3 *= y3;
      }
    }
  }

  /**
   * The terms L^m / m! for m < size, at terms[AT + m] and followed by zeros.
   *
   * @param mean the mean number of jumps for which the size was chosen
   */
  record Series(double[] terms, int size, double mean) {
    static final int AT = Kernel.AT;

    /** How many terms matter within a fraction of the block. */
    int termsWithin(double fraction) {
      return size - (int) Math.min(size - 1, mean * (1 - fraction));
    }
  }
}
