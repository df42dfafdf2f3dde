/** The commands of the command line. {@code org.noncross.io} reads their files. */
package org.noncross.cli;
