package org.noncross.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.Grid;
import org.noncross.distribution.LikelihoodProbe;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.family.Estimator;
import org.noncross.family.Parametric;
import org.noncross.inference.Samples.Domain;
import org.noncross.inference.Warning.Kind;
import org.noncross.numeric.Unit;
import org.noncross.runtime.Digits;
import org.noncross.statistic.Member;
import org.noncross.statistic.Side;

/**
 * Looks in the data for signs that a test answers another question than the one that was meant.
 * Each check costs at most a pass over sorted data, and stays silent on sound use.
 */
final class Doubts {
  /** Up to this size any tie matters; in a larger sample, fewer than four may meet by chance. */
  private static final int SMALL_SAMPLE = 64;

  /** A run of ties matters if its length is this share of the standard deviation of n F_n. */
  private static final double TIES_THAT_MATTER = 0.25;

  /** The 5% point of n D^2 for the one-sided Kolmogorov-Smirnov distance D. */
  private static final double KS_CRITICAL = 1.5;

  /** A larger frequency table is not expanded to see whether it gave the parameters. */
  private static final int LARGEST_EXPANDED = 1 << 17;

  /** More samples than this are not each worth a call of the host. */
  private static final int FEW_SAMPLES = 32;

  /** A pattern that sound data show with at most this probability is no accident. */
  private static final double BY_CHANCE = 3e-4;

  private Doubts() {}

  /** About one sample under its null. Positions are those of the set as it was given. */
  static List<Warning> of(PlacedSample sample, Pipeline call, Samples given, int set) {
    List<Warning> found = new ArrayList<>(sample.warnings());
    Placement data = sample.data();
    int n = sample.law().n();
    if (found.stream().noneMatch(w -> w.kind() == Kind.JUMPS) && tiesMatter(sample, call.spec())) {
      found.add(ties(sample, call));
    }
    if (call.resolution() > 0) {
      coarserGrid(data, call.resolution()).ifPresent(found::add);
    }
    if (!data.impossible().isEmpty()) {
      found.add(impossible(data, given, set));
    }
    // The largest distance that k of n values can show is k / n.
    if (data.size() < n
        && call.spec().name().equals("ks")
        && sample.law().sides().contains(Side.GREATER)
        && (double) data.size() * data.size() < KS_CRITICAL * n) {
      found.add(Kind.FEW_HITS.with(Warning.count(data.size(), "value"), n));
    }
    return found;
  }

  /** What a sample shows about a continuous distribution that was given for it. */
  static List<Warning> ofParameters(Frequencies sample, Marginal marginal) {
    Parametric member = marginal.cdf().member();
    boolean isOwn =
        member != null
            && (!sample.isTable() || sample.size() <= LARGEST_EXPANDED)
            && member.isOwnEstimate(sample.repeated());
    if (!isOwn) {
      return List.of();
    }
    return List.of(
        Estimator.serves(member.family())
            ? Kind.OWN_ESTIMATES.with()
            : Kind.OWN_ESTIMATES_WITHOUT_FIT.with());
  }

  /** Those of a few sorted samples to which a family that only the host knows was fitted. */
  static BitSet fittedByHost(Marginal marginal, double[][] samples) {
    BitSet fitted = new BitSet();
    for (int k = 0; k < samples.length && samples.length <= FEW_SAMPLES; k++) {
      fitted.set(k, LikelihoodProbe.isAtMaximum(marginal, samples[k]));
    }
    return fitted;
  }

  /** About data that lie beyond the ends of a support; NaN stands for an end that is not known. */
  static List<Warning> ofSupport(double[] sorted, double[] ends) {
    // An end that was computed, as loc + scale is, may miss a datum that was meant to be on it.
    double width = Double.isFinite(ends[1] - ends[0]) ? ends[1] - ends[0] : 0;
    double low = ends[0] - 0x1p-50 * (Math.abs(ends[0]) + width);
    double high = ends[1] + 0x1p-50 * (Math.abs(ends[1]) + width);
    if (!(sorted[0] < low || sorted[sorted.length - 1] > high)) {
      return List.of();
    }
    long outside = Arrays.stream(sorted).filter(x -> x < low || x > high).count();
    double example = sorted[0] < low ? sorted[0] : sorted[sorted.length - 1];
    return List.of(
        Kind.OUTSIDE_SUPPORT.with(Warning.count(outside, "value"), ends[0], ends[1], example));
  }

