/**
 * The law of a statistic under each kind of null, and the search for its thresholds. It joins a
 * statistic, a distribution and the engine.
 */
package org.noncross.law;
