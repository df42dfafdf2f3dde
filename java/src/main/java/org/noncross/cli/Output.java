package org.noncross.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.noncross.numeric.LogText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints numbers as C's %g does, in every locale. */
final class Output {
  /** What crossprob prints. */
  static final int SIX_DIGITS = 6;

  /** The fewest digits, from 15 on, that give the same double when read back. */
  static final int ALL_DIGITS = 0;

  private static final int MAX_DIGITS = 17;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private Integer digits;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Significant digits, 1 to 17 (default: all; 6 in crossprob's commands).")
  void setDigits(int value) {
    if (value < 1 || value > MAX_DIGITS) {
      throw new ParameterException(command.commandLine(), "--digits must be from 1 to 17");
    }
    digits = value;
  }

  void printLine(String text) {
    command.commandLine().getOut().append(text).append('\n');
  }

  /** One line of comma-separated numbers. */
  void print(int defaultDigits, double... values) {
    StringBuilder line = new StringBuilder();
    for (double value : values) {
      line.append(line.isEmpty() ? "" : ",");
      line.append(format(value, digits == null ? defaultDigits : digits));
    }
    printLine(line.toString());
  }

  /** A number with all its digits, or those that were asked for. */
  String text(double x) {
    return format(x, digits == null ? ALL_DIGITS : digits);
  }

  /** The number whose logarithm is known to this many digits, with the digits that leaves it. */
  String textFromLog(double log, int knownDigits) {
    int left = knownDigits - (int) Math.ceil(Math.log10(1 + Math.abs(log)));
    return LogText.show(log, Math.max(1, digits == null ? left : Math.min(digits, left)));
  }

  /** A line for the standard error. */
  void warn(String text) {
    command.commandLine().getErr().println("noncross: warning: " + text);
  }

  private static String format(double x, int digits) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "nan" : x > 0 ? "inf" : "-inf";
    }
    int precision = digits == ALL_DIGITS ? 15 : digits;
    BigDecimal rounded = round(x, precision);
    while (digits == ALL_DIGITS && rounded.doubleValue() != x) {
      rounded = round(x, ++precision);
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < precision) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static BigDecimal round(double x, int precision) {
    return new BigDecimal(x, new MathContext(precision, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }
}
