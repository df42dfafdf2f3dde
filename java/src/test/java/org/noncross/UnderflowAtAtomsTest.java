package org.noncross;

import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Logarithms under a null with atoms, where the first bounds are too small for a double. */
class UnderflowAtAtomsTest {
  @Test
  void anAtomAtTheSmallestDoubleIsNotReachedByBoundsFarBelowIt() {
    Distribution halving =
        Distribution.of(q -> Arrays.stream(q).map(k -> 1 - Math.pow(2, -k)).toArray())
            .survival(q -> Arrays.stream(q).map(k -> Math.pow(2, -k)).toArray())
            .lattice(0, 1, 1, Double.POSITIVE_INFINITY);
    Statistic less = Statistic.of("bj").alternative(Alternative.LESS);
    // As extreme are three points in the tail of 2^-699, or two in that of 2^-1050.
    double expected = -3 * 699 * Math.log(2) + Math.log(1 + 3.0 / 8);
    assertClose(expected, logP(halving, less, 700, 800, 900), 1e-13, "three points");
    assertClose(-1074 * Math.log(2), logP(halving, less, 1075), 1e-13, "the atom itself");
  }

  @Test
  void theContinuousPartOfAMixedNullKeepsItsLogarithms() {
    // Uniform but for one atom, which no bound this far out comes near.
    Distribution mixed =
        Distribution.of(q -> Arrays.stream(q).map(t -> t < 0.5 ? Math.max(0, t) : 1).toArray())
            .atoms(0.5);
    double[] x = {1e-250, 2e-250, 3e-250, 4e-250, 0.2, 0.5};
    for (String name : List.of("mn", "bj")) {
      Statistic statistic = Statistic.of(name).alternative(Alternative.GREATER);
      assertClose(logP(null, statistic, x), logP(mixed, statistic, x), 1e-12, name);
    }
  }

  private static double logP(Distribution dist, Statistic statistic, double... x) {
    return Noncross.gofTest(x, dist, statistic).logPvalue();
  }
}
