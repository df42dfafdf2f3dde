package org.noncross;

import java.util.List;
import java.util.Objects;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.Custom;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;

/**
 * A test statistic with its options: the most extreme of its terms over k0 <= i <= k1. Instances
 * are immutable: {@code Statistic.of("hc").k1(50).alternative(Alternative.GREATER)}.
 */
public final class Statistic {
  /** A vectorised term of a custom statistic, or its inverse. */
  @FunctionalInterface
  public interface Term {
    /** For each k, the result for index i[k], counted from 1, and x[k]. */
    double[] apply(int[] i, int n, double[] x);
  }

  private final TestStatistic base;
  private final Alternative alternative;
  private final int k0;
  private final Integer k1;
  private final Double s;
  private final double tmin;

  private Statistic(
      TestStatistic base, Alternative side, int k0, Integer k1, Double s, double tmin) {
    this.base = base;
    this.alternative = side;
    this.k0 = k0;
    this.k1 = k1;
    this.s = s;
    this.tmin = tmin;
  }

  /** "ks", "hc", "hc-plus", "bj", "mn", "phi" or "renyi", in any case. */
  public static Statistic of(String name) {
    return new Statistic(Catalogue.find(name), null, 1, null, null, 0);
  }

  /**
   * The maximum of term(i, n, p), which is monotone in p: falling for "greater" and rising for
   * "less". The functions are called only on the caller's thread.
   *
   * @param inverse null, or the p at which the term has a given value
   */
  public static Statistic custom(Term term, Term inverse) {
    Objects.requireNonNull(term, "term");
    Custom custom = new Custom(term::apply, inverse == null ? null : inverse::apply);
    return new Statistic(custom, null, 1, null, null, 0);
  }

  /** With this alternative; null for the statistic's default. */
  public Statistic alternative(Alternative value) {
    return new Statistic(base, value, k0, k1, s, tmin);
  }

  /** With this first index, counted from 1. */
  public Statistic k0(int value) {
    return new Statistic(base, alternative, Checks.positiveWhole("k0", value), k1, s, tmin);
  }

  /** With this last index; the default is n. */
  public Statistic k1(int value) {
    return new Statistic(base, alternative, k0, Checks.positiveWhole("k1", value), s, tmin);
  }

  /** With this order of divergence, for "phi". */
  public Statistic s(double value) {
    return new Statistic(base, alternative, k0, k1, value, tmin);
  }

  /** With this start of the supremum, for "renyi". */
  public Statistic tmin(double value) {
    return new Statistic(base, alternative, k0, k1, s, value);
  }

  /** The name in lower case, or "custom". */
  public String name() {
    return base.name();
  }

  boolean callsUser() {
    return base instanceof Custom;
  }

  /** Checks all that does not depend on n. */
  TestStatistic definition() {
    if (k1 != null && k0 > k1) {
      throw new BadInput("k0", "must be at most k1 = " + k1 + ", not " + k0);
    }
    return Catalogue.configure(base, s, tmin);
  }

  Scope scope(TestStatistic definition, int n) {
    int last = k1 == null ? n : k1;
    if (last > n || k0 > n) {
      throw new BadInput(
          last > n ? "k1" : "k0", "must be at most n = " + n + ", not " + Math.max(k0, last));
    }
    List<Side> asked = alternative == null ? null : alternative.sides();
    return new Scope(n, k0, last, definition.sides(asked, n, k0, last));
  }
}
