package org.noncross;

import org.noncross.fit.Family;

/** A family to fit, and how to simulate the law of a statistic under the fit. */
record Fitting(Family family, int runs, long seed) {}
