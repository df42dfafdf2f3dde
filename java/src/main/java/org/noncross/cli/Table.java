package org.noncross.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.noncross.runtime.Checks;

/** The rows of data in a file, one at a time. Each has the shape of the header, or is an error. */
final class Table {
  /** Whole numbers above this many rows of fractions are likely to be names. */
  private static final int TELLING_ROWS = 3;

  private static final Pattern FRACTION = Pattern.compile("\\d(?:[.,]|[eE]-)\\d");
  private static final String REMEDY = "; say which it is with --header or --no-header";
  private static final String TOTAL = "total";

  private final Rows rows;
  private final Head head;
  private final Layout layout;
  private final boolean headerGuessed;
  private final Predicate<String> sought;
  private final Consumer<String> warn;
  private boolean warnedOfHash;

  /** The comments that were skipped although they could be rows of data. */
  private int doubtfulComments;

  private int firstDoubtfulComment;

  /** See {@link Layout#of}. */
  Table(InputStream text, Boolean hasHeader, Predicate<String> sought, Consumer<String> warn)
      throws IOException {
    rows = new Rows(text);
    head = Head.of(rows);
    layout = Layout.of(head, hasHeader, sought);
    if (layout == null) {
      // Reading on meets what cut the head short, if anything did.
      while (rows.next()) {
        if (!rows.isNearStart()) {
          throw new BadFile(rows.line(), "no table has begun; remove the comments above it");
        }
      }
      throw noData();
    }
    headerGuessed = hasHeader == null;
    this.sought = sought;
    this.warn = warn;
  }

  Names names() {
    return new Names(layout);
  }

  char separator() {
    return head.separator();
  }

  /** Hands over every row of data. */
  void forEach(Consumer<Rows> action) throws IOException {
    int count = 0;
    int totals = 0;
    int totalLine = 0;
    doubtCommentAboveData();
    while (rows.next()) {
      if (rows.line() < layout.firstLine() || rows.isBlank() || skipsComment()) {
        continue;
      }
      if (!fits()) {
        throw misfit();
      }
      if (++count > Checks.MAX_N) {
        throw new BadFile(rows.line(), "the file is past the limit of " + Checks.MAX_N + " rows");
      }
      totalLine = isTotal() ? rows.line() : 0;
      totals += totalLine > 0 ? 1 : 0;
      action.accept(rows);
    }
    if (doubtfulComments > 0) {
      warn.accept(commentWarning(firstDoubtfulComment, doubtfulComments));
    }
    if (count == 0) {
      throw noData();
    }
    if (totalLine > 0 && totals == 1) {
      throw new BadFile(totalLine, "the last row is called a total, and so is no data; remove it");
    }
  }

  /**
   * Warns if a header of numbers, as years or pandas' 0, may have been taken for data, or the
   * reverse.
   */
  void doubtHeader(int column) {
    String name = layout.names().get(column);
    if (!headerGuessed || sought.test(name)) {
      return;
    }
    List<String> cells =
        head.rows().stream()
            .filter(row -> row.line() >= layout.firstLine() && column < row.cells().size())
            .map(row -> row.cells().get(column))
            .toList();
    if (FRACTION.matcher(name).find()) {
      warn.accept(
          "line "
              + layout.headerLine()
              + ": "
              + BadFile.show(name)
              + " is read as a name"
              + REMEDY);
    } else if (layout.headerLine() == 0
        && cells.size() > TELLING_ROWS
        && Names.isPosition(cells.get(0))
        && cells.stream().skip(1).noneMatch(cell -> cell.matches("-?\\d+"))) {
      warn.accept(
          "line "
              + layout.firstLine()
              + ": the whole number "
              + cells.get(0)
              + " is read as data"
              + REMEDY);
    }
  }

  private BadFile noData() {
    return new BadFile(
        "line " + (rows.line() + 1) + ": the file is cut short; it has no rows of data", true);
  }

  private boolean fits() {
    return rows.count() >= layout.least() && rows.filled() <= layout.names().size();
  }

  private BadFile misfit() {
    boolean tooFew = rows.count() < layout.least();
    int found = tooFew ? rows.count() : rows.filled();
    return new BadFile(
        rows.line(),
        (found == 1 ? "there is 1 cell" : "there are " + found + " cells")
            + (layout.headerLine() == 0 ? " where the first row has " : " where the header has ")
            + layout.least()
            + (!tooFew && separator() == ','
                ? "; a decimal comma, or one in a name, needs quotes around its cell"
                : ""));
  }

  /** Whether the row is a comment. Either answer warns if the row could be read the other way. */
  private boolean skipsComment() {
    if (!rows.startsWith('#')) {
      return false;
    }
    String first = rows.text(0);
    if (Layout.isComment(rows.isRemark(), fits(), first, head.width())) {
      // Quotes do not count in a comment, so a row of data may have split into too many cells.
      if (fits() || rows.count() > layout.least() && separator() != ' ') {
        doubtComment(rows.line());
      }
      return true;
    }
    if (!warnedOfHash && !Head.isSpreadsheetError(first) && !Numbers.isMissing(first)) {
      warnedOfHash = true;
      warn.accept(
          "line " + rows.line() + " starts with # but is read as data; a comment has a space next");
    }
    return false;
  }

  /** Without a header, only its first character tells a comment from the first row of data. */
  private void doubtCommentAboveData() {
    for (Head.Row row : head.rows()) {
      boolean above = layout.headerLine() == 0 && row.line() == layout.firstLine() - 1;
      if (above && row.hash() && row.cells().size() == head.width() && row.isData()) {
        doubtComment(row.line());
      }
    }
  }

  private void doubtComment(int line) {
    firstDoubtfulComment = doubtfulComments++ == 0 ? line : firstDoubtfulComment;
  }

  static String commentWarning(int firstLine, int count) {
    return "line "
        + firstLine
        + " starts with # and is skipped as a comment, but it could be a row of the table"
        + (count > 1 ? " (" + count + " in all)" : "")
        + "; to read it as one, put its first cell in quotes";
  }

  private boolean isTotal() {
    int start = rows.start(0);
    return rows.end(0) - start == TOTAL.length()
        && (rows.bytes()[start] | ' ') == 't'
        && rows.text(0).equalsIgnoreCase(TOTAL);
  }
}
