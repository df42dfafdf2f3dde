package org.noncross.cli;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The bounds in a file: crossprob's two lines, or a {@link BoundsTable}. A free side is null.
 *
 * @param lowerLine the line on which the lower bounds start, counted from 1
 * @param upperLine the same for the upper bounds
 */
record BoundsFile(double[] lower, double[] upper, int lowerLine, int upperLine) {
  /** A comment, but not a spreadsheet's error such as #DIV/0!; or Excel's note of the separator. */
  private static final Pattern REMARK =
      Pattern.compile("\\s*+(?:#++(?:\\s|$|[A-Z]?[a-z])|\"?sep=).*+");

  private static final Pattern BLANK = Pattern.compile("[\\s,;\"]*+");
  private static final Pattern LONE_DECIMAL_COMMA =
      Pattern.compile("\\s*+0,(?:\\d\\d++|[2-9])\\s*+");

  /** A line with its number. */
  record Line(int number, String text) {
    boolean isBlank() {
      return BLANK.matcher(text).matches();
    }
  }

  /** Reads a file, or the standard input for "-". */
  static BoundsFile read(String name, InputStream standardInput, Consumer<String> warn) {
    return TextFile.read(
        name,
        standardInput,
        text -> parse(new String(text.readAllBytes(), StandardCharsets.UTF_8), warn));
  }

  private static BoundsFile parse(String content, Consumer<String> warn) {
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (String text : TextFile.plain(content).lines().toList()) {
      number++;
      if (!REMARK.matcher(text).matches()) {
        lines.add(new Line(number, text));
      }
    }
    List<Line> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    BoundsFile table = BoundsTable.parse(filled, warn);
    return table != null ? table : twoLines(lines, filled, number, warn);
  }

  private static BoundsFile twoLines(
      List<Line> lines, List<Line> filled, int lastLine, Consumer<String> warn) {
    Dialect dialect = Dialect.of(filled.stream().limit(2).map(Line::text).toList(), warn);
    List<double[]> values = filled.stream().limit(2).map(line -> values(line, dialect)).toList();
    if (filled.size() > 2) {
      throw new BadFile(
          filled.get(2).number(),
          "expected only two lines of bounds; columns need a header such as lower,upper");
    }
    if (lines.size() < 2) {
      throw new BadFile(
          "line "
              + (lastLine + 1)
              + ": the file is cut short; it needs a line of lower bounds and"
              + " a line of upper bounds, empty for a free side",
          true);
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
    if (dialect.separatesByComma() && LONE_DECIMAL_COMMA.matcher(line.text()).matches()) {
      throw new BadFile(
          line.number(),
          "\""
              + line.text().strip()
              + "\" is ambiguous: write one number with a decimal point, or"
              + " two with a space after the comma");
    }
    List<String> cells = dialect.cells(line.text(), line.number());
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = dialect.number(cells.get(i), line.number(), i + 1);
    }
    return values;
  }

  /** Throws unless the two sides have one bound each for every order statistic. */
  BoundsFile withEqualLengths() {
    if (lower != null && upper != null && lower.length != upper.length) {
      throw new BadFile(
          upperLine,
          "there are " + upper.length + " upper bounds for " + lower.length + " lower bounds");
    }
    return this;
  }
}
