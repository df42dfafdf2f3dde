package org.noncross.io;

import java.math.BigDecimal;
import java.util.Arrays;

/** The numbers of one column, with NaN for those that are missing. */
public final class Column {
  /** What the numbers stand for, which decides the range that they must lie in. */
  public enum Kind {
    PVALUES,
    NEGLOG10,
    COUNTS,
    ANY
  }

  private final int index;
  private final String label;
  private final Kind kind;
  private final Numbers numbers;

  /** A p-value too small for a double is held as its log10, the only entry that is negative. */
  private double[] values = new double[1 << 10];

  private int count;
  private int countToLastFilled;
  private int firstMissingLine;
  private boolean hasTiny;

  Column(int index, String label, Kind kind, Numbers numbers) {
    this.index = index;
    this.label = label;
    this.kind = kind;
    this.numbers = numbers;
  }

  void add(CellSplitter row) {
    int start = row.start(index);
    int end = row.end(index);
    double value = numbers.parse(row.bytes(), start, end, row.line());
    boolean ordinary =
        (kind == Kind.ANY ? Math.abs(value) : value) >= Double.MIN_NORMAL
            && value <= (kind == Kind.PVALUES ? 1 : Double.MAX_VALUE)
            && (kind != Kind.COUNTS || value == Math.rint(value));
    boolean plainZero = value == 0 && end - start == 1;
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = ordinary || plainZero ? value : unusual(row.text(index), row.line());
    countToLastFilled = end > start ? count : countToLastFilled;
  }

  /** Drops the empty cells at the end, which pad a column that is shorter than its neighbour. */
  void dropEmptyEnd() {
    count = countToLastFilled;
  }

  /** Throws if there is no number, or if one is missing and may not be. */
  void check(boolean omitMissing) {
    long missing = Arrays.stream(values, 0, count).filter(Double::isNaN).count();
    if (missing == count) {
      throw new BadFile(label + " holds no numbers", false);
    }
    if (missing > 0 && !omitMissing) {
      throw new BadFile(
          firstMissingLine,
          label + " is missing (" + missing + " in all); leave those out with --omit-missing");
    }
  }

  /** Whether a p-value was too small for a double, so that {@link #values} gives -log10 of all. */
  public boolean hasTiny() {
    return hasTiny;
  }

  /** One value for each row. */
  public double[] values() {
    double[] result = Arrays.copyOf(values, count);
    for (int i = 0; hasTiny && i < count; i++) {
      result[i] = Math.abs(result[i] < 0 ? result[i] : Math.log10(result[i]));
    }
    return result;
  }

  /** The slow path, for a cell that is missing, zero, infinite, tiny, out of range or no number. */
  private double unusual(String cell, int line) {
    if (kind == Kind.COUNTS && (Numbers.isMissing(cell) || numbers.parse(cell, line) != 0)) {
      throw refusal(line, "must hold counts, which are whole numbers of 0 or more, not ", cell, "");
    }
    if (Numbers.isMissing(cell)) {
      firstMissingLine = firstMissingLine == 0 ? line : firstMissingLine;
      return Double.NaN;
    }
    double value = numbers.parse(cell, line);
    if (Double.isNaN(value)) {
      throw new BadFile(line, label + " " + numbers.complaint(cell));
    }
    boolean tiny = Math.abs(value) < Double.MIN_NORMAL && !Numbers.isZero(cell);
    boolean negative = value < 0 || tiny && cell.startsWith("-");
    if (kind == Kind.PVALUES && (negative || value > 1)) {
      String hint = negative ? "" : "; for -log10 of p-values add --neglog10";
      throw refusal(line, "must hold p-values in [0, 1], not ", cell, hint);
    }
    if (kind == Kind.NEGLOG10 && negative) {
      throw refusal(line, "must hold -log10 of p-values, which is 0 or more, not ", cell, "");
    }
    if (kind == Kind.PVALUES && tiny) {
      hasTiny = true;
      return log10(cell);
    }
    if (tiny && value == 0 || Double.isInfinite(value) && !Numbers.isInfinity(cell)) {
      String hint = kind == Kind.ANY ? "; only order matters, so logarithms would do" : "";
      throw refusal(line, "is beyond the range of a double: ", cell, hint);
    }
    return value;
  }

  private BadFile refusal(int line, String cause, String cell, String hint) {
    return new BadFile(line, label + " " + cause + BadFile.show(cell) + hint);
  }

  /** The log10 of a positive number whose exponent may be beyond the range of a double. */
  private static double log10(String number) {
    String[] parts = number.replace(',', '.').split("[eE]");
    BigDecimal digits = new BigDecimal(parts[0]);
    int shift = digits.precision() - digits.scale() - 1;
    double exponent = shift + (parts.length > 1 ? Double.parseDouble(parts[1]) : 0);
    return exponent + Math.log10(digits.movePointLeft(shift).doubleValue());
  }
}
