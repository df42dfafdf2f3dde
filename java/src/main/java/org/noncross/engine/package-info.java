/**
 * From bounds to a probability. A {@link org.noncross.engine.Problem} holds a {@link
 * org.noncross.engine.Boundary} for each side, and the strip recursion solves it.
 */
package org.noncross.engine;
