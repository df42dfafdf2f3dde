package org.noncross.cli;

/** A file that cannot be read, or not without guessing. */
final class BadFile extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_CHARACTERS = 40;

  private final boolean cutShort;

  BadFile(String message, boolean cutShort) {
    super(message);
    this.cutShort = cutShort;
  }

  /** The line is counted from 1. */
  BadFile(int line, String cause) {
    this("line " + line + ": " + cause, false);
  }

  /** A cell as messages show it: short, and with nothing that a terminal would act on. */
  static String show(String cell) {
    String shown =
        cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }

  boolean isCutShort() {
    return cutShort;
  }

  BadFile in(String file) {
    return new BadFile(file + ", " + getMessage(), cutShort);
  }
}
