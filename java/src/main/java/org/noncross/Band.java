package org.noncross;

/**
 * A simultaneous band for the n order statistics.
 *
 * @param lower the lower bounds: 0, or the start of the distribution's support, where free
 * @param upper the upper bounds: 1, or the end of the distribution's support, where free
 * @param threshold the value of the statistic that the band stands for
 * @param alternative the alternative in force, with defaults resolved
 */
public record Band(double[] lower, double[] upper, double threshold, Alternative alternative) {}
