/**
 * The coordinates of Q-Q and P-P plots with their bands: which points to draw, where, and within
 * what limits. Nothing here draws.
 */
package org.noncross.plot;
