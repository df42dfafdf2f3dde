package org.noncross.runtime;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * An argument that cannot be used. The argument and position are kept apart from the complaint, so
 * that each host can count positions in its own way.
 */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String argument;
  private final int[] position;
  private final String complaint;
  private final int set;

  /** The message reads "argument[position] complaint"; the position is counted from 0. */
  public BadInput(String argument, String complaint, int... position) {
    this(-1, argument, complaint, position);
  }

  private BadInput(int set, String argument, String complaint, int[] position) {
    super((set < 0 ? "" : "set " + set + ": ") + describe(argument, position, 0, complaint));
    this.set = set;
    this.argument = argument;
    this.position = position.clone();
    this.complaint = complaint;
  }

  /** The position at fault, one index a dimension; empty for the argument as a whole. */
  public int[] position() {
    return position.clone();
  }

  /** The same complaint about another position. */
  public BadInput at(int... newPosition) {
    return new BadInput(argument, complaint, newPosition);
  }

  /** The same complaint, about one set of a batch. */
  public BadInput inSet(int index) {
    return new BadInput(index, argument, complaint, position);
  }

  /** The set of a batch that is at fault, counted from 0, or -1. */
  public int set() {
    return set;
  }

  /** The message with positions counted from the given base, and without the set. */
  public String message(int base) {
    return describe(argument, position, base, complaint);
  }

  /** A number as messages show it: the same text on every JDK and in every locale. */
  public static String show(double x) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "NaN" : x > 0 ? "Inf" : "-Inf";
    }
    BigDecimal digits = BigDecimal.ZERO;
    for (int precision = 1; digits.doubleValue() != x; precision++) {
      digits = new BigDecimal(x, new MathContext(precision)).stripTrailingZeros();
    }
    boolean plain = Math.abs(x) >= 1e-4 && Math.abs(x) < 1e15;
    return plain ? digits.toPlainString() : digits.toString().replace('E', 'e');
  }

  /** A number to three significant digits. */
  public static String showRoughly(double x) {
    return show(Double.isFinite(x) ? new BigDecimal(x, new MathContext(3)).doubleValue() : x);
  }

  private static String describe(String argument, int[] position, int base, String complaint) {
    StringBuilder text = new StringBuilder(argument);
    for (int d = 0; d < position.length; d++) {
      text.append(d == 0 ? "[" : ", ").append(position[d] + base);
    }
    return text.append(position.length > 0 ? "] " : " ").append(complaint).toString();
  }
}
