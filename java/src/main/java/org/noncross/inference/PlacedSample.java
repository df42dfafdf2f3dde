package org.noncross.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.inference.Warning.Kind;

/**
 * A sorted sample under its null: what a test and a plot both start from.
 *
 * @param data the values with the null's cdf at each
 * @param marginal the null's distribution, which with a fit is this sample's own
 * @param estimates null unless parameters were fitted
 * @param seesJumps whether a cdf that is said to be continuous jumps at the data
 */
public record PlacedSample(
    Placement data, Marginal marginal, NullModel.Estimates estimates, boolean seesJumps) {

  /** What the data alone make doubtful. Positions are those of the set as it was given. */
  List<Warning> warnings(Samples given, int set) {
    List<Warning> found = new ArrayList<>();
    if (seesJumps) {
      found.add(Kind.JUMPS.with());
    } else if (hasTies()) {
      found.add(Kind.TIES.with());
    }
    if (!data.impossible().isEmpty()) {
      double[] values = data.impossible().stream().mapToDouble(i -> data.x()[i] + 0.0).toArray();
      int first = given.first(set, x -> Arrays.binarySearch(values, x + 0.0) >= 0);
      found.add(
          Kind.IMPOSSIBLE.with(
              new Warning.Position(first),
              given.value(set, first),
              Warning.count(values.length, "such value")));
    }
    return found;
  }

  /** Whether values repeat where the null is continuous. */
  private boolean hasTies() {
    if (marginal.atoms() != null && marginal.atoms().isDiscrete()) {
      return false;
    }
    double[] x = data.x();
    for (int i = 1; i < x.length; i++) {
      if (x[i] == x[i - 1] && !data.jumpsAt(i) && !data.impossible().get(i)) {
        return true;
      }
    }
    return false;
  }
}
