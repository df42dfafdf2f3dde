package org.noncross.fit;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.noncross.statistic.Acceptance;

/**
 * A statistic as an order on samples of size n. Its values are turned so that large is extreme.
 *
 * @param value the statistic of sorted folded points, which it must not keep
 * @param band the samples that are less extreme than a value; null if those are no plain band
 * @param anyThread whether the value may be asked for on other threads than the caller's; the band
 *     never is
 */
public record Ranking(
    int n, ToDoubleFunction<double[]> value, DoubleFunction<Acceptance> band, boolean anyThread) {
  /** Values that agree to this are one atom of the statistic, rounded in two ways. */
  private static final double SAME_VALUE = 1e-12;

  /** How far from a value its ties may lie. */
  static double rounding(double value) {
    return Double.isInfinite(value) ? 0 : SAME_VALUE * Math.abs(value);
  }
}
