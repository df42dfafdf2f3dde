package org.noncross.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.noncross.cli.BoundsFile.Line;

/** Bounds in columns under a header, as R, pandas and the band command write them. */
final class BoundsTable {
  /** A title or two may stand above the header. */
  private static final int MAX_TITLE_LINES = 5;

  private static final Pattern STARTS_WITH_NUMBER =
      Pattern.compile("(?i)[\\s\"']*+[+-]?(?:[.,]?\\d|inf\\b|nan?\\b).*+");
  private static final Pattern LOWER =
      Pattern.compile("b|[VX]1|(?i:lower(?:[ ._-]?(?:bound|limit)s?)?|low?|lwr|lb|l)");
  private static final Pattern UPPER =
      Pattern.compile("B|[VX]2|(?i:upper(?:[ ._-]?(?:bound|limit)s?)?|hi(?:gh)?|upr?|ub|u)");

  private BoundsTable() {}

  /** Null if the lines, none of which is blank, do not start with a header. */
  static BoundsFile parse(List<Line> lines, Consumer<String> warn) {
    for (int at = 0; at < Math.min(lines.size(), MAX_TITLE_LINES + 1); at++) {
      Line header = lines.get(at);
      if (STARTS_WITH_NUMBER.matcher(header.text()).matches()) {
        if (at > 0 && lines.size() > 2) {
          throw new BadFile(
              lines.get(at - 1).number(),
              "expected numbers, or a header that names lower or upper");
        }
        return null;
      }
      Dialect dialect = Dialect.of(List.of(header.text()), warn);
      List<String> names = dialect.cells(header.text(), header.number());
      int lower = column(names, LOWER, header);
      int upper = column(names, UPPER, header);
      boolean title = lower < 0 && upper < 0 || isFollowedByHeader(lines, at);
      if (!title) {
        return rows(
            lines.subList(at + 1, lines.size()), header, dialect, names.size(), lower, upper);
      }
    }
    return null;
  }

  private static boolean isFollowedByHeader(List<Line> lines, int at) {
    return at + 1 < lines.size()
        && lines.get(at + 1).text().matches("(?i)[^\\d]*(?:lower|upper)[^\\d]*");
  }

  private static int column(List<String> names, Pattern pattern, Line header) {
    int found = -1;
    for (int i = 0; i < names.size(); i++) {
      if (pattern.matcher(names.get(i)).matches()) {
        if (found >= 0) {
          throw new BadFile(
              header.number(),
              "columns " + (found + 1) + " and " + (i + 1) + " name the same side");
        }
        found = i;
      }
    }
    return found;
  }

  private static BoundsFile rows(
      List<Line> rows, Line header, Dialect dialect, int width, int lower, int upper) {
    if (rows.isEmpty()) {
      throw new BadFile(
          "line " + (header.number() + 1) + ": the file is cut short after its header", true);
    }
    // R's write.table gives its quoted row names no header.
    Line first = rows.get(0);
    boolean rowNames =
        dialect.cells(first.text(), first.number()).size() == width + 1
            && (first.text().startsWith("\"") || !dialect.separatesByComma());
    int skip = rowNames ? 1 : 0;
    Column lowers = new Column(lower < 0 ? -1 : lower + skip, rows.size());
    Column uppers = new Column(upper < 0 ? -1 : upper + skip, rows.size());
    for (Line row : rows) {
      List<String> cells = dialect.cells(row.text(), row.number());
      if (cells.size() > width + skip) {
        throw new BadFile(
            row.number(), "there are " + cells.size() + " values under " + width + " names");
      }
      lowers.add(cells, row, dialect);
      uppers.add(cells, row, dialect);
    }
    if (lowers.values() == null && uppers.values() == null) {
      throw new BadFile(first.number(), "the bounds are missing");
    }
    return new BoundsFile(lowers.values(), uppers.values(), first.number(), first.number());
  }

  /** One side. A column that is absent, or empty throughout, leaves the side free. */
  private static final class Column {
    private final int index;
    private final double[] values;
    private int count;
    private Line firstGap;

    Column(int index, int rows) {
      this.index = index;
      values = new double[rows];
    }

    void add(List<String> cells, Line row, Dialect dialect) {
      if (index >= 0 && index < cells.size() && !cells.get(index).isEmpty()) {
        values[count++] = dialect.number(cells.get(index), row.number(), index + 1);
      } else if (firstGap == null) {
        firstGap = row;
      }
      if (count > 0 && firstGap != null) {
        throw new BadFile(firstGap.number(), "value " + (index + 1) + " is missing");
      }
    }

    double[] values() {
      return count == 0 ? null : values;
    }
  }
}
