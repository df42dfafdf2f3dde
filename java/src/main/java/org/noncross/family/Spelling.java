package org.noncross.family;

import java.util.Map;
import java.util.Optional;
import org.noncross.runtime.BadInput;

/** Whose names for the families and their parameters are in use. */
public enum Spelling {
  /**
   * R's, with its defaults and alternatives. "gumbel" has location and scale, and "pareto" has
   * shape and min. Names must be written in full.
   */
  R,

  /** SciPy's: the shapes, loc, and for a continuous family scale. Its "geom" starts at 1. */
  SCIPY;

  /** The family of this name, if the engine knows it. */
  public Optional<Family> family(String name) {
    for (Family family : Family.values()) {
      if (name(family).equals(name)) {
        return Optional.of(family);
      }
    }
    return Optional.empty();
  }

  /** The name of a family. */
  public String name(Family family) {
    return this == R ? family.rName : family.scipyName;
  }

  /**
   * The member with these parameters, or nothing if the engine does not serve it and the host must
   * evaluate it. That is so for a non-central distribution, an infinite parameter, a scale or shape
   * of 0, and parameters so extreme that the cdf might miss a relative error of 1e-10.
   *
   * @throws BadInput if a parameter is unknown, missing, invalid or contradicts another
   */
  public Optional<Parametric> member(Family family, Map<String, Double> parameters) {
    return new Arguments(family, this, parameters).member();
  }
}
