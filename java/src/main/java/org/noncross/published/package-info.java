/**
 * The published methods that the engine is compared with, and Monte Carlo. They are cross-checks,
 * never a default.
 */
package org.noncross.published;
