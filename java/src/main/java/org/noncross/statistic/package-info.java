/**
 * One class for each statistic, in both directions: from points of [0, 1] to its value, and from a
 * value to bounds.
 */
package org.noncross.statistic;
