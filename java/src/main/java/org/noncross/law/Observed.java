package org.noncross.law;

import org.noncross.statistic.Extreme;

/**
 * The statistic of a sample.
 *
 * @param value extended
 * @param extreme the term behind the value
 * @param member which member of an omnibus has that term; else 0
 */
public record Observed(double value, Extreme extreme, int member) {}
