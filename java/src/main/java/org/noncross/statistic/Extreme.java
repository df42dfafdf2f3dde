package org.noncross.statistic;

/** The value of a statistic and the term that attains it; the index is 0 if there is no term. */
public record Extreme(double value, int index, Side side) {}
