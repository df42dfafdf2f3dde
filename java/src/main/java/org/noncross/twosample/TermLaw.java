package org.noncross.twosample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.noncross.engine.Chance;
import org.noncross.engine.RankLimits;
import org.noncross.runtime.Parallel;
import org.noncross.twosample.Contrast.Finding;

/** The law of a statistic that is the most extreme of its terms, so that a value sets bounds. */
final class TermLaw extends PermutationLaw {
  /** The sides of a smaller sample are done before a second thread has woken. */
  private static final int MIN_SHARED_SIZE = 10_000;

  private static final Chance CERTAIN = new Chance(1, 0);

  /** One or two; a side that looks for a low count has reversed checkpoints. */
  private final List<Term> sides = new ArrayList<>(2);

  /** The sides say whether a high count of the smaller sample is extreme, and whether a low one. */
  TermLaw(Term term, boolean high, boolean low) {
    if (high) {
      sides.add(term);
    }
    if (low) {
      sides.add(term.mirror());
    }
  }

  private TermLaw(List<Term> sides) {
    this.sides.addAll(sides);
  }

  /**
   * The limits of both sides on the ranks, those of a search's bracket, and the engine's copies.
   */
  @Override
  public long memory() {
    Checkpoints at = term().checkpoints;
    return (at.isSparse() ? 12L * at.count() : 8L * at.n()) + at.windowMemory();
  }

  @Override
  public double pvalue(double value, boolean log) {
    double cutoff = term().cutoffOf(value);
    if (cutoff <= 0) {
      return log ? 0 : 1;
    }
    return log ? bounds(cutoff).chance().logP() : bounds(cutoff).probability();
  }

  @Override
  public double threshold(double alpha) {
    return new CriticalSearch(this, alpha).find().threshold();
  }

  @Override
  Finding observe(Pooled pooled) {
    Term.Point[] points = new Term.Point[sides.size()];
    forEachSide(i -> points[i] = sides.get(i).highest(pooled));
    double highest = 0;
    double cutoff = 0;
    for (int i = 0; i < points.length; i++) {
      double score = points[i] == null ? 0 : sides.get(i).score(points[i].k(), points[i].c());
      if (score > highest) {
        highest = score;
        cutoff = score - sides.get(i).roundingError(points[i].k(), score);
      }
    }
    if (highest == 0) {
      return new Finding(term().value(0), pooled.valueAt(term().checkpoints.count()), CERTAIN);
    }
    if (term().exactNear(highest) != term()) {
      double near = highest;
      return new TermLaw(sides.stream().map(side -> side.exactNear(near)).toList()).observe(pooled);
    }
    RankBounds bounds = bounds(cutoff);
    return new Finding(
        term().value(highest),
        pooled.valueAt(firstReaching(pooled, bounds, cutoff)),
        bounds.chance());
  }

  /** The first checkpoint at which the data reach their own cutoff. The bounds rule out most. */
  private int firstReaching(Pooled pooled, RankBounds bounds, double cutoff) {
    Checkpoints ascending = pooled.checkpoints();
    for (int k = 0; ; k++) {
      if (bounds.rejects(ascending.at(k), pooled.count(ascending, k))) {
        for (Term side : sides) {
          int own = side.checkpoints.ascending(k);
          if (side.reaches(own, pooled.count(side.checkpoints, own), cutoff)) {
            return k;
          }
        }
      }
    }
  }

  /** The orders in which no score reaches a positive cutoff. */
  RankBounds bounds(double cutoff) {
    Checkpoints at = term().checkpoints;
    RankLimits[] traced = new RankLimits[2];
    if (sides.size() == 2 && at.ends() == null && term().isRegular()) {
      traced[0] = term().lastPlaces(cutoff);
      traced[1] = traced[0];
    } else {
      forEachSide(i -> traced[i] = sides.get(i).lastPlaces(cutoff));
    }
    RankLimits other = traced[1] == null ? at.newLimits().build() : traced[1];
    return at.reversed()
        ? new RankBounds(at.total(), other, traced[0])
        : new RankBounds(at.total(), traced[0], other);
  }

  /** One of the sides, for what they have in common. */
  Term term() {
    return sides.get(0);
  }

  List<Term> sides() {
    return sides;
  }

  /** This is short beside the engine's work, so it takes no share of the progress. */
  private void forEachSide(IntConsumer body) {
    if (sides.size() == 2 && term().checkpoints.n() >= MIN_SHARED_SIZE) {
      Parallel.both(() -> body.accept(0), () -> body.accept(1));
    } else {
      for (int i = 0; i < sides.size(); i++) {
        body.accept(i);
      }
    }
  }
}
