package org.noncross.engine;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.BinomialTerms;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Hypergeometric;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Parallel;

/**
 * The law of the range of the two-sample walk, which is n m times Kuiper's statistic. With c of the
 * smaller sample among the s smallest of all N values, the walk's height is c N - s n.
 *
 * <p>The range stays the same if the path is rotated to start at a lowest point. So the paths with
 * a range of v or more are counted by those that stay at or above 0 and reach v, which {@link
 * RangeSweep} adds up in positive terms.
 *
 * <ul>
 *   <li>With ties, only the heights at the ends of runs count. A path has one first lowest point
 *       among those, and each of them gives one rotation of the runs, and one sweep.
 *   <li>Without ties all rotations look alike, and one sweep does. A path that first returns to 0
 *       at time T is the rotation of T paths to their first lowest points, and has that weight.
 * </ul>
 *
 * <p>A path that reaches v rises and then falls. So it is swept at a higher rate until it reaches v
 * and at a lower one after, which makes it typical however rare it is: a logarithm has no floor.
 * The rates go through the likeliest point at height v. If they make another likely point too rare,
 * the points are halved, as in {@link RareCrossing}. Each point implies a range of v, so the
 * likeliest is a lower bound on the answer, and all cuts are made relative to it.
 */
public final class WalkRange {
  /** The relative error of the points left out, and that of the cuts. */
  private static final double ERROR = 1e-13;

  /** Larger weights need fewer sweeps, but wider windows. */
  private static final double MAX_LOG_WEIGHT = 90;

  /** Above this, the complement is worked out, so that it keeps its digits. */
  private static final double NEARLY_CERTAIN = 0.9;

  /** With fewer runs of ties, the sweeps are done before a second thread has woken. */
  private static final int MIN_SHARED_RUNS = 40;

  private final int n;
  private final int total;
  private final int[] ties;
  private final long range;
  private final Hypergeometric law;

  private WalkRange(int n, int total, int[] ties, long range) {
    this.n = n;
    this.total = total;
    this.ties = ties;
    this.range = range;
    law = new Hypergeometric(n, total - n);
  }

  /**
   * The problem whose crossing probability is that of a range at least as large as the given one.
   *
   * @param n the size of the smaller sample
   * @param ties the ascending places, short of the last, at which runs of equal values end; null if
   *     there are no ties
   */
  public static Problem atLeast(int n, int total, int[] ties, long range) {
    // Without ties, one step up spans as much as the larger sample's size.
    if (range <= (ties == null ? total - n : 0)) {
      return Solved.ALWAYS;
    }
    return range > (long) n * (total - n)
        ? Solved.NEVER
        : new WalkRange(n, total, ties, range).solve();
  }

  /**
   * About the seconds that one core takes with these ties. Each run of ties needs a sweep over all
   * runs, and a run costs a little more than the standard deviation of the count within it.
   */
  public static double seconds(int n, int total, int[] ties) {
    double variance = (double) n / total * (total - n) / total;
    double sweep = 0;
    for (int k = 0; k <= ties.length; k++) {
      int length = (k < ties.length ? ties[k] : total) - (k > 0 ? ties[k - 1] : 0);
      sweep += Math.min(4e-7 * length, 2e-6 + 4e-6 * Math.sqrt(variance * length));
    }
    return sweep * (ties.length + 1);
  }

  private Problem solve() {
    double[] logs = overRotations(Rotation::logReaching);
    double largest = Arrays.stream(logs).max().orElseThrow();
    if (largest == Double.NEGATIVE_INFINITY) {
      return Solved.NEVER;
    }
    double logP = largest + Math.log(Arrays.stream(logs).map(x -> Math.exp(x - largest)).sum());
    if (logP < Math.log(NEARLY_CERTAIN)) {
      return Solved.crossing(logP);
    }
    double assumed = Math.max(-Elementary.expm1(logP) / 2, 1e-30);
    while (true) {
      double least = assumed;
      double found = Arrays.stream(overRotations(rotation -> rotation.staying(least))).sum();
      if (found >= assumed || assumed == Problem.SMALLEST) {
        return Solved.staying(found);
      }
      assumed = Math.max(Problem.SMALLEST, Math.max(found / 2, 1e-30 * assumed * assumed));
    }
  }

  private int rotations() {
    return ties == null ? 1 : ties.length + 1;
  }

  private double[] overRotations(ToDoubleFunction<Rotation> part) {
    double[] parts = new double[rotations()];
    Parallel.forEach(
        parts.length,
        parts.length >= MIN_SHARED_RUNS || total > 100_000,
        k -> parts[k] = part.applyAsDouble(new Rotation(ties == null ? untied() : rotated(k))));
    return parts;
  }

  /** The checkpoints as seen from the end of the first k runs. */
  private RangeSweep.Course rotated(int k) {
    int origin = k == 0 ? 0 : ties[k - 1];
    int[] places = new int[ties.length + 2];
    for (int i = 1; i < places.length; i++) {
      int run = k + i - 1;
      places[i] =
          run < ties.length
              ? ties[run] - origin
              : total - origin + (run == ties.length ? 0 : ties[run - ties.length - 1]);
    }
    return new RangeSweep.Course(n, range, places, total - origin, false);
  }

