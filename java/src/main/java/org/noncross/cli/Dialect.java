package org.noncross.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How one file separates its cells and writes its numbers. */
final class Dialect {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(?:inity)?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TAB_BETWEEN_CELLS = Pattern.compile("[^,\\s] *+\t[\t ]*+[^,\\s]");
  private static final int SHOWN_CHARACTERS = 40;

  /** A space stands for any run of white space. */
  private final char separator;

  private boolean seenPoint;
  private boolean seenComma;

  private Dialect(char separator) {
    this.separator = separator;
  }

  /** From the lines that hold the header and the first values. */
  static Dialect of(List<String> lines) {
    String text = QUOTED.matcher(String.join("\n", lines)).replaceAll("q");
    if (text.indexOf(';') >= 0) {
      return new Dialect(';');
    }
    if (TAB_BETWEEN_CELLS.matcher(text).find()) {
      return new Dialect('\t');
    }
    return new Dialect(text.indexOf(',') >= 0 ? ',' : text.indexOf('|') >= 0 ? '|' : ' ');
  }

  boolean separatesByComma() {
    return separator == ',';
  }

  /** The cells of a line, without quotes, padding, or empty cells at the end. */
  List<String> cells(String line, int number) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean started = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == '"') {
        quoted = !quoted;
        started = true;
      } else if (quoted || (separator == ' ' ? !Character.isWhitespace(c) : c != separator)) {
        cell.append(c);
        started = true;
      } else if (started || separator != ' ') {
        cells.add(withoutApostrophes(cell.toString().strip()));
        cell.setLength(0);
        started = false;
      }
    }
    if (quoted) {
      throw new BadFile(number, "a quote is not closed");
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String withoutApostrophes(String cell) {
    boolean wrapped = cell.length() >= 2 && cell.startsWith("'") && cell.endsWith("'");
    return wrapped ? cell.substring(1, cell.length() - 1) : cell;
  }

  /** A cell as a number. A comma that survived the splitting is a decimal comma. */
  double number(String cell, int line, int column) {
    if (INFINITY.matcher(cell).matches()) {
      return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    String plain = cell.replace(',', '.');
    if (!NUMBER.matcher(plain).matches()) {
      throw new BadFile(line, "value " + column + " " + whyNoNumber(cell));
    }
    seenPoint |= cell.indexOf('.') >= 0;
    seenComma |= cell.indexOf(',') >= 0;
    if (seenPoint && seenComma) {
      throw new BadFile(
          line, "value " + column + " is ambiguous: the file mixes decimal points and commas");
    }
    return Double.parseDouble(plain);
  }

  static boolean isMissing(String cell) {
    return List.of("", "na", "nan", "n/a", "#n/a").contains(cell.toLowerCase(Locale.ROOT));
  }

  private String whyNoNumber(String cell) {
    if (isMissing(cell)) {
      return "is missing";
    }
    String shown =
        cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
    String hint =
        separatesByComma() && cell.matches("\\d+\\s+\\d+")
            ? "; numbers with decimal commas must be separated by semicolons or tabs"
            : "";
    return "is not a number: \"" + shown.replaceAll("[^ -~]", "?") + "\"" + hint;
  }
}
