package org.noncross.engine;

/**
 * A probability and its logarithm.
 *
 * @param p 0 where the probability is too small for a double to hold its digits
 * @param logP NaN where a problem has no logarithm that far down
 */
public record Chance(double p, double logP) {}
