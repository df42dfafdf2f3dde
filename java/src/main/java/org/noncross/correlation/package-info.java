/**
 * P-values of normal scores with a common correlation. Given their common factor they are
 * independent, so a crossing probability is an integral of the engine's over that factor.
 */
package org.noncross.correlation;
