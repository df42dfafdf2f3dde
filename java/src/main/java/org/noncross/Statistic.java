package org.noncross;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.noncross.inference.TestSpec;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.Custom;

/**
 * A test statistic with its options: the most extreme of its terms over {@code k0 <= i <= k1}.
 * Instances are immutable: {@code Statistic.of("hc").k1(50).alternative(Alternative.GREATER)}.
 */
public final class Statistic {
  /** A vectorised term of a custom statistic, or its inverse. */
  @FunctionalInterface
  public interface Term {
    /** For each k, the result for index i[k], counted from 1, and x[k]. */
    double[] apply(int[] i, int n, double[] x);
  }

  final TestSpec spec;

  private Statistic(TestSpec spec) {
    this.spec = spec;
  }

  /** "ks", "hc", "hc-plus", "bj", "mn", "phi", "renyi" or "kuiper", in any case. */
  public static Statistic of(String name) {
    return new Statistic(TestSpec.of(Catalogue.find(name)));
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
    return new Statistic(TestSpec.of(custom));
  }

  /**
   * The smallest of the members' p-values. Each member must have a band. An option of the omnibus
   * goes to every member that takes it and has none of its own.
   */
  public static Statistic omnibus(Statistic... members) {
    return new Statistic(TestSpec.omnibus(Arrays.stream(members).map(m -> m.spec).toList()));
  }

  /** With this alternative; null for the statistic's default. */
  public Statistic alternative(Alternative value) {
    return new Statistic(spec.withSides(value == null ? null : value.sides()));
  }

  /** With this first index, counted from 1. */
  public Statistic k0(int value) {
    return new Statistic(spec.withK0(Checks.positiveWhole("k0", value)));
  }

  /** With this last index; the default is n. */
  public Statistic k1(int value) {
    return new Statistic(spec.withK1(Checks.positiveWhole("k1", value)));
  }

  /** With this order of divergence, for "phi". */
  public Statistic s(double value) {
    return new Statistic(spec.withS(value));
  }

  /** With this start of the supremum, for "renyi". */
  public Statistic tmin(double value) {
    return new Statistic(spec.withTmin(value));
  }

  /** For "ks" on two samples: divides by (t (1 - t))^power, for a power from 0 to 1. */
  public Statistic weight(double power) {
    return new Statistic(spec.withWeight(power, null));
  }

  /** For "ks" on two samples: multiplies by a vectorised, positive function of t. */
  public Statistic weight(UnaryOperator<double[]> function) {
    return new Statistic(spec.withWeight(0, Objects.requireNonNull(function, "weight")));
  }

  /** The name in lower case, "custom" or "omnibus". */
  public String name() {
    return spec.name();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Statistic statistic && spec.equals(statistic.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  /** The name with the options that were given, such as {@code hc(k1=50)}. */
  @Override
  public String toString() {
    return spec.toString();
  }
}
