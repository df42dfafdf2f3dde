package org.noncross.runtime;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * An argument that cannot be used. The argument and position are kept apart from the complaint, so
 * that each {@link Caller} gets the message in its own words and counts positions in its own way.
 */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 2;

  /** The {@link #reason} when a sample has too few values for its parameters to be fitted. */
  public static final String TOO_SMALL = "too_small";

  /** The {@link #reason} when the engine does not serve a distribution that a host may. */
  public static final String UNSERVED = "unserved";

  private final String argument;
  private final int[] position;
  private final String complaint;
  private final SetName set;
  private final String reason;

  /** The message reads "argument[position] complaint"; the position is counted from 0. */
  public BadInput(String argument, String complaint, int... position) {
    this(null, null, argument, complaint, position);
  }

  private BadInput(SetName set, String reason, String argument, String complaint, int[] position) {
    this.set = set;
    this.reason = reason;
    this.argument = argument;
    this.position = position.clone();
    this.complaint = complaint;
  }

  /**
   * One of many sets, as messages call it.
   *
   * @param name empty if the set is known by its index alone
   */
  public record SetName(int index, String name) implements Serializable {
    private static final int LONGEST = 60;

    /** The name in quotes, short and on one line, or else the set's position. */
    public String text(Caller caller) {
      String shown = name.length() > LONGEST ? name.substring(0, LONGEST) + "..." : name;
      return name.isEmpty()
          ? String.valueOf(caller.position(index))
          : '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
    }
  }

  /** The position at fault, one index a dimension; empty for the argument as a whole. */
  public int[] position() {
    return position.clone();
  }

  /** The same complaint about another position. */
  public BadInput at(int... newPosition) {
    return new BadInput(argument, complaint, newPosition);
  }

  /** The same complaint, about one of many sets. */
  public BadInput inSet(SetName name) {
    return new BadInput(name, reason, argument, complaint, position);
  }

  /** The same complaint, with a word by which a caller that has a way round can recognise it. */
  public BadInput because(String word) {
    return new BadInput(set, word, argument, complaint, position);
  }

  /** That word, or null. */
  public String reason() {
    return reason;
  }

  /** The index of the set that is at fault, or -1 if the complaint is not about one of many. */
  public int set() {
    return set == null ? -1 : set.index();
  }

  @Override
  public String getMessage() {
    return message(Caller.JAVA);
  }

  String message(Caller caller) {
    StringBuilder text = new StringBuilder();
    if (set != null) {
      text.append(caller.word("{set} ")).append(set.text(caller)).append(": ");
    }
    text.append(argument);
    for (int d = 0; d < position.length; d++) {
      text.append(d == 0 ? "[" : ", ").append(caller.position(position[d]));
    }
    return text.append(position.length > 0 ? "] " : " ").append(caller.word(complaint)).toString();
  }

  /** A number as messages show it: the same text on every JDK and in every locale. */
  public static String show(double x) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "NaN" : x > 0 ? "Inf" : "-Inf";
    }
    if (x == (int) x) {
      return Integer.toString((int) x);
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
    return show(Digits.round(x, 3));
  }
}
