/**
 * From data and options to tests, bands and power. A {@link org.noncross.inference.TestSpec} and a
 * {@link org.noncross.inference.NullModel} give a law. Data become a {@link
 * org.noncross.inference.PlacedSample} in one way, whether for one test, many tests or a plot.
 */
package org.noncross.inference;
