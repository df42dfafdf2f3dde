package org.noncross.bridge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.distribution.Cdf;
import org.noncross.family.Estimator;
import org.noncross.family.Family;
import org.noncross.family.Spelling;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/**
 * A null whose parameters are to be estimated: the flag "fit", with "runs" and "seed".
 *
 * <p>With "dist.family" the estimator is the engine's, and the family's parameters are those that
 * are known. Otherwise the function "estimator" gives the parameters of some data, and the
 * functions of "dist" take them as a second array.
 */
final class Fits {
  private Fits() {}

  static Distribution read(Request request) {
    int runs = Checks.positiveWhole("runs", request.number("runs", Fit.DEFAULT_RUNS));
    double seed = request.number("seed", 0);
    if (seed != Math.rint(seed) || Math.abs(seed) > 0x1p53) {
      throw new BadInput("seed", "must be a whole number up to 2^53, not " + BadInput.show(seed));
    }
    if (request.has("estimator")) {
      UnaryOperator<double[]> estimator = request.function("estimator");
      return Distribution.fitted(x -> member(request, estimator.apply(x)), runs, (long) seed);
    }
    if (!request.has("dist.family")) {
      throw new BadInput("dist", "must name a family for fit; for your own cdf, give {estimator}");
    }
    if (request.has("dist.atoms")) {
      throw new BadInput("dist", "takes no functions or atoms with fit");
    }
    Estimator estimator = builtIn(request);
    return Distribution.fitted(
        Spelling.R.name(estimator.family()), estimator.known(), runs, (long) seed);
  }

  /** Checks the family and its known parameters in the host's own words. */
  private static Estimator builtIn(Request request) {
    Spelling spelling = Distributions.spelling(request);
    Family family = Estimator.family(spelling, request.text("dist.family"));
    if (request.flag("dist.parameters")) {
      throw new BadInput("fit", "estimates the parameters of dist: leave them out");
    }
    Map<String, Double> known = new HashMap<>(Distributions.parameters(request, "dist", family));
    if (spelling == Spelling.SCIPY) {
      // SciPy's users are used to fixing what a fit here leaves as it is anyway.
      if (!List.of(Family.NORMAL, Family.GUMBEL, Family.LOGISTIC).contains(family)) {
        known.remove("loc", 0.0);
      }
      if (family == Family.BETA) {
        known.remove("scale", 1.0);
      }
    }
    return Estimator.of(family, spelling, known);
  }

  /** The host's distribution with the parameters that its estimator returned. */
  private static Distribution member(Request request, double[] parameters) {
    if (parameters == null || Arrays.stream(parameters).anyMatch(Double::isNaN)) {
      throw new BadInput("fit", "must return the parameters of dist, but one is missing or NaN");
    }
    UnaryOperator<double[]> cdf = request.function("dist.cdf", parameters);
    if (cdf == null) {
      throw new BadInput("dist", "must be given, as the family whose parameters fit returns");
    }
    boolean continuous = request.flag("dist.continuous");
    Distribution dist =
        Distribution.of(continuous && !request.has("dist.atoms") ? (Cdf.Known) cdf::apply : cdf)
            .survival(request.function("dist.sf", parameters))
            .quantiles(
                request.function("dist.ppf", parameters), request.function("dist.isf", parameters));
    return request.flag("dist.counts") && !request.has("dist.atoms")
        ? dist.lattice(0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : Distributions.withAtoms(request, "dist", dist, continuous);
  }

  /** Whether the law of a request that has been read depends on the estimates. */
  static boolean isBootstrap(Request request) {
    return request.has("estimator")
        || request.has("resolution")
        || builtIn(request).standard().isEmpty();
  }

  /** The null of a plot as a phrase, with any estimates to so many digits. */
  static String describe(Request request, Distribution dist, Fit fit, int digits) {
    return fit != null && fit.names() instanceof Estimator.Estimate estimate
        ? Distributions.withResolution(request, "fitted " + estimate.member().description(digits))
        : Distributions.describe(request, dist, digits);
  }

  /** Adds a fit, under the host's names; nothing for null. */
  static Reply report(Request request, Fit fit, Reply reply) {
    if (fit == null) {
      return reply;
    }
    if (fit.names() instanceof Estimator.Estimate estimate) {
      Map<String, Double> named = estimate.named(Distributions.spelling(request));
      reply
          .texts("parameters", List.copyOf(named.keySet()))
          .array("estimates", named.values().stream().mapToDouble(x -> x).toArray());
    } else {
      reply.array("estimates", fit.estimates());
    }
    return reply
        .number("runs", fit.runs())
        .number("standard_error", fit.standardError())
        .number("bootstrap", fit.bootstrap() ? 1 : 0);
  }
}
