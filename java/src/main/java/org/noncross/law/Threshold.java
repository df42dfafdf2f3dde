package org.noncross.law;

/**
 * A critical value c: rejecting when the statistic is c or more extreme has size at most alpha.
 *
 * @param value c, extended
 * @param level the size of that test, extended
 * @param lessExtreme where the p-value passes alpha between two adjacent doubles although it has no
 *     jump, the less extreme of them; else NaN
 */
public record Threshold(double value, double level, double lessExtreme) {}
