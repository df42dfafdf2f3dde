package org.noncross.twosample;

import java.util.Arrays;
import org.noncross.engine.Problem;
import org.noncross.engine.RankLimits;
import org.noncross.numeric.Hypergeometric;

/**
 * The places s, short of the last, at which a run of equal values ends in the pooled order. With
 * the sizes, they are all that the permutation law depends on.
 *
 * @param n the size of the smaller sample, whose members are counted
 * @param ends holds the places in ascending order; null if there are no ties
 * @param reversed whether places are counted from the largest value down, which turns the side on
 *     which the count is too low into the side on which it is too high
 */
record Checkpoints(int n, int m, int[] ends, int count, boolean reversed) {
  /** With more members than this for each checkpoint, nothing is held member by member. */
  static final int MEMBERS_PER_CHECKPOINT = 4;

  static Checkpoints untied(int n, int m) {
    return new Checkpoints(n, m, null, n + m - 1, false);
  }

  int total() {
    return n + m;
  }

  /** Whether there are so many ties that limits on the ranks are held in runs. */
  boolean isSparse() {
    return ends != null && n > (long) MEMBERS_PER_CHECKPOINT * count;
  }

  /** A builder of limits on the ranks, in the form that suits these ties. */
  RankLimits.Builder newLimits() {
    return new RankLimits.Builder(n, isSparse());
  }

  /** The doubles that the engine's windows take at most. */
  long windowMemory() {
    return Problem.windowMemory((double) n * m / total() / 4);
  }

  /** The law of the count at a place. */
  Hypergeometric law() {
    return new Hypergeometric(n, m);
  }

  Checkpoints mirror() {
    return new Checkpoints(n, m, ends, count, !reversed);
  }

  /** Turns a checkpoint's index in this direction into that in ascending order, and back. */
  int ascending(int k) {
    return reversed ? count - 1 - k : k;
  }

  /** The checkpoint at a place. */
  int indexOf(int s) {
    int place = reversed ? n + m - s : s;
    return ascending(ends == null ? place - 1 : Arrays.binarySearch(ends, 0, count, place));
  }

  /** The place of checkpoint k. */
  int at(int k) {
    return ends == null ? k + 1 : reversed ? n + m - ends[count - 1 - k] : ends[k];
  }
}
