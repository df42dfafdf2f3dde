package org.noncross.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The first rows of a table, split at the separator that makes them most alike.
 *
 * @param width the usual number of cells in a row
 * @param fit the share of rows that have that many, or 0 for a single column
 */
record Head(char separator, List<Row> rows, int width, double fit) {
  /** In order of preference. A single column is read with the first. */
  private static final String SEPARATORS = "\t;,| ";

  private static final int ROWS = 200;
  private static final Pattern VALUE =
      Pattern.compile("(?i)[<>+-]?+(?:[.,]?\\d[\\d.,]*+(?:e[+-]?\\d++)?|inf(?:inity)?)");
  private static final Pattern STARTS_AS_VALUE = Pattern.compile("(?s)[<>~+-]?+ ?[.,]?\\p{Nd}.*+");

  /** As #DIV/0! and #N/A in any language, or the hashes of a cell that was too narrow. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#[\u00a1\u00bf]?[\\p{Lu}/0_]++[!?]|#\\p{Lu}/\\p{Lu}|#N[AV]|#{3,}+");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+(?:[eE][+-]?\\d+)?");

  /** A row that is not blank, and whether it starts with #, as a comment, or with a quote. */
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
      return filled.stream().anyMatch(Head::isValue)
          || filled.stream().allMatch(STARTS_AS_VALUE.asMatchPredicate());
    }

    /** What a wrong separator leaves: half of a quoted cell, or the right one at a cell's end. */
    private boolean isTorn() {
      String first = cells.get(0);
      return first.startsWith("\"") || first.endsWith(",") || first.endsWith(";");
    }
  }

  /** Looks at the start of the rows, and leaves them there with the right separator. */
  static Head of(Rows rows) throws IOException {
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

  static boolean isSpreadsheetError(String cell) {
    return SPREADSHEET_ERROR.matcher(cell).matches();
  }

  private static boolean isValue(String cell) {
    return VALUE.matcher(cell).matches() || Numbers.isMissing(cell) || isSpreadsheetError(cell);
  }

  private static Head split(Rows rows, char separator) throws IOException {
    rows.restart(separator);
    List<Row> found = new ArrayList<>();
    Map<Integer, Integer> widths = new HashMap<>();
    int width = 1;
    int tried = 0;
    try {
      while (tried < ROWS && rows.isNearStart() && rows.next()) {
        List<String> cells = IntStream.range(0, rows.count()).mapToObj(rows::text).toList();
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

  /** Pairs of whole numbers are one column if a row has one cell, or a pair is as in 0,05. */
  private boolean isOneColumnWithDecimalCommas() {
    List<String> lines =
        rows.stream().filter(row -> !row.hash).map(row -> String.join(",", row.cells)).toList();
    return separator == ','
        && lines.stream().allMatch(s -> !s.contains(",") || DECIMAL_COMMA.matcher(s).matches())
        && lines.stream().anyMatch(s -> !s.contains(",") || s.matches(".*,0\\d.*"));
  }
}
