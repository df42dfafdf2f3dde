package org.noncross.twosample;

import java.util.function.IntPredicate;
import org.noncross.engine.RankLimits;
import org.noncross.numeric.Hypergeometric;
import org.noncross.runtime.Task;

/** Traces the edge of the points that one side rejects. */
final class Staircase {
  private static final int CORNERS_BETWEEN_CHECKS = 1 << 16;

  private Staircase() {}

  /** Finds {@link Term#lastPlaces} for any term. */
  static RankLimits trace(Term term, double cutoff) {
    RankLimits.Builder limits = term.checkpoints.newLimits();
    if (term.checkpoints.isSparse()) {
      byCheckpoints(term.checkpoints, term.rule(cutoff), limits);
    } else {
      byCorners(term, term.rule(cutoff), limits);
    }
    return limits.build();
  }

  /** Expects the edge to lie as many standard deviations out as at the checkpoint before. */
  private static void byCheckpoints(Checkpoints at, Term.Rule rule, RankLimits.Builder limits) {
    Task task = Task.current();
    Hypergeometric law = at.law();
    double deviations = 0;
    for (int k = 0; k < at.count(); k++) {
      task.check();
      int checkpoint = k;
      int s = at.at(k);
      double mean = (double) s * at.n() / at.total();
      double deviation = Math.sqrt(law.variance(s));
      int end = Math.min(at.n(), s) + 1;
      int guess = (int) (mean + deviations * deviation + 1);
      int c = first(j -> rule.rejects(checkpoint, j), 1, end, guess);
      deviations = (c - 0.5 - mean) / deviation;
      if (c < end) {
        limits.raise(c - 1, s);
      }
    }
  }

  /**
   * Goes from corner to corner, and expects each step to be like the last, so the cost follows the
   * fewer of the counts and the checkpoints.
   */
  private static void byCorners(Term term, Term.Rule rule, RankLimits.Builder limits) {
    Checkpoints at = term.checkpoints;
    int count = 0;
    int rise = 1;
    int run = 1;
    for (int k = 0, corners = 0; k < at.count(); k++) {
      if (++corners % CORNERS_BETWEEN_CHECKS == 0) {
        Task.current().check();
      }
      int start = k;
      int end = Math.min(at.n(), at.at(k)) + 1;
      int from = term.isRegular() ? count + 1 : 1;
      int c = first(j -> rule.rejects(start, j), from, end, count + rise);
      if (c < end) {
        if (term.isRegular()) {
          k = first(j -> !rule.rejects(j, c), k + 1, at.count(), k + run) - 1;
          run = k + 1 - start;
        }
        limits.raise(c - 1, at.at(k));
      } else if (end > at.n() && term.isRegular()) {
        break;
      }
      rise = Math.min(c, end - 1) - count;
      count += rise;
    }
  }

  /** The first index in [from, to) from which on the test holds, or else to; by galloping. */
  private static int first(IntPredicate test, int from, int to, int guess) {
    int probe = Math.max(from, Math.min(to - 1, guess));
    for (int step = 1; from < to; step = Math.min(2 * step, to - from)) {
      boolean holds = test.test(probe);
      to = holds ? probe : to;
      from = holds ? from : probe + 1;
      int middle = (from + to) >>> 1;
      probe = holds ? Math.max(middle, probe - step) : Math.min(middle, probe + step);
    }
    return from;
  }
}
