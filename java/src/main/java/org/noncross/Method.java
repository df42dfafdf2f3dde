package org.noncross;

import java.util.List;
import org.noncross.runtime.Checks;

/**
 * The algorithm behind {@link Noncross#ncprob}. The published ones are cross-checks: each refuses a
 * request that it cannot answer to 1e-10.
 */
public enum Method {
  /** The boundary-strip engine: near-linear, with relative accuracy in both tails. */
  AUTO,
  /** Friedrich and Schellhaas (1998): O(n^3). */
  BINOMIAL,
  /** Khmaladze and Shinjikashvili (2001): O(n^3). */
  KS2001,
  /** Moscovich and Nadler (2017): O(n^2 log n). */
  MN2017,
  /** Moscovich (2023): O(n^2), one-sided. */
  M2023,
  /** Moscovich, Nadler and Spiegelman (2016): O(n^2), one-sided. */
  MNS2016;

  private static final List<String> NAMES =
      List.of("auto", "binomial", "ks2001", "mn2017", "m2023", "mns2016");

  /** The method of this name, in any case. */
  public static Method of(String name) {
    return values()[Checks.choice("method", name, NAMES)];
  }

  @Override
  public String toString() {
    return NAMES.get(ordinal());
  }
}
