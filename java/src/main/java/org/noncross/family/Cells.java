package org.noncross.family;

import java.util.Arrays;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Unit;

/**
 * The occupied intervals of rounded data, and their likelihood. An evaluation costs one or two cdf
 * values for each cell, whatever the counts are.
 *
 * @param width high - low, kept apart since the difference loses the digits of a narrow cell
 */
record Cells(double[] low, double[] high, double[] width, CountedValues sample) {
  /** Data are multiples of the resolution only to this share of it. */
  static final double SLACK = 1e-3;

  /** The nodes of the three-point Gauss rule lie this many widths from the middle. */
  private static final double NODE = Math.sqrt(0.15);

  /**
   * The intervals of width h around the values, cut to a support. An edge that misses an end of the
   * support by rounding alone is moved there, since a small shape puts much mass in the sliver.
   */
  static Cells around(CountedValues sample, double h, double lower, double upper) {
    int size = sample.size();
    Cells cells = new Cells(new double[size], new double[size], new double[size], sample);
    for (int i = 0; i < size; i++) {
      double from = sample.values()[i] - h / 2;
      double to = sample.values()[i] + h / 2;
      boolean touches = i > 0 && Math.abs(from - cells.high[i - 1]) < 1e-9 * h;
      cells.low[i] = from < lower + SLACK * h ? lower : touches ? cells.high[i - 1] : from;
      cells.high[i] = to > upper - SLACK * h ? upper : to;
      boolean cut = cells.low[i] == lower || cells.high[i] == upper;
      cells.width[i] = cut ? cells.high[i] - cells.low[i] : h;
    }
    return cells;
  }

  /** The middle of each cell, as exact data to start from. */
  CountedValues middles() {
    double[] middles = new double[low.length];
    Arrays.setAll(middles, i -> low[i] + width[i] / 2);
    return new CountedValues(middles, sample.counts());
  }

  /** The cells as an axis reduces them. */
  Cells reduced(Axis axis) {
    Cells cells = blank();
    for (int i = 0; i < low.length; i++) {
      cells.low[i] = axis.reduce(low[i]);
      cells.high[i] = axis.reduce(high[i]);
      cells.width[i] =
          axis.logarithmic() ? Elementary.log1p(width[i] / low[i]) : width[i] * axis.shrink();
    }
    return cells;
  }

  /** Cells of the unit interval, on the logit scale. */
  Cells logits() {
    Cells cells = blank();
    for (int i = 0; i < low.length; i++) {
      cells.low[i] = Axis.logRatio(low[i], 1 - low[i]);
      cells.high[i] = Axis.logRatio(high[i], 1 - high[i]);
      cells.width[i] =
          Elementary.log1p(width[i] / low[i]) + Elementary.log1p(width[i] / (1 - high[i]));
    }
    return cells;
  }

  private Cells blank() {
    return new Cells(
        new double[low.length], new double[low.length], new double[low.length], sample);
  }

  /** The mean log likelihood, if (edge - origin) / unit has the given distribution. */
  double logLikelihood(LogConcave shape, double origin, double unit) {
    sample.checkCancelled();
    double sum = 0;
    double atHigh = 0;
    for (int i = 0; i < low.length; i++) {
      double from = (low[i] - origin) / unit;
      double to = (high[i] - origin) / unit;
      double atLow = i > 0 && low[i] == high[i - 1] ? atHigh : shape.cdf(from);
      atHigh = shape.cdf(to);
      double log = logGap(atLow, atHigh, 0.01);
      if (Double.isNaN(log)) {
        log =
            Unit.nearOne(atLow)
                ? logIntegral(shape, from, 1, width[i] / unit)
                : logIntegral(shape, to, -1, width[i] / unit);
      }
      sum += sample.count(i) * log;
    }
    return sum / sample.total();
  }

  /** The mean log likelihood under a discrete member. A cell holds its high edge, not its low. */
  double logLikelihood(CountMember member) {
    sample.checkCancelled();
    double sum = 0;
    for (int i = 0; i < low.length; i++) {
      double before = Math.floor(low[i] - member.origin());
      double last = Math.min(member.lastCount(), Math.floor(high[i] - member.origin()));
      double atLow = member.countCdf(before);
      double log = logGap(atLow, member.countCdf(last), 0);
      if (Double.isNaN(log)) {
        double first = Math.max(0, before + 1);
        log =
            Unit.nearOne(atLow)
                ? logSum(member, first, 1, last - first)
                : logSum(member, last, -1, last - first);
      }
      sum += sample.count(i) * log;
    }
    return sum / sample.total();
  }

  /** The logarithm of a difference of cdf values; NaN if it underflows or too much cancels. */
  private static double logGap(double atLow, double atHigh, double leastShare) {
    double gap = Unit.gap(atLow, atHigh);
    if (gap > 0.5) {
      return Elementary.log1p(-Unit.p(atLow) - Unit.q(atHigh));
    }
    double tail = Math.min(Unit.p(atHigh), Unit.q(atLow));
    return gap > 1e-290 && gap > leastShare * tail ? Math.log(gap) : Double.NaN;
  }

  /** Integrates the density of a narrow or remote cell, from its inner edge outward. */
  private static double logIntegral(LogConcave shape, double edge, int direction, double width) {
    double top = shape.logDensity(edge);
    if (!(top > -1e12)) {
      // The width no longer shows beside this.
      return top;
    }
    double area = 0;
    double done = 0;
    for (int panels = 0; panels < 1000 && done < width; panels++) {
      double steepness = Math.abs(shape.slope(edge + direction * done));
      double panel = Math.min(width - done, 0.25 / Math.max(1, steepness));
      double middle = edge + direction * (done + panel / 2);
      double sides =
          Math.exp(shape.logDensity(middle - NODE * panel) - top)
              + Math.exp(shape.logDensity(middle + NODE * panel) - top);
      double part = panel * (5 * sides + 8 * Math.exp(shape.logDensity(middle) - top)) / 18;
      area += part;
      done = part > 1e-15 * area ? done + panel : width;
    }
    return top + Math.log(area);
  }

  /** Adds the probabilities of a remote cell's counts, from the inner one outward. */
  private static double logSum(CountMember member, double inner, int direction, double others) {
    double top = member.logProbability(inner);
    double sum = 1;
    double term = 1;
    for (int k = 1; k <= Math.min(others, 1e5) && term > 1e-15 * sum; k++) {
      term = Math.exp(member.logProbability(inner + direction * k) - top);
      sum += term;
    }
    return top + Math.log(sum);
  }
}
