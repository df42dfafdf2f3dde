/**
 * Reads the command line's files: a {@code Table} of data as a stream, and a {@code BoundsFile}
 * whole. {@code TextFile} unpacks and decodes both, {@code CellSplitter} divides their lines, and
 * {@code Numbers} parses their cells. What cannot be read without a guess is a {@code BadFile} that
 * names the line. This package is not part of the public API.
 */
package org.noncross.io;
