package org.noncross.io;

/** A file that cannot be read, or not without guessing. */
public final class BadFile extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_CHARACTERS = 40;

  private final boolean cutShort;

  BadFile(String message, boolean cutShort) {
    super(message);
    this.cutShort = cutShort;
  }

  /** A fault on a line, which is counted from 1. */
  public BadFile(int line, String cause) {
    this("line " + line + ": " + cause, false);
  }

  static BadFile cutShort(int line, String detail) {
    return new BadFile("line " + line + ": the file is cut short" + detail, true);
  }

  /** A cell as messages show it: short, and with nothing that a terminal would act on. */
  public static String show(String cell) {
    String shown =
        cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }

  /** Whether the file ends too early, which has an exit status of its own. */
  public boolean isCutShort() {
    return cutShort;
  }

  BadFile in(String file) {
    return new BadFile(file + ", " + getMessage(), cutShort);
  }
}
