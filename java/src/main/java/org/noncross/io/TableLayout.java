package org.noncross.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The separator and the header of a table, found from its first rows.
 *
 * @param head those rows
 * @param names one for each cell that a row may fill; empty where there is none
 * @param headerLine the line of the header, or 0
 * @param firstLine no data stand above this line
 * @param least the fewest cells that a row may have
 */
record TableLayout(Head head, List<String> names, int headerLine, int firstLine, int least) {
  /** The separators in order of preference. A single column is read with the first. */
  private static final String SEPARATORS = "\t;,| ";

  private static final int ROWS = 200;
  private static final Pattern VALUE =
      Pattern.compile("(?i)[<>+-]?+(?:[.,]?\\d[\\d.,]*+(?:e[+-]?\\d++)?|inf(?:inity)?)");
  private static final Pattern STARTS_AS_VALUE = Pattern.compile("(?s)[<>~+-]?+ ?[.,]?\\p{Nd}.*+");

  /** As #DIV/0! and #N/A in any language, or the hashes of a cell that was too narrow. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#[\u00a1\u00bf]?[\\p{Lu}/0_]++[!?]|#\\p{Lu}/\\p{Lu}|#N[AV]|#{3,}+");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+(?:[eE][+-]?\\d+)?");

  /**
   * A row that is not blank, and whether it starts with "#", with "# " or "##", or with a quote.
   */
  record Row(int line, List<String> cells, boolean hash, boolean remark, boolean quoted) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether it holds a value, good or bad, and so is neither a title nor a header. */
    boolean isData() {
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      // pandas numbers the columns that have no name, after an empty cell above its index.
      if (cells.size() > 1
          && IntStream.range(0, cells.size())
              .allMatch(i -> cells.get(i).equals(i == 0 ? "" : String.valueOf(i - 1)))) {
        return false;
      }
      return filled.stream().anyMatch(cell -> VALUE.matcher(cell).matches() || isFailedValue(cell))
          || filled.stream().allMatch(STARTS_AS_VALUE.asMatchPredicate());
    }

    /**
     * Whether the first cell shows a wrong separator: it is half a quoted cell, or ends in another.
     */
    private boolean isTorn() {
      String first = cells.get(0);
      return first.startsWith("\"") || first.endsWith(",") || first.endsWith(";");
    }
  }

  /**
   * The first rows, split at one separator.
   *
   * @param width the most frequent number of cells in a row
   * @param fit the share of rows that have that many, or 0 for a single column
   */
  record Head(char separator, List<Row> rows, int width, double fit) {
    /** Pairs of whole numbers are one column if a row has one cell, or a pair is as in 0,05. */
    private boolean isOneColumnWithDecimalCommas() {
      List<String> lines =
          rows.stream().filter(row -> !row.hash).map(row -> String.join(",", row.cells)).toList();
      return separator == ','
          && lines.stream().allMatch(s -> !s.contains(",") || DECIMAL_COMMA.matcher(s).matches())
          && lines.stream().anyMatch(s -> !s.contains(",") || s.matches(".*,0\\d.*"));
    }
  }

  /**
   * Finds the header among titles and comments, and leaves the splitter at the first row with the
   * right separator. Null if there are only comments.
   *
   * @param hasHeader null unless the user has said so
   * @param sought whether a cell names a column that is wanted
   */
  static TableLayout of(CellSplitter splitter, Boolean hasHeader, Predicate<String> sought)
      throws IOException {
    Head head = bestSplit(splitter);
    List<Row> rows = head.rows().stream().filter(row -> !isComment(row, head.width())).toList();
    if (rows.isEmpty()) {
      return null;
    }
    if (Boolean.FALSE.equals(hasHeader)) {
      return withoutHeader(rows, head);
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
        : hasHeader == null
            ? withoutHeader(rows.subList(data, rows.size()), head)
            : under(first, head);
  }

  /** Tries each separator, and keeps the one that gives the most rows an equal width. */
  private static Head bestSplit(CellSplitter rows) throws IOException {
    Head single = split(rows, SEPARATORS.charAt(0));
    Head best = single;
    for (char separator : SEPARATORS.substring(1).toCharArray()) {
      Head head = split(rows, separator);
      best = head.fit > best.fit ? head : best;
    }
    best = best.isOneColumnWithDecimalCommas() ? single : best;
    rows.restart(best.separator);
    return best;
  }

  private static Head split(CellSplitter rows, char separator) throws IOException {
    rows.restart(separator);
    List<Row> found = new ArrayList<>();
    Map<Integer, Integer> widths = new HashMap<>();
    int width = 1;
    int tried = 0;
    try {
      while (tried < ROWS && rows.isNearStart() && rows.next()) {
        List<String> cells = rows.cells();
        if (rows.isBlank() || rows.line() == 1 && cells.get(0).startsWith("sep=")) {
          continue;
        }
        Row row =
            new Row(
                rows.line(), cells, rows.startsWith('#'), rows.isRemark(), rows.startsWith('"'));
        found.add(row);
        tried += row.remark ? 0 : 1;
        if (!row.remark && !row.isTorn()) {
          int times = widths.merge(cells.size(), 1, Integer::sum);
          width = times >= widths.getOrDefault(width, 0) ? cells.size() : width;
        }
      }
    } catch (BadFile e) {
      // It counts against this separator, and is met again if that is the right one.
      tried++;
    }
    return new Head(separator, found, width, width == 1 ? 0 : (double) widths.get(width) / tried);
  }

  /** Whether a cell is a missing value or an error of a spreadsheet. Both may start with #. */
  static boolean isFailedValue(String cell) {
    return Numbers.isMissing(cell) || SPREADSHEET_ERROR.matcher(cell).matches();
  }

  /** A line that starts with # is a comment, unless it looks like any other row of the table. */
  static boolean isComment(boolean remark, boolean fits, String firstCell, int width) {
    return !fits || !isFailedValue(firstCell) && (remark || width == 1);
  }

  /** Above the data, a run of hashes is a rule between comments. */
  private static boolean isComment(Row row, int width) {
    return row.remark()
        || row.hash() && isComment(false, row.cells().size() == width, row.cells().get(0), width);
  }

  /**
   * The first row that names a wanted column, looking no further than the first full row of data.
   */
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

  /**
   * The row with the most filled cells; the first of equals, lest a bad value become the header.
   */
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

  /** The header in a comment just above the data, as NumPy writes it; or null. */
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

  private static TableLayout withoutHeader(List<Row> rows, Head head) {
    int width = rows.get(0).cells().size();
    int used = rows.stream().mapToInt(row -> lastFilled(row.cells())).reduce(1, Math::max);
    return new TableLayout(
        head, Collections.nCopies(width, ""), 0, rows.get(0).line(), Math.min(used, width));
  }

  private static TableLayout under(Row header, Head head) {
    List<String> names = new ArrayList<>(header.cells());
    names.set(0, header.hash() ? names.get(0).replaceFirst("^#+ *", "") : names.get(0));
    if (hasRowNames(header, head)) {
      names.add(0, "");
    }
    return new TableLayout(head, names, header.line(), header.line() + 1, lastFilled(names));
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

  /** The number of cells up to the last that is not empty. */
  static int lastFilled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }
}
