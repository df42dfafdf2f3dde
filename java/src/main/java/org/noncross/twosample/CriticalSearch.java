package org.noncross.twosample;

import org.noncross.engine.RankLimits;
import org.noncross.numeric.Prefix;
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

  /** The test that rejects scores from a cutoff on. */
  private record Trial(double cutoff, RankBounds bounds, double size) {}

  private final TermLaw law;
  private final double alpha;

  /** The largest cutoff known to reject too much; null while there is none. */
  private Trial low;

  private Trial high;
  private Trial last;
  private Trial beforeLast;
  private int runs;

  CriticalSearch(TermLaw law, double alpha) {
    this.law = law;
    this.alpha = alpha;
    Checkpoints at = law.term().checkpoints;
    RankLimits free = at.newLimits().build();
    high = new Trial(Double.POSITIVE_INFINITY, new RankBounds(at.total(), free, free), 0);
  }

  Critical find() {
    attempt(firstCutoff());
    for (double stride = FIRST_STRIDE; low == null; stride *= 2) {
      if (high.cutoff() == Double.MIN_NORMAL) {
        return critical(high.cutoff());
      }
      attempt(Math.max(Double.MIN_NORMAL, stepOut(high.cutoff(), -stride)));
    }
    for (double stride = FIRST_STRIDE; ; stride *= 2) {
      double cutoff =
          high.cutoff() == Double.POSITIVE_INFINITY ? stepOut(low.cutoff(), stride) : inside();
      if (!attempt(cutoff)) {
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
  private double firstCutoff() {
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
    double cutoff = secant();
    return cutoff > low.cutoff() && cutoff < high.cutoff()
        ? cutoff
        : Math.sqrt(low.cutoff()) * Math.sqrt(high.cutoff());
  }

  private double secant() {
    double slope =
        beforeLast == null
            ? USUAL_SLOPE
            : (miss(last) - miss(beforeLast)) / Math.log(last.cutoff() / beforeLast.cutoff());
    return Double.isFinite(slope) ? last.cutoff() * Math.exp(-miss(last) / slope) : Double.NaN;
  }

  private double miss(Trial trial) {
    return Math.log(Math.log(trial.size()) / Math.log(alpha));
  }

  /** Narrows the bracket, and tells whether the cutoff had bounds of its own. */
  private boolean attempt(double cutoff) {
    if (cutoff >= high.cutoff() || low != null && cutoff <= low.cutoff()) {
      return false;
    }
    RankBounds bounds = law.bounds(cutoff);
    Trial same =
        bounds.sameAs(high.bounds())
            ? high
            : low != null && bounds.sameAs(low.bounds()) ? low : null;
    Task part =
        Task.current().part(same != null ? 0 : SHARE_OF_RUN * Math.pow(1 - SHARE_OF_RUN, runs++));
    beforeLast = last;
    last = new Trial(cutoff, bounds, same != null ? same.size() : part.run(bounds::probability));
    if (last.size() > alpha) {
      low = last;
    } else {
      high = last;
    }
    return same == null;
  }

  /**
   * Tries both sides of the score of a point that only the low end rejects. Returns a cutoff just
   * past that score if it is the one sought, or else NaN.
   */
  private double attemptDisputed() {
    for (Term side : law.sides()) {
      boolean reversed = side.checkpoints.reversed();
      RankLimits more = reversed ? low.bounds().late() : low.bounds().early();
      RankLimits fewer = reversed ? high.bounds().late() : high.bounds().early();
      int first = more.mismatch(fewer);
      if (first >= 0) {
        int place = more.at(first);
        // A checkpoint may have many such points. The edge is near the end that was tried last.
        int highest = Math.min(place, Prefix.length(fewer.size(), i -> fewer.at(i) < place));
        int k = side.checkpoints.indexOf(place);
        double score = side.score(k, last == low ? first + 1 : highest);
        double error = side.roundingError(k, score);
        double past = Math.nextUp(score + 3 * error);
        boolean moved = attempt(past) || attempt(score - error);
        return moved ? Double.NaN : past;
      }
    }
    throw new IllegalStateException("equal bounds with unequal sizes");
  }
}
