package org.noncross.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the numbers of one file, which may have decimal points or decimal commas but not both. */
public final class Numbers {
  private static final Set<String> MISSING =
      Set.of("", ".", "na", "nan", "-nan", "n/a", "#n/a", "#na", "#nv", "<na>", "null", "none");

  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(?:inity)?");
  private static final Pattern ZERO = Pattern.compile("[^1-9eE]*+(?:[eE].*+)?");

  private final char separator;
  private final Mark points = new Mark();
  private final Mark commas = new Mark();
  private boolean seenWhole;

  /**
   * Where a point or comma first stood, and whether it ever stood where only a decimal mark can.
   */
  private static final class Mark {
    int firstLine;
    boolean decimal;
  }

  Numbers(char separator) {
    this.separator = separator;
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isInfinity(String cell) {
    return INFINITY.matcher(cell).matches();
  }

  /** Whether a number is 0 as written, and not only once it is rounded to a double. */
  public static boolean isZero(String number) {
    return ZERO.matcher(number).matches();
  }

  /** The cell as a number, or NaN if it is none. */
  double parse(String cell, int line) {
    if (isInfinity(cell)) {
      return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    byte[] bytes = cell.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length, line);
  }

  /** A cell's bytes as a finite decimal number, or NaN if they are none. This is the fast path. */
  double parse(byte[] bytes, int start, int end, int line) {
    int first = afterSign(bytes, start, end);
    int mark = afterDigits(bytes, first, end);
    boolean marked = mark < end && (bytes[mark] == '.' || bytes[mark] == ',');
    int last = marked ? afterDigits(bytes, mark + 1, end) : mark;
    if (last - first == (marked ? 1 : 0) || last < end && !isExponent(bytes, last, end)) {
      return Double.NaN;
    }
    if (!marked) {
      seenWhole = true;
      return JavaDoubleParser.parseDouble(bytes, start, end - start);
    }
    Mark seen = bytes[mark] == '.' ? points : commas;
    seen.firstLine = seen.firstLine == 0 ? line : seen.firstLine;
    seen.decimal |=
        last < end || last - mark != 4 || mark == first || mark > first + 3 || bytes[first] == '0';
    if (points.firstLine > 0 && commas.firstLine > 0) {
      String cell = new String(bytes, start, end - start, UTF_8);
      throw new BadFile(
          line, BadFile.show(cell) + " is ambiguous: the file mixes decimal points and commas");
    }
    if (seen == points) {
      return JavaDoubleParser.parseDouble(bytes, start, end - start);
    }
    byte[] withPoint = Arrays.copyOfRange(bytes, start, end);
    withPoint[mark - start] = '.';
    return JavaDoubleParser.parseDouble(withPoint);
  }

  /** Why a cell is not a number, worded to follow the name of its column. */
  String complaint(String cell) {
    if (isMissing(cell)) {
      return "is missing";
    }
    String hint =
        separator == ',' && cell.matches("\\d+\\s+\\d+")
            ? "; numbers with decimal commas must be separated by semicolons or tabs"
            : cell.matches("[+-]?\\d{1,3}[., '\u202f]\\d{3}[\\d., '\u202f]*")
                ? "; save it without separators of thousands"
                : "";
    return "is not a number: " + BadFile.show(cell) + hint;
  }

  /**
   * Throws if the mark that is unusual with this separator only ever stood as in 1,234. Where every
   * number has it, both readings give one order, and only a comma in a CSV is still in doubt.
   */
  void refuseThousands() {
    Mark unusual = separator == ';' ? points : commas;
    if (unusual.firstLine > 0 && !unusual.decimal && (seenWhole || separator == ',')) {
      throw new BadFile(
          unusual.firstLine,
          (unusual == points ? "the point" : "the comma")
              + " is ambiguous: it may mark decimals or thousands; save the file with commas"
              + " between cells, decimal points, and no separators of thousands");
    }
  }

  private static boolean isExponent(byte[] bytes, int at, int end) {
    int first = afterSign(bytes, at + 1, end);
    return (bytes[at] == 'e' || bytes[at] == 'E')
        && first < end
        && afterDigits(bytes, first, end) == end;
  }

  private static int afterSign(byte[] bytes, int at, int end) {
    return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at;
  }
}
