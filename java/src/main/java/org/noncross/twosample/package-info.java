/**
 * Two samples: the pooled order, the terms of its statistics, and the bounds on ranks that a value
 * of a statistic sets. The engine turns those bounds into the exact permutation law.
 *
 * <p>A <i>place</i> s is a position in the pooled order, and a <i>checkpoint</i> is a place at
 * which a run of equal values ends. The <i>count</i> c at a place is how many of the s smallest
 * values belong to the smaller sample. A <i>score</i> is a term of a statistic on a scale on which
 * larger is more extreme, and a test rejects the scores from some <i>cutoff</i> on.
 */
package org.noncross.twosample;
