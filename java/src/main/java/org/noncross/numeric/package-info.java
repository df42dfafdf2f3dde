/**
 * Arithmetic with relative accuracy: convolution, Poisson and binomial terms, root finding. It
 * knows nothing of boundaries or statistics.
 */
package org.noncross.numeric;
