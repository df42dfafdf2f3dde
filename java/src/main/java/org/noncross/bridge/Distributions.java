package org.noncross.bridge;

import java.util.function.UnaryOperator;
import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.distribution.Cdf;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/**
 * Builds a distribution of a request, from the arguments whose keys start with its name: the
 * functions "cdf", "sf", "ppf" and "isf"; for a discrete one "lattice" (origin, first and last) or
 * "points", or only the flag "counts"; the flag "continuous" for a family known to be so; the
 * user's "atoms"; and the name of its "family". The null also takes the options "correlation",
 * "tails", "fit", "runs" and "seed".
 */
final class Distributions {
  private Distributions() {}

  /** Null if left out. */
  static Distribution read(Request request, String name) {
    boolean given = request.has(name + ".cdf") || request.has(name + ".family");
    if (!given && request.has(name + ".atoms")) {
      throw new BadInput("atoms", "needs a " + name);
    }
    if (name.equals("dist")) {
      Distribution correlated = correlated(request, given);
      if (request.flag("fit")) {
        return fitted(request);
      }
      refuseSimulation(request, "is used only with fit");
      if (!given) {
        return correlated;
      }
    }
    return given ? withAtoms(request, name, supported(request, name)) : null;
  }

  /** Refuses the options of a simulation, unless they have their default values. */
  static void refuseSimulation(Request request, String complaint) {
    boolean hasRuns = request.number("runs", Fit.DEFAULT_RUNS) != Fit.DEFAULT_RUNS;
    if (hasRuns || request.number("seed", 0) != 0) {
      throw new BadInput(hasRuns ? "runs" : "seed", complaint);
    }
  }

  private static Distribution correlated(Request request, boolean hasDist) {
    if (!request.has("correlation") && !request.has("tails")) {
      return null;
    }
    double correlation = request.number("correlation", 0);
    int tails = Checks.positiveWhole("tails", request.number("tails", 2));
    Distribution correlated = Distribution.correlated(correlation, tails);
    if (correlation > 0 && (hasDist || request.flag("fit"))) {
      throw new BadInput("correlation", "is for p-values: leave dist out");
    }
    return correlated;
  }

  private static Distribution fitted(Request request) {
    if (!request.has("dist.family")) {
      throw new BadInput("dist", "must name the normal, lognormal or exponential family for fit");
    }
    int runs = Checks.positiveWhole("runs", request.number("runs", Fit.DEFAULT_RUNS));
    double seed = request.number("seed", 0);
    if (seed != Math.rint(seed) || Math.abs(seed) > 0x1p53) {
      throw new BadInput("seed", "must be a whole number up to 2^53, not " + BadInput.show(seed));
    }
    Distribution fitted = Distribution.fitted(request.text("dist.family"), runs, (long) seed);
    if (request.flag("dist.parameters")) {
      throw new BadInput("fit", "estimates the parameters of dist: leave them out");
    }
    return withAtoms(request, "dist", fitted);
  }

  private static Distribution supported(Request request, String name) {
    UnaryOperator<double[]> cdf = request.function(name + ".cdf");
    boolean known = request.flag(name + ".continuous") && !request.has(name + ".atoms");
    Distribution dist =
        Distribution.of(known ? (Cdf.Continuous) cdf::apply : cdf)
            .survival(request.function(name + ".sf"))
            .quantiles(request.function(name + ".ppf"), request.function(name + ".isf"));
    double[] lattice = request.array(name + ".lattice");
    if (request.flag(name + ".counts") && !request.has(name + ".atoms")) {
      return dist.integerAtoms();
    }
    if (lattice != null) {
      return dist.lattice(lattice[0], 1, lattice[1], lattice[2]);
    }
    return request.has(name + ".points") ? dist.discreteOn(request.array(name + ".points")) : dist;
  }

  private static Distribution withAtoms(Request request, String name, Distribution dist) {
    String text = request.text(name + ".atoms");
    if (text != null) {
      if (!text.equalsIgnoreCase("integers")) {
        throw new BadInput("atoms", "must be numbers or \"integers\", not \"" + text + "\"");
      }
      // No reading makes a continuous family discrete: one atom gets it the warning.
      return request.flag(name + ".continuous") ? dist.atoms(0) : dist.integerAtoms();
    }
    return request.has(name + ".atoms") ? dist.atoms(request.array(name + ".atoms")) : dist;
  }
}
