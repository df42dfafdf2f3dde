package org.noncross.statistic;

/** The two ways in which a sample can leave its null. */
public enum Side {
  /** The eCDF is above the null: p is small, and the order statistics get lower bounds. */
  GREATER,
  /** The eCDF is below the null: p is large, and the order statistics get upper bounds. */
  LESS
}
