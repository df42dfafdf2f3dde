/**
 * Nulls whose parameters are estimated from the data: the families, their fits, and the simulated
 * law of a statistic under them.
 */
package org.noncross.fit;
