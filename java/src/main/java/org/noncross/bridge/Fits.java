package org.noncross.bridge;

import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.family.Spelling;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** Builds a null whose parameters are to be estimated: the flag "fit", with "runs" and "seed". */
final class Fits {
  private Fits() {}

  static Distribution read(Request request) {
    if (!request.has("dist.family")) {
      throw new BadInput("dist", "must name the normal, lognormal or exponential family for fit");
    }
    int runs = Checks.positiveWhole("runs", request.number("runs", Fit.DEFAULT_RUNS));
    double seed = request.number("seed", 0);
    if (seed != Math.rint(seed) || Math.abs(seed) > 0x1p53) {
      throw new BadInput("seed", "must be a whole number up to 2^53, not " + BadInput.show(seed));
    }
    String name = request.text("dist.family");
    Distribution fitted =
        Distribution.fitted(
            Distributions.spelling(request).family(name).map(Spelling.R::name).orElse(name),
            runs,
            (long) seed);
    if (request.flag("dist.parameters") || request.size("dist.values") > 0) {
      throw new BadInput("fit", "estimates the parameters of dist: leave them out");
    }
    return fitted;
  }
}