  /**
   * Whether values repeat where the null is continuous, so often that they move the eCDF by a share
   * of its standard deviation: sqrt(i (n - i) / n) at index i, or for a distance its largest.
   */
  private static boolean tiesMatter(PlacedSample sample, TestSpec spec) {
    Placement data = sample.data();
    if (sample.marginal().isDiscrete()) {
      return false;
    }
    double n = sample.law().n();
    double[] x = data.x();
    for (int start = 0, end = 1; end < x.length; start = end++) {
      while (end < x.length && x[end] == x[start]) {
        end++;
      }
      int repeats = end - start - 1;
      if (repeats < (n > SMALL_SAMPLE ? 3 : 1) || data.jumpsAt(start)) {
        continue;
      }
      for (Member member : spec.members()) {
        boolean isDistance = List.of("ks", "kuiper").contains(member.statistic().name());
        double i = isDistance ? n / 2 : (start + end) / 2.0;
        if (repeats >= TIES_THAT_MATTER * Math.sqrt(i * (n - i) / n)
            && end >= member.k0()
            && (member.k1() == null || start < member.k1())
            && !data.impossible().get(start)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Warning ties(PlacedSample sample, Pipeline call) {
    double[] x = sample.data().x();
    int repeats = 0;
    for (int i = 1; i < x.length; i++) {
      repeats += x[i] == x[i - 1] && !sample.data().jumpsAt(i) ? 1 : 0;
    }
    String share = repeats + " of " + Warning.count(x.length, "value");
    if (call.domain() == Domain.NEGLOG10 || call.model() instanceof NullModel.Correlated) {
      return Kind.TIES_IN_PVALUES.with(share);
    }
    String also = call.spec().takesAtoms() ? "" : " and a statistic that allows ties, such as ks";
    Optional<Grid> grid = Grid.behind(x);
    if (grid.isPresent()) {
      return Kind.TIES_ON_GRID.with(share, grid.get().step(), grid.get().step(), also);
    }
    if (sample.marginal() == Marginal.UNIFORM) {
      return Kind.TIES_IN_PVALUES.with(share);
    }
    return Kind.TIES.with(
        share, also, sample.estimates() == null ? "; if dist jumps, give its atoms" : "");
  }

  /**
   * About rounded data that repeat, and skip cells that have mass in a regular way. That k distinct
   * values all lie m cells apart, or multiples of that, has a chance of about m^(1 - k).
   */
  private static Optional<Warning> coarserGrid(Placement table, double resolution) {
    double[] x = table.x();
    long cells = 0;
    for (int row = 1; row < x.length && cells != 1; row++) {
      double gap = (x[row] - x[row - 1]) / resolution;
      boolean skipsMass = Unit.less(table.at()[row - 1], table.before()[row]);
      cells = skipsMass && Double.isFinite(gap) ? ArithmeticUtils.gcd(cells, Math.round(gap)) : 1;
    }
    if (cells < 2 || table.size() == x.length || Math.pow(cells, 1 - x.length) > BY_CHANCE) {
      return Optional.empty();
    }
    double step = Digits.round(cells * resolution, 12);
    return Optional.of(Kind.COARSER_GRID.with(step, step));
  }

  private static Warning impossible(Placement data, Samples given, int set) {
    double[] values = data.impossible().stream().mapToDouble(i -> data.x()[i] + 0.0).toArray();
    long count = data.impossible().stream().mapToLong(data::count).sum();
    // A datum may have been moved to its atom or cell, so the nearest one is named.
    double[] rows = data.x();
    int first = given.first(set, x -> Arrays.binarySearch(values, nearest(rows, x) + 0.0) >= 0);
    return Kind.IMPOSSIBLE.with(
        new Warning.Position(first), given.value(set, first), Warning.count(count, "such value"));
  }

  private static double nearest(double[] sorted, double x) {
    int found = Arrays.binarySearch(sorted, x);
    int next = Math.min(found >= 0 ? found : -found - 1, sorted.length - 1);
    return next > 0 && x - sorted[next - 1] < sorted[next] - x ? sorted[next - 1] : sorted[next];
  }

  /**
   * About two samples that hold the same value in two precisions, as 0.1 in a double and in a
   * float, or 0.3 and 0.1 + 0.2. The eCDFs then part between the two by the smaller of its shares,
   * which matters if that is a quarter of their standard deviation.
   */
  static Optional<Warning> ofNearTies(Frequencies x, Frequencies y) {
    double share = TIES_THAT_MATTER / 2 * Math.sqrt(1.0 / x.size() + 1.0 / y.size());
    int run = (int) Math.max(2, share * x.size());
    int otherRun = (int) Math.max(2, share * y.size());
    for (int rank = 0; rank < x.size(); rank += Math.max(1, run / 2)) {
      double value = x.at(rank);
      if (x.countUpTo(value) - x.countBelow(value) < run) {
        continue;
      }
      for (int other : new int[] {y.countBelow(value) - 1, y.countUpTo(value)}) {
        double near = other >= 0 && other < y.size() ? y.at(other) : Double.NaN;
        if (differInPrecision(value, x, near, y)
            && y.countUpTo(near) - y.countBelow(near) >= otherRun) {
          return Optional.of(Kind.NEAR_TIES.with(value, near, coarserThanNoise(x, y)));
        }
      }
      rank = Math.max(rank, x.countUpTo(value) - Math.max(1, run / 2));
    }
    return Optional.empty();
  }

  private static boolean differInPrecision(double a, Frequencies x, double b, Frequencies y) {
    if (a == Math.rint(a) && b == Math.rint(b)) {
      return false;
    }
    return Math.abs(a - b) <= 4 * Math.ulp(a)
        || (float) a == b && areFloats(y)
        || (float) b == a && areFloats(x);
  }

  private static boolean areFloats(Frequencies sample) {
    return Arrays.stream(sample.values()).allMatch(value -> (float) value == value);
  }

  /** A power of ten that is well above the rounding of a float at the samples' largest value. */
  private static double coarserThanNoise(Frequencies x, Frequencies y) {
    double largest = 0;
    for (Frequencies sample : List.of(x, y)) {
      for (double value : sample.values()) {
        largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
      }
    }
    return Double.parseDouble("1e" + (int) Math.ceil(Math.log10(2.5e-7 * largest)));
  }
}
