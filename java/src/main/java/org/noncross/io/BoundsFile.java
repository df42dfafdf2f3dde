package org.noncross.io;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The bounds in a file: crossprob's two lines, or columns under a header, as R, pandas and the band
 * command write them. A free side is null.
 *
 * @param lowerLine the line on which the lower bounds start, counted from 1
 * @param upperLine the same for the upper bounds
 */
public record BoundsFile(double[] lower, double[] upper, int lowerLine, int upperLine) {
  /** A comment, but not a spreadsheet's error such as #DIV/0!; or Excel's note of the separator. */
  private static final Pattern REMARK =
      Pattern.compile("\\s*+(?:#++(?:\\s|$|[A-Z]?[a-z])|\"?sep=).*+");

  private static final Pattern BLANK = Pattern.compile("[\\s,;\"]*+");
  private static final Pattern LONE_DECIMAL_COMMA =
      Pattern.compile("\\s*+0,(?:\\d\\d++|[2-9])\\s*+");

  /** A title or two may stand above the header. */
  private static final int MAX_TITLE_LINES = 5;

  private static final Pattern STARTS_WITH_NUMBER =
      Pattern.compile("(?i)[\\s\"']*+[+-]?(?:[.,]?\\d|inf\\b|nan?\\b).*+");
  private static final Pattern LOWER =
      Pattern.compile("b|[VX]1|(?i:lower(?:[ ._-]?(?:bound|limit)s?)?|low?|lwr|lb|l)");
  private static final Pattern UPPER =
      Pattern.compile("B|[VX]2|(?i:upper(?:[ ._-]?(?:bound|limit)s?)?|hi(?:gh)?|upr?|ub|u)");

  private record Line(int number, String text) {
    boolean isBlank() {
      return BLANK.matcher(text).matches();
    }
  }

  /** Reads a file, or the standard input for "-". */
  public static BoundsFile read(String name, InputStream standardInput, Consumer<String> warn) {
    return TextFile.read(
        name,
        standardInput,
        text -> parse(new String(text.readAllBytes(), StandardCharsets.UTF_8), warn));
  }

  private static BoundsFile parse(String content, Consumer<String> warn) {
    List<Line> lines = new ArrayList<>();
    List<Line> comments = new ArrayList<>();
    int number = 0;
    for (String text : TextFile.plain(content).lines().toList()) {
      number++;
      (REMARK.matcher(text).matches() ? comments : lines).add(new Line(number, text));
    }
    List<Line> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    BoundsFile table = underHeader(filled, comments, warn);
    return table != null ? table : twoLines(lines, filled, number, warn);
  }

  private static BoundsFile twoLines(
      List<Line> lines, List<Line> filled, int lastLine, Consumer<String> warn) {
    Dialect dialect = new Dialect(filled.stream().limit(2).map(Line::text).toList(), warn);
    List<double[]> values = filled.stream().limit(2).map(line -> values(line, dialect)).toList();
    if (filled.size() > 2) {
      throw new BadFile(
          filled.get(2).number(),
          "expected only two lines of bounds; columns need a header such as lower,upper");
    }
    if (lines.size() < 2) {
      String needs = "a line of lower bounds and a line of upper bounds, empty for a free side";
      throw BadFile.cutShort(lastLine + 1, "; it needs " + needs);
    }
    if (filled.size() == 2) {
      return new BoundsFile(
          values.get(0), values.get(1), filled.get(0).number(), filled.get(1).number());
    }
    if (filled.isEmpty()) {
      return new BoundsFile(null, null, 1, 2);
    }
    int line = filled.get(0).number();
    return switch (lines.indexOf(filled.get(0))) {
      case 0 -> new BoundsFile(values.get(0), null, line, line + 1);
      case 1 -> new BoundsFile(null, values.get(0), line - 1, line);
      default ->
          throw new BadFile(
              line, "ambiguous: lower bounds belong on the first line and upper on the second");
    };
  }

