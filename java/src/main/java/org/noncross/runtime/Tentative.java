package org.noncross.runtime;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Calls of a user's function at points where it need not be defined, and so may fail. */
public final class Tentative {
  private static final ThreadLocal<Boolean> ACTIVE = new ThreadLocal<>();

  private Tentative() {}

  /** Whether this thread is inside {@link #get}: a host then answers an error with NaN. */
  public static boolean isActive() {
    return ACTIVE.get() != null;
  }

  /** What the work returns, or null if it fails. */
  public static <T> T get(Supplier<T> work) {
    Boolean outer = ACTIVE.get();
    ACTIVE.set(true);
    try {
      return work.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return null;
    } finally {
      ACTIVE.set(outer);
    }
  }

  /** One value for each point: NaN for all if the function fails. */
  public static double[] apply(UnaryOperator<double[]> function, double[] x) {
    double[] values = x.length == 0 ? x : get(() -> function.apply(x.clone()));
    if (values == null || values.length != x.length) {
      values = new double[x.length];
      Arrays.fill(values, Double.NaN);
    }
    return values;
  }
}
