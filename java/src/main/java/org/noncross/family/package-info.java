/**
 * The named distributions and their estimators.
 *
 * <p>{@link org.noncross.family.Spelling} builds a {@link org.noncross.family.Parametric}, one
 * member of a {@link org.noncross.family.Family}, from R's or SciPy's names. An {@link
 * org.noncross.family.Estimator} fits one to data, and draws the runs of a simulation. Everything
 * here is immutable, and every probability is a folded point ({@link org.noncross.numeric.Unit}).
 */
package org.noncross.family;
