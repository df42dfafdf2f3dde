package org.noncross.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.noncross.cli.Head.Row;

/**
 * Where the data of a table start, and what a row of them looks like.
 *
 * @param names one for each cell that a row may fill; empty where there is none
 * @param headerLine the line of the header, or 0
 * @param firstLine no data stand above it
 * @param least the fewest cells that a row may have
 */
record Layout(List<String> names, int headerLine, int firstLine, int least) {
  /**
   * Finds the header among titles and comments; null if there is nothing else.
   *
   * @param hasHeader null unless the user has said so
   * @param sought whether a cell names a column that is wanted
   */
  static Layout of(Head head, Boolean hasHeader, Predicate<String> sought) {
    List<Row> rows = head.rows().stream().filter(row -> !isComment(row, head.width())).toList();
    if (rows.isEmpty()) {
      return null;
    }
    if (Boolean.FALSE.equals(hasHeader)) {
      return withoutHeader(rows);
    }
    int data = 0;
    while (data < rows.size() && !rows.get(data).isData()) {
      data++;
    }
    Row header = naming(rows, head.width(), sought);
    header = header != null ? header : fullest(rows.subList(0, data), head.width());
    if (header != null || data == rows.size()) {
      return under(header != null ? header : rows.get(0), head);
    }
    Row first = rows.get(data);
    Row remark = remarkAbove(first, head);
    return remark != null
        ? under(remark, head)
        : hasHeader == null ? withoutHeader(rows.subList(data, rows.size())) : under(first, head);
  }

  /** A line that starts with # is a comment, unless it looks like any other row of the table. */
  static boolean isComment(boolean remark, boolean fits, String firstCell, int width) {
    boolean value = Head.isSpreadsheetError(firstCell) || Numbers.isMissing(firstCell);
    return !fits || !value && (remark || width == 1);
  }

  /** Above the data, a run of hashes is a rule between comments. */
  private static boolean isComment(Row row, int width) {
    return row.remark()
        || row.hash() && isComment(false, row.cells().size() == width, row.cells().get(0), width);
  }

  /** The row that names a wanted column, down to the first that is surely data. */
  private static Row naming(List<Row> rows, int width, Predicate<String> sought) {
    for (Row row : rows) {
      if (mayHead(row, width) && row.cells().stream().anyMatch(sought)) {
        return row;
      }
      if (row.isData() && 2 * row.filled() > width) {
        break;
      }
    }
    return null;
  }

  /** Of equals the first, so that a bad first value is not taken for the header. */
  private static Row fullest(List<Row> rows, int width) {
    Row best = null;
    int previousLine = 0;
    for (Row row : rows) {
      int afterGap = row.line() > previousLine + 1 ? 1 : 0;
      if (mayHead(row, width) && (best == null || row.filled() + afterGap > best.filled())) {
        best = row;
      }
      previousLine = row.line();
    }
    return best;
  }

  private static boolean mayHead(Row row, int width) {
    return row.cells().size() >= width - 1;
  }

  /** A header in a comment, as NumPy writes it. */
  private static Row remarkAbove(Row first, Head head) {
    int index = head.rows().indexOf(first);
    Row above = index == 0 ? null : head.rows().get(index - 1);
    if (above == null || !above.hash()) {
      return null;
    }
    List<String> cells = above.cells();
    cells = cells.get(0).equals("#") ? cells.subList(1, cells.size()) : cells;
    Row header = new Row(above.line(), cells, true, true, false);
    return cells.size() == head.width() && !header.isData() ? header : null;
  }

  private static Layout withoutHeader(List<Row> rows) {
    int width = rows.get(0).cells().size();
    int used = rows.stream().mapToInt(row -> lastFilled(row.cells())).reduce(1, Math::max);
    return new Layout(Collections.nCopies(width, ""), 0, rows.get(0).line(), Math.min(used, width));
  }

  private static Layout under(Row header, Head head) {
    List<String> names = new ArrayList<>(header.cells());
    names.set(0, header.hash() ? names.get(0).replaceFirst("^#+ *", "") : names.get(0));
    if (hasRowNames(header, head)) {
      names.add(0, "");
    }
    return new Layout(names, header.line(), header.line() + 1, lastFilled(names));
  }

  /**
   * R's write.table gives row names no header. They differ from row to row, and among commas they
   * must be quoted, since the cell too many might come from a decimal comma.
   */
  private static boolean hasRowNames(Row header, Head head) {
    int width = header.cells().size() + 1;
    List<Row> data =
        head.rows().stream().filter(row -> row.line() > header.line() && !row.hash()).toList();
    return head.width() == width
        && data.stream().anyMatch(row -> lastFilled(row.cells()) == width)
        && data.stream().map(row -> row.cells().get(0)).distinct().count() == data.size()
        && (head.separator() != ',' || data.stream().allMatch(Row::quoted));
  }

  private static int lastFilled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }
}