  /**
   * The places at which something can happen to a count c: the last at which it is at height v or
   * more, the one at which it is at height 0, if any, and the first at which it is below 0.
   */
  private RangeSweep.Course untied() {
    int[] places = new int[(int) Math.min(total, 3L * n) + 2];
    int count = 1;
    for (int s = 0; s < total; places[count++] = s) {
      long lowest = ((long) s * n + total - 1) / total;
      long last = lowest * total / n;
      long nextLow = last > s && last * n == lowest * total ? last : last + 1;
      long nextHigh = ((long) leastReaching(s + 1) * total - range) / n;
      s = (int) Math.min(total, Math.min(nextLow, nextHigh));
    }
    return new RangeSweep.Course(n, range, Arrays.copyOf(places, count), total, true);
  }

  /** The smallest count that is at height v or more at a place. */
  private int leastReaching(int s) {
    return (int) ((range + (long) s * n + total - 1) / total);
  }

  /** The paths that have their first lowest point at the start of a course. */
  private final class Rotation {
    private final RangeSweep.Course course;
    private final int[] places;
    private final double evenRate = Walk.unconditioned((double) n / total).rate();

    /** How many rotations the course stands for. */
    private final int turns = ties == null ? total : 1;

    private final double cuts;

    /** The last checkpoint at which each count reaches v, and how likely that point is. */
    private int[] corners;

    private double[] logPoints;
    private double peak;

    Rotation(RangeSweep.Course course) {
      this.course = course;
      places = course.places();
      cuts = (double) RangeSweep.CUTS_PER_CHECKPOINT * places.length * rotations();
    }

    /** The share that stays below v, with relative accuracy if all together are at least this. */
    double staying(double least) {
      double weight = turns / BinomialTerms.pmf(n, total, evenRate);
      double tolerance = ERROR / cuts * Sweep.SCALE * least / weight;
      return RangeSweep.staying(course, evenRate, tolerance) * weight / Sweep.SCALE;
    }

    /** The logarithm of the share that reaches v. */
    double logReaching() {
      corners =
          IntStream.range(1, places.length - 1)
              .filter(i -> count(i) <= Math.min(n, places[i]) && count(i) < count(i + 1))
              .toArray();
      logPoints = new double[corners.length];
      Arrays.setAll(logPoints, k -> law.logPmf(places[corners[k]], count(corners[k])));
      peak = Arrays.stream(logPoints).max().orElse(Double.NEGATIVE_INFINITY);
      return corners.length == 0 ? peak : peak + Math.log(sum(0, corners.length));
    }

    private int count(int checkpoint) {
      return leastReaching(places[checkpoint]);
    }

    /** The share that first reaches v at the corners from <= k < to, over the peak. */
    private double sum(int from, int to) {
      // There are at most n corners, each with a tail of at most n points and a weight up to N.
      double negligible = peak + Math.log(ERROR / n / n / total / rotations());
      while (from < to && logPoints[from] < negligible) {
        from++;
      }
      while (from < to && logPoints[to - 1] < negligible) {
        to--;
      }
      if (from == to) {
        return 0;
      }
      int likeliest = from;
      for (int k = from; k < to; k++) {
        likeliest = logPoints[k] > logPoints[likeliest] ? k : likeliest;
      }
      int s = places[corners[likeliest]];
      int c = count(corners[likeliest]);
      double up = Math.max(evenRate, Walk.unconditioned(Math.min(c, s - 0.5) / s).rate());
      double down =
          Math.min(evenRate, Walk.unconditioned(Math.max(n - c, 0.5) / (total - s)).rate());
      RangeSweep.Tilt tilt = new RangeSweep.Tilt(up, down, s, c);
      double logLargest = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        logLargest = Math.max(logLargest, tilt.logRatio(places[corners[k]], count(corners[k])));
      }
      double logFree =
          Binomial.logPmf(c, s, Unit.fold(up)) + Binomial.logPmf(n - c, total - s, Unit.fold(down));
      double logWeight = logPoints[likeliest] - peak + logLargest + Math.log(turns) - logFree;
      if (logWeight > MAX_LOG_WEIGHT && to - from > 1) {
        int middle = (from + to) >>> 1;
        return sum(from, middle) + sum(middle, to);
      }
      double weight = Math.exp(logWeight);
      double allowed = ERROR * (to - from) / corners.length;
      int after = from == 0 ? 0 : corners[from - 1];
      RangeSweep.Switch change = new RangeSweep.Switch(tilt, logLargest, after, corners[to - 1]);
      double tolerance = allowed / (cuts * Math.max(1, weight)) * Sweep.SCALE;
      return RangeSweep.reaching(course, change, tolerance) / Sweep.SCALE * weight;
    }
  }
}
