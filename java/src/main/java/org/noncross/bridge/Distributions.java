package org.noncross.bridge;

import org.noncross.Distribution;
import org.noncross.runtime.BadInput;

/** Builds a distribution of a request, from the arguments whose keys start with its name. */
final class Distributions {
  private Distributions() {}

  /** Null if left out. */
  static Distribution read(Request request, String name) {
    double[] atoms = request.array(name + ".atoms");
    if (!request.has(name + ".cdf")) {
      if (atoms != null) {
        throw new BadInput("atoms", "needs a " + name);
      }
      return null;
    }
    Distribution distribution =
        Distribution.of(request.function(name + ".cdf"))
            .survival(request.function(name + ".sf"))
            .quantiles(request.function(name + ".ppf"), request.function(name + ".isf"));
    if (request.flag(name + ".discrete")) {
      distribution = distribution.discrete();
    }
    return atoms == null ? distribution : distribution.atoms(atoms);
  }
}
