/**
 * Two samples: the pooled order, the terms of its statistics, and the bounds on ranks that a value
 * of a statistic sets. The engine turns those bounds into the exact permutation law.
 */
package org.noncross.twosample;
