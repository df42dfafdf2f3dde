package org.noncross.cli;

/** A bounds file that cannot be read, or not without guessing. */
final class BadFile extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean cutShort;

  BadFile(String message, boolean cutShort) {
    super(message);
    this.cutShort = cutShort;
  }

  /** The line is counted from 1. */
  BadFile(int line, String cause) {
    this("line " + line + ": " + cause, false);
  }

  boolean isCutShort() {
    return cutShort;
  }

  BadFile in(String file) {
    return new BadFile(file + ", " + getMessage(), cutShort);
  }
}
