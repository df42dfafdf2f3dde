package org.noncross.runtime;

import java.util.List;
import java.util.Locale;

/** The checks that many arguments share. Each returns the value or throws {@link BadInput}. */
public final class Checks {
  /** The largest sample size wherever something is held for each point. */
  public static final int MAX_N = 100_000_000;

  /** The largest sample size where frequency tables or a formula serve. */
  public static final int MAX_COUNT = 2_000_000_000;

  private Checks() {}

  /** The position to report for an element of a vectorised argument: none for a lone value. */
  public static int[] position(int index, int length) {
    return length == 1 ? new int[0] : new int[] {index};
  }

  /** A whole number from 1 on; one beyond the range of int is returned as the largest int. */
  public static int positiveWhole(String argument, double x, int... position) {
    if (!(x >= 1 && x == Math.rint(x) && Double.isFinite(x))) {
      throw new BadInput(
          argument, "must be a positive whole number, not " + BadInput.show(x), position);
    }
    return (int) x;
  }

  /** A sample size. */
  public static int sampleSize(String argument, double n, int... position) {
    return sizeUpTo(MAX_N, argument, n, position);
  }

  /** A sample size with another limit. */
  public static int sizeUpTo(int limit, String argument, double n, int... position) {
    if (positiveWhole(argument, n, position) > limit) {
      throw new BadInput(argument, "is past the limit of " + limit + " points", position);
    }
    return (int) n;
  }

  /** A significance level. */
  public static double level(double alpha, int... position) {
    if (!(alpha > 0 && alpha < 1)) {
      throw new BadInput("alpha", "must be in (0, 1), not " + BadInput.show(alpha), position);
    }
    if (alpha < 1e-300) {
      throw new BadInput("alpha", "is below the limit of 1e-300", position);
    }
    return alpha;
  }

  /** The levels of a vectorised call. */
  public static double[] levels(double[] alpha) {
    for (int i = 0; i < alpha.length; i++) {
      level(alpha[i], position(i, alpha.length));
    }
    return alpha;
  }

  /** Numbers of which none is NaN; null passes. */
  public static double[] numbers(String argument, double[] values) {
    for (int i = 0; values != null && i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new BadInput(argument, "must not be NaN or missing", i);
      }
    }
    return values;
  }

  /** What a user's function returned for this many points: that many numbers, none of them NaN. */
  public static double[] returned(String function, double[] values, double[] points) {
    if (values == null || values.length != points.length) {
      int length = values == null ? 0 : values.length;
      throw new BadInput(
          function,
          "must be vectorised: it returned " + length + " values for " + points.length + " points");
    }
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new BadInput(function, "returned NaN at " + BadInput.showRoughly(points[i]));
      }
    }
    return values;
  }

  /** The index of a name among the choices, whatever its case. */
  public static int choice(String argument, String name, List<String> choices) {
    int index = name == null ? -1 : choices.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInput(
          argument,
          "must be one of \"" + String.join("\", \"", choices) + "\", not \"" + name + "\"");
    }
    return index;
  }
}