  private static double[] values(Line line, Dialect dialect) {
    if (dialect.separator == ',' && LONE_DECIMAL_COMMA.matcher(line.text()).matches()) {
      String remedy = "write one number with a decimal point, or two with a space after the comma";
      throw new BadFile(line.number(), '"' + line.text().strip() + "\" is ambiguous: " + remedy);
    }
    List<String> cells = dialect.cells(line);
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = dialect.number(cells.get(i), line.number(), i + 1);
    }
    return values;
  }

  /** Throws unless the two sides have one bound each for every order statistic. */
  public BoundsFile withEqualLengths() {
    if (lower != null && upper != null && lower.length != upper.length) {
      throw new BadFile(
          upperLine,
          "there are " + upper.length + " upper bounds for " + lower.length + " lower bounds");
    }
    return this;
  }

  /** Null if the lines, none of which is blank, do not start with a header. */
  private static BoundsFile underHeader(
      List<Line> lines, List<Line> comments, Consumer<String> warn) {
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
      Dialect dialect = new Dialect(List.of(header.text()), warn);
      List<String> names = dialect.cells(header);
      int lower = column(names, LOWER, header);
      int upper = column(names, UPPER, header);
      boolean title = lower < 0 && upper < 0 || isFollowedByHeader(lines, at);
      if (title) {
        continue;
      }
      List<Line> rows = lines.subList(at + 1, lines.size());
      if (rows.isEmpty()) {
        throw BadFile.cutShort(header.number() + 1, " after its header");
      }
      checkComments(comments, header, dialect, names.size());
      for (String name : names) {
        // A slip of the keys, such as "uper", would free a side in silence.
        if (name.matches(lower < 0 ? "(?i)l[lower]{2,5}" : "(?i)u[uper]{2,5}")
            && (lower < 0 || upper < 0)) {
          warn.accept(
              "line %d: the column %s is ignored, which leaves the %s side free; if it holds those bounds, correct its name"
                  .formatted(header.number(), BadFile.show(name), lower < 0 ? "lower" : "upper"));
        }
      }
      return columns(rows, dialect, names.size(), lower, upper);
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

  /** A comment as wide as the table may be a row, or start with a spreadsheet's ########. */
  private static void checkComments(List<Line> comments, Line header, Dialect dialect, int width) {
    List<Integer> doubtful = new ArrayList<>();
    for (Line line : comments) {
      List<String> cells = dialect.splitter.split(line.text().replace('"', '\''), line.number());
      if (line.number() > header.number() && cells.size() == width) {
        if (TableLayout.isFailedValue(cells.get(0))) {
          throw new BadFile(line.number(), "value 1 " + dialect.numbers.complaint(cells.get(0)));
        }
        doubtful.add(line.number());
      }
    }
    if (!doubtful.isEmpty()) {
      dialect.warn.accept(Table.commentWarning(doubtful.get(0), doubtful.size()));
    }
  }

  private static BoundsFile columns(
      List<Line> rows, Dialect dialect, int width, int lower, int upper) {
    // R's write.table gives its quoted row names no header.
    Line first = rows.get(0);
    boolean rowNames =
        dialect.cells(first).size() == width + 1
            && (first.text().startsWith("\"") || dialect.separator != ',');
    int skip = rowNames ? 1 : 0;
    Side lowers = new Side(lower < 0 ? -1 : lower + skip, rows.size());
    Side uppers = new Side(upper < 0 ? -1 : upper + skip, rows.size());
    for (Line row : rows) {
      List<String> cells = dialect.cells(row);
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

  /** The column of one side. If it is absent, or empty throughout, the side is free. */
  private static final class Side {
    private final int index;
    private final double[] values;
    private int count;
    private Line firstGap;

    Side(int index, int rows) {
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

  /** How one bounds file separates its cells and writes its numbers. */
  private static final class Dialect {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern TAB_BETWEEN_CELLS = Pattern.compile("[^,\\s] *+\t[\t ]*+[^,\\s]");
    private static final Pattern OTHER_SPACE = Pattern.compile("[\\p{javaWhitespace}&&[^ \t]]");

    private final char separator;
    private final CellSplitter splitter;
    private final Numbers numbers;
    private final Consumer<String> warn;
    private boolean warned;

    /** From the lines that hold the header or the first values. */
    Dialect(List<String> lines, Consumer<String> warn) {
      separator = separatorOf(QUOTED.matcher(String.join("\n", lines)).replaceAll("q"));
      splitter = new CellSplitter(separator);
      numbers = new Numbers(separator);
      this.warn = warn;
    }

    private static char separatorOf(String text) {
      if (text.contains(";")) {
        return ';';
      }
      if (TAB_BETWEEN_CELLS.matcher(text).find()) {
        return '\t';
      }
      return text.contains(",") ? ',' : text.contains("|") ? '|' : ' ';
    }

    /** The cells of a line, without any quotes, and without empty cells at the end. */
    List<String> cells(Line line) {
      // A stray quote in a name would hide that side's column.
      if (line.text().chars().filter(c -> c == '"').count() % 2 == 1) {
        throw new BadFile(line.number(), "a quote is not closed");
      }
      String text = OTHER_SPACE.matcher(line.text()).replaceAll(" ");
      List<String> cells =
          splitter.split(text, line.number()).stream().map(Dialect::unquoted).toList();
      return cells.subList(0, TableLayout.lastFilled(cells));
    }

    private static String unquoted(String text) {
      String cell = text.replace("\"", "").strip();
      boolean wrapped = cell.length() >= 2 && cell.startsWith("'") && cell.endsWith("'");
      return wrapped ? cell.substring(1, cell.length() - 1) : cell;
    }

    /** A cell as a number. A comma that survived the splitting is a decimal comma. */
    double number(String cell, int line, int column) {
      double value = numbers.parse(cell, line);
      if (Double.isNaN(value)) {
        throw new BadFile(line, "value " + column + " " + numbers.complaint(cell));
      }
      if (value == 0 && !warned && !Numbers.isZero(cell)) {
        warned = true;
        String cause = BadFile.show(cell) + " is too small for a double, and is read as 0";
        warn.accept("line " + line + ": " + cause);
      }
      return value;
    }
  }
}
