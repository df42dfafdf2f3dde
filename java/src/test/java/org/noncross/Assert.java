package org.noncross;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions that the tests share. */
public final class Assert {
  private Assert() {}

  /** Relative agreement; below 1e-300 nothing is promised but smallness. */
  public static void assertClose(double expected, double actual, double relative, Object what) {
    double allowed = relative * Math.abs(expected);
    boolean bothTiny = Math.abs(expected) < 1e-300 && Math.abs(actual) < 1e-300;
    assertTrue(
        expected == actual || bothTiny || Math.abs(actual - expected) <= allowed,
        () ->
            what
                + ": expected "
                + expected
                + ", got "
                + actual
                + ", off by "
                + (actual / expected - 1));
  }

  /** The call is refused with a message that holds the text. */
  public static void assertRefused(String text, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(text), message);
  }
}
