package org.noncross.twosample;

import java.util.Arrays;
import org.noncross.runtime.Task;

/**
 * Finds the most extreme score that a test must still accept to have a size of at most alpha.
 *
 * <p>The size is a step function of the score. From afar ln(-ln size) is nearly a straight line in
 * the logarithm of the score, so secants close in on it in a few runs of the engine. Once they no
 * longer move the bounds, the search tries the scores of the very points on which the two ends of
 * its bracket differ, until those all have one score.
 */
final class CriticalSearch {
  /** The share of the remaining progress that one run of the engine stands for. */
  private static final double SHARE_OF_RUN = 0.2;

  /** Of the straight line: 2 for ks and hc, and about 1 for mn. */
  private static final double USUAL_SLOPE = 1.5;

  /** A step out of an open bracket changes the logarithm of the score by at most this at first. */
  private static final double FIRST_STRIDE = 1;

  /** A test of this size rejects from the threshold on, and accepts these orders. */
  record Critical(double threshold, RankBounds bounds, double size) {}

  /** The test that rejects scores from a level on. */
  private record Trial(double level, RankBounds bounds, double size) {}

  private final PermutationLaw law;
  private final double alpha;

  /** The largest level known to reject too much; null while there is none. */
  private Trial low;

  private Trial high;
  private Trial last;
  private Trial beforeLast;
  private int runs;

  CriticalSearch(PermutationLaw law, double alpha) {
    this.law = law;
    this.alpha = alpha;
    Checkpoints at = law.term().checkpoints;
    int[] free = new int[at.n()];
    high = new Trial(Double.POSITIVE_INFINITY, new RankBounds(at.total(), free, free), 0);
  }

  Critical find() {
    attempt(firstLevel());
    for (double stride = FIRST_STRIDE; low == null; stride *= 2) {
      if (high.level() == Double.MIN_NORMAL) {
        return critical(high.level());
      }
      attempt(Math.max(Double.MIN_NORMAL, stepOut(high.level(), -stride)));
    }
    for (double stride = FIRST_STRIDE; ; stride *= 2) {
      double level =
          high.level() == Double.POSITIVE_INFINITY ? stepOut(low.level(), stride) : inside();
      if (!attempt(level)) {
        double edge = attemptDisputed();
        if (!Double.isNaN(edge)) {
          return critical(edge);
        }
      }
    }
  }

  private Critical critical(double edge) {
    return new Critical(law.term().edgeOf(edge), high.bounds(), high.size());
  }

  /** The score in the middle that Hoeffding's bound would reject, or else any score. */
  private double firstLevel() {
    Checkpoints at = law.term().checkpoints;
    if (at.count() == 0) {
      return 1;
    }
    int k = at.count() / 2;
    double t = (double) at.at(k) / at.total();
    double variance = t * (1 - t) * at.n() * at.m() / at.total();
    double count = t * at.n() + Math.sqrt(2 * variance * Math.log(2 / alpha));
    int c = (int) Math.min(Math.min(at.n(), at.at(k)), count + 1);
    return Math.max(Double.MIN_NORMAL, law.term().score(k, c));
  }

  /** Along the secant, if that leads the right way and no further than the stride. */
  private double stepOut(double from, double stride) {
    double share = Math.log(secant() / from) / stride;
    return from * Math.exp(share > 0 && share < 1 ? share * stride : stride);
  }

  /** Along the secant, if that stays inside the bracket; else its middle. */
  private double inside() {
    double level = secant();
    return level > low.level() && level < high.level()
        ? level
        : Math.sqrt(low.level()) * Math.sqrt(high.level());
  }

  private double secant() {
    double slope =
        beforeLast == null
            ? USUAL_SLOPE
            : (miss(last) - miss(beforeLast)) / Math.log(last.level() / beforeLast.level());
    return Double.isFinite(slope) ? last.level() * Math.exp(-miss(last) / slope) : Double.NaN;
  }

  private double miss(Trial trial) {
    return Math.log(Math.log(trial.size()) / Math.log(alpha));
  }

  /** Narrows the bracket, and tells whether the level had bounds of its own. */
  private boolean attempt(double level) {
    if (level >= high.level() || low != null && level <= low.level()) {
      return false;
    }
    RankBounds bounds = law.bounds(level);
    Trial same =
        bounds.sameAs(high.bounds())
            ? high
            : low != null && bounds.sameAs(low.bounds()) ? low : null;
    Task part =
        Task.current().part(same != null ? 0 : SHARE_OF_RUN * Math.pow(1 - SHARE_OF_RUN, runs++));
    beforeLast = last;
    last = new Trial(level, bounds, same != null ? same.size() : part.run(bounds::probability));
    if (last.size() > alpha) {
      low = last;
    } else {
      high = last;
    }
    return same == null;
  }

  /**
   * Tries both sides of the score of a point that only the low end rejects. Returns a level just
   * past that score if it is the one sought, or else NaN.
   */
  private double attemptDisputed() {
    for (Term side : law.sides()) {
      boolean reversed = side.checkpoints.reversed();
      int[] more = reversed ? low.bounds().late() : low.bounds().early();
      int i = Arrays.mismatch(more, reversed ? high.bounds().late() : high.bounds().early());
      if (i >= 0) {
        int k = side.checkpoints.indexOf(more[i]);
        double score = side.score(k, i + 1);
        double doubt = side.doubt(k, score);
        double past = Math.nextUp(score + 3 * doubt);
        boolean moved = attempt(past) || attempt(score - doubt);
        return moved ? Double.NaN : past;
      }
    }
    throw new IllegalStateException("equal bounds with unequal sizes");
  }
}
