package org.noncross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.law.Law;
import org.noncross.law.Observed;
import org.noncross.runtime.BadInput;

/** What makes a test of one sample doubtful. */
final class Caveats {
  static final String TIES =
      "x has ties, which a continuous null does not produce: the p-value is not exact; for a null"
          + " that jumps, give dist with its atoms";
  static final String JUMPS =
      "dist jumps at the data, but is taken to be continuous: the p-value is not exact; give its"
          + " atoms, or atoms=\"integers\"";
  static final String IMPOSSIBLE =
      "x has values of probability zero under dist, or too little for a double";
  static final String UPPER_BOUND =
      "x holds a value whose own p-value is too small for a double: the result is an upper bound";
  static final String OFF_THE_CDF =
      "dist is exactly 0 or 1 at the data's extreme, so the p-value is 0: either it cannot produce"
          + " that value, or its tail is too small for its functions to return";

  private static final String UNLISTED = "jumps, but is taken to be continuous";
  private static final String LIST_THEM = ": give its atoms, or atoms=\"integers\"";

  private Caveats() {}

  /** Those of the null as it was given, in the light of one sorted sample. */
  static List<String> ofNull(NullModel model, double[] sorted) {
    List<String> found = new ArrayList<>();
    Marginal marginal = model.marginal();
    if (marginal != null && marginal.warning() != null) {
      found.add(marginal.warning());
    }
    if (marginal != null && marginal.jumpsAtData(sorted)) {
      found.add(JUMPS);
    }
    return found;
  }

  /** Those of the null as it was given, when there are no data. */
  static List<String> ofNull(Marginal marginal) {
    if (marginal.jumpsAtQuantiles()) {
      return List.of("dist " + UNLISTED + ", so the level is below alpha" + LIST_THEM);
    }
    return marginal.warning() == null ? List.of() : List.of(marginal.warning());
  }

  /** For a function that has no warnings, and whose result the jumps would change. */
  static void refuseUnlistedJumps(Marginal marginal) {
    if (marginal.jumpsAtQuantiles()) {
      throw new BadInput(marginal.cdf().argument(), UNLISTED + LIST_THEM);
    }
  }

  /** All that the data alone show, with positions in the array that was given. */
  static List<String> ofSample(NullModel model, double[] given, double[] sorted, Placement place) {
    List<String> found = ofNull(model, sorted);
    if (hasTies(model, place) && !found.contains(JUMPS)) {
      found.add(TIES);
    }
    if (!place.impossible().isEmpty()) {
      double[] values = place.impossible().stream().mapToDouble(i -> sorted[i] + 0.0).toArray();
      int first = 0;
      while (Arrays.binarySearch(values, given[first] + 0.0) < 0) {
        first++;
      }
      String count = values.length + (values.length == 1 ? " such value" : " such values");
      found.add(
          "x["
              + first
              + "] is "
              + BadInput.show(given[first])
              + ", which has probability zero under dist, or too little for a double ("
              + count
              + " in all)");
    }
    return found;
  }

  /** Whether values repeat where the null is continuous. */
  static boolean hasTies(NullModel model, Placement place) {
    if (model.hasAtoms() && model.marginal().atoms().isDiscrete()) {
      return false;
    }
    double[] x = place.x();
    for (int i = 1; i < x.length; i++) {
      if (x[i] == x[i - 1] && !place.jumpsAt(i) && !place.impossible().get(i)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the result would be another if the tails that were raised to a double were 0. */
  static boolean restsOnRaised(Law law, Placement place, Observed observed, Chance chance) {
    double[] at = place.at();
    if (at[0] != Placement.RAISED && at[at.length - 1] != -Placement.RAISED) {
      return false;
    }
    at =
        Arrays.stream(at)
            .map(level -> Math.abs(level) == Placement.RAISED ? 0 * level : level)
            .toArray();
    Observed other = law.observe(at, at);
    return other.value() != observed.value()
        || !other.extreme().equals(observed.extreme())
            && law.tail(other).chance().logP() < chance.logP();
  }

  /**
   * Whether a continuous null's p-value is 0 because its cdf ran out of digits, for all we know.
   */
  static boolean isOffTheCdf(NullModel model, double logP, double location) {
    return logP == Double.NEGATIVE_INFINITY
        && model.marginal() != Marginal.UNIFORM
        && !model.hasAtoms()
        && !model.marginal().excludes(location);
  }
}
