package org.noncross.statistic;

import java.util.List;

/** The two ways in which a sample can leave its null. */
public enum Side {
  /** The eCDF is above the null: p is small, and the order statistics get lower bounds. */
  GREATER,
  /** The eCDF is below the null: p is large, and the order statistics get upper bounds. */
  LESS;

  /** The name of the alternative that tests these sides. */
  public static String alternative(List<Side> sides) {
    return sides.size() == 2 ? "two-sided" : sides.get(0) == GREATER ? "greater" : "less";
  }
}
