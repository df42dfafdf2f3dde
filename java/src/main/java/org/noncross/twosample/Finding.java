package org.noncross.twosample;

import org.noncross.engine.Chance;

/** The statistic of two samples, the smallest value at which it is reached, and its p-value. */
public record Finding(double statistic, double location, Chance pvalue) {}
