package org.noncross.twosample;

import java.util.function.IntPredicate;
import org.noncross.runtime.Task;

/**
 * Traces the edge of the points that one side rejects. It goes from corner to corner, and expects
 * each step to be like the last, so the cost follows the fewer of the counts and the checkpoints.
 */
final class Staircase {
  private static final int CORNERS_BETWEEN_CHECKS = 1 << 16;

  private Staircase() {}

  /** Finds {@link Term#lastPlaces} for any term. */
  static int[] trace(Term term, double level) {
    Checkpoints at = term.checkpoints;
    Term.Rule rule = term.rule(level);
    int[] after = new int[at.n()];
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
        after[c - 1] = at.at(k);
      } else if (end > at.n() && term.isRegular()) {
        break;
      }
      rise = Math.min(c, end - 1) - count;
      count += rise;
    }
    for (int i = 1; i < after.length; i++) {
      after[i] = Math.max(after[i], after[i - 1]);
    }
    return after;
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
