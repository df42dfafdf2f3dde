/**
 * The law of a statistic when the null's parameters are estimated from the data.
 *
 * <p>{@link org.noncross.fit.Runs} are samples that are drawn from the fitted null and fitted
 * again. A {@link org.noncross.fit.Simulation} holds their statistics, and a {@link
 * org.noncross.fit.SimulatedLaw} ranks the data among them.
 */
package org.noncross.fit;
