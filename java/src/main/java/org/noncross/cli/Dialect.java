package org.noncross.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** How one bounds file separates its cells and writes its numbers. */
final class Dialect {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TAB_BETWEEN_CELLS = Pattern.compile("[^,\\s] *+\t[\t ]*+[^,\\s]");

  /** A space stands for any run of white space. */
  private final char separator;

  private final Numbers numbers;

  private final Consumer<String> warn;
  private boolean warned;

  private Dialect(char separator, Consumer<String> warn) {
    this.warn = warn;
    this.separator = separator;
    numbers = new Numbers(separator);
  }

  /** From the lines that hold the header and the first values. */
  static Dialect of(List<String> lines, Consumer<String> warn) {
    String text = QUOTED.matcher(String.join("\n", lines)).replaceAll("q");
    if (text.indexOf(';') >= 0) {
      return new Dialect(';', warn);
    }
    if (TAB_BETWEEN_CELLS.matcher(text).find()) {
      return new Dialect('\t', warn);
    }
    return new Dialect(text.indexOf(',') >= 0 ? ',' : text.indexOf('|') >= 0 ? '|' : ' ', warn);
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
    double value = numbers.parse(cell, line);
    if (Double.isNaN(value)) {
      throw new BadFile(line, "value " + column + " " + numbers.complaint(cell));
    }
    if (value == 0 && !warned && !Numbers.isZero(cell)) {
      warned = true;
      warn.accept(
          "line "
              + line
              + ": "
              + BadFile.show(cell)
              + " is too small for a double, and is read as 0");
    }
    return value;
  }
}
