package org.noncross;

/** Bounds on the n order statistics, ready for {@link Noncross#ncprob}. */
public record OrderBounds(double[] lower, double[] upper) {}
