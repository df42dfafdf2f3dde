package org.noncross.twosample;

import java.util.function.UnaryOperator;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** The term W(t) d of ks with a user's weight function. It is its own score. */
final class FunctionTerm extends Term {
  /** What a short formula for W loses, apart from the rounding of t. */
  private static final double ROUNDING = 2e-15;

  private final double[] weights;

  private FunctionTerm(Checkpoints checkpoints, double[] weights) {
    super(checkpoints);
    this.weights = weights;
  }

  /** Calls the function once, for the checkpoints alone. */
  static Term of(Checkpoints checkpoints, UnaryOperator<double[]> function) {
    double[] t = new double[checkpoints.count()];
    for (int k = 0; k < t.length; k++) {
      t[k] = (double) checkpoints.at(k) / checkpoints.total();
    }
    double[] weights = t.length == 0 ? t : Checks.returned("weight", function.apply(t.clone()), t);
    for (int k = 0; k < t.length; k++) {
      if (!(weights[k] > 0 && Double.isFinite(weights[k]))) {
        String found = BadInput.showRoughly(weights[k]) + " at " + BadInput.show(t[k]);
        throw new BadInput("weight", "must be positive and finite, but returned " + found);
      }
    }
    return new FunctionTerm(checkpoints, weights);
  }

  @Override
  Term mirror() {
    return new FunctionTerm(checkpoints.mirror(), weights);
  }

  @Override
  boolean isRegular() {
    return false;
  }

  @Override
  double score(int k, int c) {
    long excess = Math.max(0, checkpoints.law().excess(checkpoints.at(k), c));
    return excess
        / ((double) checkpoints.n() * checkpoints.m())
        * weights[checkpoints.ascending(k)];
  }

  /** Near the top a function that forms 1 - t magnifies the rounding of t. */
  @Override
  double roundingError(int k, double score) {
    int s = checkpoints.at(k);
    int above = checkpoints.reversed() ? s : checkpoints.total() - s;
    return score * (ROUNDING + 0x1p-53 * checkpoints.total() / above);
  }

  @Override
  double value(double score) {
    return score;
  }

  @Override
  double scoreOf(double value) {
    return value;
  }
}
