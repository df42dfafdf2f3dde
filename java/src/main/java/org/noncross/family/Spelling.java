package org.noncross.family;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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

  /** The family of this name, or an error that lists those which the engine knows. */
  public Family require(String name) {
    return family(name)
        .orElseThrow(
            () -> {
              String all =
                  String.join(", ", Arrays.stream(Family.values()).map(this::name).toList());
              return new BadInput("dist", "must be one of " + all + ", not \"" + name + "\"")
                  .because(BadInput.UNSERVED);
            });
  }

  /** The error for parameters that {@link #member} does not serve. */
  public static BadInput unserved(String family) {
    return new BadInput(
            "dist",
            "\""
                + family
                + "\" has parameters that the engine cannot evaluate exactly; give its cdf as a function")
        .because(BadInput.UNSERVED);
  }

  /**
   * Gives a call's parameters their names, as the host would: by name first, which R allows to be
   * shortened, and the others by position.
   *
   * @param names one for each value, and empty for one that is given by position
   */
  public Map<String, Double> match(Family family, List<String> names, double[] values) {
    List<String> open = new ParameterReader(family, this, Map.of()).names();
    Map<String, Double> named = new HashMap<>();
    for (int k = 0; k < values.length; k++) {
      String given = names.get(k);
      if (!given.isEmpty()) {
        List<String> meant = open.stream().filter(name -> name.startsWith(given)).toList();
        String name = this == R && meant.size() == 1 ? meant.get(0) : given;
        // A name that is unknown, or has come before, is kept in a form that is refused later.
        named.put(
            open.remove(name) || !named.containsKey(name) ? name : name + " (twice)", values[k]);
      }
    }
    for (int k = 0; k < values.length; k++) {
      if (names.get(k).isEmpty()) {
        named.put(open.isEmpty() ? "argument " + (k + 1) : open.remove(0), values[k]);
      }
    }
    return named;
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
    return new ParameterReader(family, this, parameters).member();
  }
}
