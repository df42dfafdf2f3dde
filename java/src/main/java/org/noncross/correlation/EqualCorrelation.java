package org.noncross.correlation;

import java.util.List;
import org.noncross.correlation.Quadrature.Spacing;
import org.noncross.engine.Chance;
import org.noncross.engine.Outcome;
import org.noncross.engine.Problem;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;
import org.noncross.statistic.Acceptance;

/**
 * The null under which the p-values are those of standard normal scores with a common correlation,
 * each taken from the upper tail or from both. Crossing probabilities are right to 1e-8 relative.
 */
public final class EqualCorrelation {
  /** The band and its scores, or a moved band and the engine's copy. */
  private static final int DOUBLES_PER_POINT = 4;

  /** A smaller problem's nodes are done before a second thread has woken. */
  private static final int MIN_SHARED_SIZE = 50;

  private final FactorModel model;

  /** Checks both arguments. */
  public EqualCorrelation(double correlation, double tails) {
    if (!(correlation >= 0 && correlation < 1)) {
      throw new BadInput("correlation", "must be in [0, 1), not " + BadInput.show(correlation));
    }
    if (tails != 1 && tails != 2) {
      throw new BadInput("tails", "must be 1 or 2, not " + BadInput.show(tails));
    }
    model = new FactorModel(Math.sqrt(correlation), Math.sqrt(1 - correlation), tails == 2);
  }

  /** The probability of leaving, with relative accuracy, and its complement. */
  public Outcome outcome(Acceptance band) {
    Problem independent = band.problem();
    if (model.shared() == 0 || independent.isTrivial()) {
      return independent.outcome(true);
    }
    long doubles = (long) DOUBLES_PER_POINT * band.lower().size();
    Heap.require(2 * doubles);
    boolean share =
        band.lower().size() >= MIN_SHARED_SIZE && Heap.holds((1 + Parallel.threads()) * doubles);
    List<BandSide> sides = BandSide.of(model, band);
    Spacing spacing = NodePlacement.spacing(model, band, sides);
    return new Quadrature(new Integrand(model, band, sides), spacing, share).mean();
  }

  /** The probability of leaving. Below 1e-300 it is 0, and its logarithm NaN. */
  public Chance chance(Acceptance band) {
    Problem independent = band.problem();
    if (model.shared() == 0 || independent.isTrivial()) {
      return independent.chance(true);
    }
    double p = outcome(band).crossing();
    return p < Problem.SMALLEST / 2 ? new Chance(0, Double.NaN) : new Chance(p, Math.log(p));
  }

  /** A cheap approximation of the logarithm of that probability, which goes on rising past 0. */
  public double roughLogCrossing(Acceptance band) {
    return NodePlacement.roughLogCrossing(BandSide.of(model, band));
  }
}
