package org.noncross.bridge;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.distribution.Cdf;
import org.noncross.family.Family;
import org.noncross.family.Parametric;
import org.noncross.family.Spelling;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Caller;
import org.noncross.runtime.Checks;

/**
 * Builds a distribution of a request, from the arguments whose keys start with its name.
 *
 * <p>A host's own family comes as the text "family", with its parameters in the array "values" and
 * their "names", which are empty for those given by position. If the engine does not serve it, the
 * call fails with the reason "unserved", and the host repeats it with functions: "cdf", "sf", "ppf"
 * and "isf"; for a discrete one "lattice" (origin, first and last) or "points", or only the flag
 * "counts"; the flag "continuous" for a family known to be so; and a "label" for printing. Either
 * kind may have the user's "atoms". The null also takes "correlation", "tails" and a {@link Fits
 * fit}.
 */
final class Distributions {
  /** The significant digits with which a {@link Distribution} prints its parameters. */
  static final int DIGITS = 7;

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
        return Fits.read(request);
      }
      refuseSimulation(request, "is used only with fit");
      if (!given) {
        return correlated;
      }
    }
    if (request.has(name + ".family")) {
      Parametric member = member(request, name);
      return withAtoms(
          request, name, Distribution.of(new Cdf.OfMember(member)), !member.isDiscrete());
    }
    return given
        ? withAtoms(request, name, supported(request, name), request.flag(name + ".continuous"))
        : null;
  }

  /** For a function without data, whose values are the multiples of any "resolution". */
  static Distribution readRounded(Request request, String name) {
    Distribution dist = read(request, name);
    if (!request.has("resolution")) {
      return dist;
    }
    return (dist == null ? Distribution.named("unif", Map.of()) : dist)
        .rounded(request.number("resolution", 0));
  }

  static Spelling spelling(Request request) {
    return request.caller() == Caller.R ? Spelling.R : Spelling.SCIPY;
  }

  /** The parameters of a family, by their full names. */
  static Map<String, Double> parameters(Request request, String name, Family family) {
    double[] values = request.array(name + ".values");
    if (values == null) {
      return Map.of();
    }
    List<String> names =
        request.has(name + ".names")
            ? request.texts(name + ".names")
            : Collections.nCopies(values.length, "");
    return spelling(request).match(family, names, values);
  }

  static Parametric member(Request request, String name) {
    String given = request.text(name + ".family");
    try {
      Family family = spelling(request).require(given);
      return spelling(request)
          .member(family, parameters(request, name, family))
          .orElseThrow(() -> Spelling.unserved(given));
    } catch (BadInput e) {
      throw e.reason() == null || name.equals("dist") ? e : e.because(e.reason() + "." + name);
    }
  }

  /** The null of a request that has been read, as a phrase with so many digits; null if unknown. */
  static String describe(Request request, Distribution dist, int digits) {
    String phrase;
    if (request.has("dist.label") || request.has("dist.cdf")) {
      String label = request.text("dist.label");
      phrase = label != null && request.flag("fit") ? "fitted " + label : label;
    } else if (request.flag("fit")) {
      phrase = dist.toString();
    } else if (request.has("dist.family")) {
      phrase = digits == DIGITS ? dist.toString() : member(request, "dist").description(digits);
    } else {
      double correlation = request.number("correlation", 0);
      phrase =
          "uniform p-values"
              + (correlation > 0 ? " with correlation " + BadInput.show(correlation) : "");
    }
    return withResolution(request, phrase);
  }

  /** A phrase, which may be null, followed by any resolution. */
  static String withResolution(Request request, String phrase) {
    return phrase != null && request.has("resolution")
        ? phrase + ", rounded to " + BadInput.show(request.number("resolution", 0))
        : phrase;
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
    return correlation > 0 ? correlated : null;
  }

  private static Distribution supported(Request request, String name) {
    UnaryOperator<double[]> cdf = request.function(name + ".cdf");
    boolean known = request.flag(name + ".continuous") && !request.has(name + ".atoms");
    Distribution dist =
        Distribution.of(known ? (Cdf.Known) cdf::apply : cdf)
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

  static Distribution withAtoms(
      Request request, String name, Distribution dist, boolean isContinuous) {
    String text = request.text(name + ".atoms");
    if (text != null) {
      if (!text.equalsIgnoreCase("integers")) {
        throw new BadInput("atoms", "must be numbers or \"integers\", not \"" + text + "\"");
      }
      // No reading makes a continuous family discrete: one atom gets it the warning.
      return isContinuous ? dist.atoms(0) : dist.integerAtoms();
    }
    return request.has(name + ".atoms") ? dist.atoms(request.array(name + ".atoms")) : dist;
  }
}
