/**
 * The null laws of the Kolmogorov-Smirnov and Kuiper distances over all indices. Their boundaries
 * are straight lines, so they have exact formulas that cost far less than a sweep.
 */
package org.noncross.distance;
