package org.noncross.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.noncross.io.Column.Kind;
import org.noncross.runtime.Checks;

/**
 * Streams a table of data, and keeps the columns in use. Each row has the shape of the header, or
 * is an error.
 */
public final class Table {
  /** A whole number above this many rows of fractions is likely to be the name of its column. */
  private static final int TELLING_ROWS = 3;

  private static final Pattern FRACTION = Pattern.compile("\\d(?:[.,]|[eE]-)\\d");
  private static final String REMEDY = "; say which it is with --header or --no-header";
  private static final String TOTAL = "total";

  /**
   * What to read.
   *
   * @param columns names or positions; none to take what the file has
   * @param pair whether the file holds two samples, in two columns or in two groups
   * @param by the column that names the groups, or null
   * @param counts the column that says how often each row occurs, or null
   * @param hasHeader null unless the user has said so
   */
  public record Request(
      List<String> columns,
      Kind kind,
      boolean pair,
      String by,
      String counts,
      boolean omitMissing,
      Boolean hasHeader) {}

  /**
   * What was read.
   *
   * @param group the number of each row's group; null if the request has no groups
   * @param counts how often each row occurs; null if the request has no counts
   */
  public record Data(List<Column> columns, int[] group, double[] counts) {}

  private final CellSplitter rows;
  private final Request request;
  private final TableLayout layout;
  private final Consumer<String> warn;
  private boolean warnedOfHash;

  /** The comments that were skipped although they could be rows of data. */
  private int doubtfulComments;

  private int firstDoubtfulComment;

  /** Reads a file, or the standard input for "-". The groups gain the names that are new. */
  public static Data read(
      String file,
      InputStream standardInput,
      Request request,
      Groups groups,
      Consumer<String> warn) {
    Consumer<String> warnOfFile = text -> warn.accept(TextFile.shown(file) + ", " + text);
    return TextFile.read(
        file, standardInput, text -> new Table(text, request, warnOfFile).read(groups));
  }

  private Table(InputStream text, Request request, Consumer<String> warn) throws IOException {
    this.request = request;
    this.warn = warn;
    rows = new CellSplitter(text);
    layout = TableLayout.of(rows, request.hasHeader, name -> ColumnNames.isSought(name, request));
    if (layout == null) {
      // Reading on meets what cut the head short, if anything did.
      while (rows.next()) {
        if (!rows.isNearStart()) {
          throw new BadFile(rows.line(), "no table has begun; remove the comments above it");
        }
      }
      throw noData();
    }
  }

  private Data read(Groups groups) throws IOException {
    ColumnNames names = new ColumnNames(layout);
    int byIndex = request.by == null ? -1 : names.find("--by", request.by);
    int countIndex = request.counts == null ? -1 : names.find("--counts", request.counts);
    List<Integer> indices = names.choose(request, byIndex, countIndex);
    indices.forEach(this::doubtHeader);
    Numbers numbers = new Numbers(layout.head().separator());
    Column[] columns =
        indices.stream()
            .map(i -> new Column(i, names.label(i), request.kind, numbers))
            .toArray(Column[]::new);
    Column counts =
        countIndex < 0
            ? null
            : new Column(countIndex, names.label(countIndex), Kind.COUNTS, numbers);
    IntStream.Builder group = IntStream.builder();
    forEachRow(
        row -> {
          if (byIndex >= 0) {
            int number = groups.of(row, byIndex);
            if (number == Groups.MISSING) {
              if (request.omitMissing) {
                return;
              }
              String cause = " names no group; leave such rows out with --omit-missing";
              throw new BadFile(row.line(), names.label(byIndex) + cause);
            }
            group.add(number);
          }
          for (Column column : columns) {
            column.add(row);
          }
          if (counts != null) {
            counts.add(row);
          }
        });
    numbers.refuseThousands();
    for (Column column : columns) {
      if (columns.length == 2 && byIndex < 0 && counts == null) {
        column.dropEmptyEnd();
      }
      column.check(request.omitMissing);
    }
    int first = indices.get(0);
    if (request.kind == Kind.PVALUES && ColumnNames.isUsual(names.name(first), Kind.NEGLOG10)) {
      String doubt = " is read as p-values; if it holds their -log10, add --neglog10";
      warn.accept(names.label(first) + doubt);
    }
    return new Data(
        List.of(columns),
        byIndex < 0 ? null : group.build().toArray(),
        counts == null ? null : counts.values());
  }

  private void forEachRow(Consumer<CellSplitter> action) throws IOException {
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
  private void doubtHeader(int column) {
    String name = layout.names().get(column);
    if (request.hasHeader != null || ColumnNames.isSought(name, request)) {
      return;
    }
    List<String> cells =
        layout.head().rows().stream()
            .filter(row -> row.line() >= layout.firstLine() && column < row.cells().size())
            .map(row -> row.cells().get(column))
            .toList();
    if (FRACTION.matcher(name).find()) {
      String doubt = BadFile.show(name) + " is read as a name";
      warn.accept("line " + layout.headerLine() + ": " + doubt + REMEDY);
    } else if (layout.headerLine() == 0
        && cells.size() > TELLING_ROWS
        && ColumnNames.isPosition(cells.get(0))
        && cells.stream().skip(1).noneMatch(cell -> cell.matches("-?\\d+"))) {
      String doubt = "the whole number " + cells.get(0) + " is read as data";
      warn.accept("line " + layout.firstLine() + ": " + doubt + REMEDY);
    }
  }

  private BadFile noData() {
    return BadFile.cutShort(rows.line() + 1, "; it has no rows of data");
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
            + (!tooFew && layout.head().separator() == ','
                ? "; a decimal comma, or one in a name, needs quotes around its cell"
                : ""));
  }

  /** Whether the row is a comment. Either answer warns if the row could be read the other way. */
  private boolean skipsComment() {
    if (!rows.startsWith('#')) {
      return false;
    }
    String first = rows.text(0);
    if (TableLayout.isComment(rows.isRemark(), fits(), first, layout.head().width())) {
      // Quotes do not count in a comment, so a row of data may have split into too many cells.
      if (fits() || rows.count() > layout.least() && layout.head().separator() != ' ') {
        doubtComment(rows.line());
      }
      return true;
    }
    if (!warnedOfHash && !TableLayout.isFailedValue(first)) {
      warnedOfHash = true;
      warn.accept(
          "line " + rows.line() + " starts with # but is read as data; a comment has a space next");
    }
    return false;
  }

  /** Without a header, only its first character tells a comment from the first row of data. */
  private void doubtCommentAboveData() {
    for (TableLayout.Row row : layout.head().rows()) {
      boolean above = layout.headerLine() == 0 && row.line() == layout.firstLine() - 1;
      if (above && row.hash() && row.cells().size() == layout.head().width() && row.isData()) {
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
