package org.noncross;

import java.util.List;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;

/** Which departures from the null count, in the convention of R's ks.test and SciPy. */
public enum Alternative {
  /** The more extreme of the other two. */
  TWO_SIDED,
  /** The eCDF is above the null: the data are too small. */
  GREATER,
  /** The eCDF is below the null: the data are too large. */
  LESS;

  private static final List<String> NAMES = List.of("two-sided", "greater", "less");

  /** "two-sided" (or "two.sided"), "greater" or "less", in any case. */
  public static Alternative of(String name) {
    return "two.sided".equalsIgnoreCase(name)
        ? TWO_SIDED
        : values()[Checks.choice("alternative", name, NAMES)];
  }

  static Alternative of(List<Side> sides) {
    return values()[NAMES.indexOf(Side.alternative(sides))];
  }

  List<Side> sides() {
    return this == TWO_SIDED ? Scope.BOTH : List.of(this == GREATER ? Side.GREATER : Side.LESS);
  }

  @Override
  public String toString() {
    return NAMES.get(ordinal());
  }
}
