package org.noncross.law;

/**
 * What a search for a threshold found.
 *
 * @param value extended
 * @param level its p-value, extended
 * @param low where the p-value passes alpha between two adjacent doubles without a known jump, the
 *     less extreme of them; else NaN
 * @param runs how many times the engine ran
 */
public record Threshold(double value, double level, double low, int runs) {}
