package org.noncross.statistic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.noncross.runtime.Heap;
import org.noncross.statistic.LazySample.Point;

/**
 * Finds a statistic from a few times sqrt(n) of the n values, by branch and bound.
 *
 * <p>A term of the side "greater" rises with its rank and falls with its cdf value. So between two
 * known values, no term exceeds that of the last rank at the left one's cdf, and likewise for
 * "less". A gap is halved only while this bound exceeds the best term so far.
 *
 * <p>A term of "mn" is a binomial tail, which costs O(sqrt n). The search runs on the bounds of
 * {@link EqualLocalLevels#rootDeviance}, and sums only the tails that they leave in doubt.
 */
public final class ExtremeSearch {
  private static final KolmogorovSmirnov DISTANCE = new KolmogorovSmirnov();

  private final ScalarStatistic statistic;
  private final boolean byDeviance;
  private final Scope scope;
  private final LazySample sample;

  /** Whether to pass over only what cannot tie with the largest term, even by rounding. */
  private final boolean isCautious;

  /** A lower bound for the largest term. */
  private double floor = Double.NEGATIVE_INFINITY;

  /** The terms that may be the largest, each with an upper bound in place of its value. */
  private final List<Extreme> candidates = new ArrayList<>();

  /** The values between two known ones, and the sides on which they may hold the largest term. */
  private record Gap(Point left, Point right, boolean greater, boolean less) {}

  private ExtremeSearch(
      ScalarStatistic statistic, Scope scope, LazySample sample, boolean isCautious) {
    this.isCautious = isCautious;
    this.statistic = statistic;
    this.scope = scope;
    this.sample = sample;
    byDeviance = statistic instanceof EqualLocalLevels;
  }

  /** The value and the term of {@link TestStatistic#observe}, for a whole sample. */
  public static Extreme of(TestStatistic statistic, Scope scope, LazySample sample) {
    if (statistic instanceof ScalarStatistic scalar) {
      return new ExtremeSearch(scalar, scope, sample, false).largest();
    }
    if (statistic instanceof Kuiper) {
      Extreme above = of(DISTANCE, scope.on(Side.GREATER), sample);
      Extreme below = of(DISTANCE, scope.on(Side.LESS), sample);
      Extreme larger = below.value() > above.value() ? below : above;
      return larger.withValue(Math.min(1, above.value() + below.value()));
    }
    // A user's term need not be monotone in the rank, and is best called once.
    Heap.require(12L * scope.n());
    double[] at = new double[scope.n()];
    double[] before = new double[scope.n()];
    for (Point point : sample.all()) {
      Arrays.fill(at, point.first() - 1, point.last(), point.at());
      Arrays.fill(before, point.first() - 1, point.last(), point.before());
    }
    return statistic.observe(scope, at, before);
  }

  /**
   * Asks a sample for every value whose term may be as extreme as any. The terms of the others are
   * less extreme at any cdf value between those of their neighbours that were asked for.
   *
   * @return false if the statistic needs every value; then none was asked for
   */
  public static boolean probe(TestStatistic statistic, Scope scope, LazySample sample) {
    if (statistic instanceof Kuiper) {
      return probe(DISTANCE, scope.on(Side.GREATER), sample)
          && probe(DISTANCE, scope.on(Side.LESS), sample);
    }
    if (statistic instanceof ScalarStatistic scalar) {
      new ExtremeSearch(scalar, scope, sample, true).findCandidates();
      return true;
    }
    return false;
  }

  private void findCandidates() {
    Point[] landmarks = sample.landmarks();
    Queue<Gap> gaps = new ArrayDeque<>(2 * landmarks.length);
    for (int k = 0; k < landmarks.length; k++) {
      for (Side side : scope.sides()) {
        visit(side, landmarks[k]);
      }
      if (k > 0) {
        gaps.add(
            new Gap(landmarks[k - 1], landmarks[k], scope.has(Side.GREATER), scope.has(Side.LESS)));
      }
    }
    while (!gaps.isEmpty()) {
      halve(gaps.remove(), gaps);
    }
  }

  private Extreme largest() {
    findCandidates();
    Extreme best = new Extreme(Double.NEGATIVE_INFINITY, 0, scope.sides().get(0), Double.NaN);
    for (Extreme candidate : candidates) {
      if (candidate.value() >= floor) {
        double term =
            statistic.term(candidate.side(), candidate.index(), scope.n(), candidate.folded());
        if (term > best.value() || term == best.value() && precedes(candidate, best)) {
          best = candidate.withValue(term);
        }
      }
    }
    return best.withValue(statistic.value(best.value()));
  }

  private static boolean precedes(Extreme one, Extreme other) {
    return one.side() == other.side() ? one.index() < other.index() : one.side() == Side.GREATER;
  }

  private void halve(Gap gap, Queue<Gap> gaps) {
    boolean greater = gap.greater() && isOpen(Side.GREATER, gap);
    boolean less = gap.less() && isOpen(Side.LESS, gap);
    if (greater || less) {
      Point middle = sample.between(gap.left(), gap.right());
      if (greater) {
        visit(Side.GREATER, middle);
      }
      if (less) {
        visit(Side.LESS, middle);
      }
      gaps.add(new Gap(gap.left(), middle, greater, less));
      gaps.add(new Gap(middle, gap.right(), greater, less));
    }
  }

  private boolean isOpen(Side side, Gap gap) {
    int from = Math.max(gap.left().last() + 1, scope.first());
    int to = Math.min(gap.right().first() - 1, scope.last());
    // The scope's first term is always visited, since Renyi's are monotone only after it.
    if (from > to || from == scope.first()) {
      return from <= to;
    }
    boolean greater = side == Side.GREATER;
    // One rank moves a term by more than any rounding in which a cdf fails to rise.
    int spare = isCautious ? 1 : 0;
    double ceiling =
        greater
            ? ceiling(side, to + spare, gap.left().at())
            : ceiling(side, from - spare, gap.right().before());
    // Mild terms may all round to one value.
    boolean mayTie = isCautious && (ceiling == floor || floor <= 0);
    // A term that the statistic leaves out is -Inf, and bounds nothing.
    return !(ceiling <= floor) || mayTie || ceiling == Double.NEGATIVE_INFINITY;
  }

  private void visit(Side side, Point point) {
    int from = Math.max(point.first(), scope.first());
    int to = Math.min(point.last(), scope.last());
    // Of tied ranks the outermost has the largest term, unless the statistic leaves out its very
    // last.
    boolean greater = side == Side.GREATER;
    int first = greater ? Math.max(from, Math.min(to, scope.n() - 1)) : from;
    int last = greater ? to : Math.min(to, Math.max(from, 2));
    double folded = greater ? point.at() : point.before();
    for (int rank = first; rank <= last; rank++) {
      double ceiling = ceiling(side, rank, folded);
      if (ceiling >= floor) {
        candidates.add(new Extreme(ceiling, rank, side, folded));
        floor = Math.max(floor, byDeviance ? rootDeviance(side, rank, folded, 1) : ceiling);
      }
    }
  }

  private double ceiling(Side side, int rank, double folded) {
    return byDeviance
        ? rootDeviance(side, rank, folded, 0)
        : statistic.term(side, rank, scope.n(), folded);
  }

  private double rootDeviance(Side side, int rank, double folded, int milder) {
    return EqualLocalLevels.rootDeviance(side, rank, scope.n(), folded, milder, floor);
  }
}
