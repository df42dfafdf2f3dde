/**
 * The command line, and the files that it reads: bounds whole, and tables of data as a stream. What
 * cannot be read without a guess is a {@code BadFile} that names the line.
 */
package org.noncross.cli;
