package org.noncross;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.Custom;
import org.noncross.statistic.Member;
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

  /** Null for an omnibus. */
  private final TestStatistic base;

  private final List<Statistic> members;
  private final Settings settings;

  private Statistic(TestStatistic base, List<Statistic> members, Settings settings) {
    this.base = base;
    this.members = members;
    this.settings = settings;
  }

  /** "ks", "hc", "hc-plus", "bj", "mn", "phi", "renyi" or "kuiper", in any case. */
  public static Statistic of(String name) {
    return new Statistic(Catalogue.find(name), List.of(), Settings.NONE);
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
    return new Statistic(custom, List.of(), Settings.NONE);
  }

  /**
   * The smallest of the members' p-values. Each member must have a band. An option of the omnibus
   * goes to every member that takes it and has none of its own.
   */
  public static Statistic omnibus(Statistic... members) {
    if (members.length == 0) {
      throw new BadInput("members", "must hold at least one statistic");
    }
    for (int j = 0; j < members.length; j++) {
      if (members[j].base == null || !members[j].base.hasBand()) {
        String why = members[j].base == null ? "list its members instead" : "it has no band";
        throw new BadInput("members", "must not be \"" + members[j].name() + "\": " + why, j);
      }
    }
    return new Statistic(null, List.of(members), Settings.NONE);
  }

  /** With this alternative; null for the statistic's default. */
  public Statistic alternative(Alternative value) {
    return with(settings.withAlternative(value));
  }

  /** With this first index, counted from 1. */
  public Statistic k0(int value) {
    return with(settings.withIndices(Checks.positiveWhole("k0", value), settings.k1()));
  }

  /** With this last index; the default is n. */
  public Statistic k1(int value) {
    return with(settings.withIndices(settings.k0(), Checks.positiveWhole("k1", value)));
  }

  /** With this order of divergence, for "phi". */
  public Statistic s(double value) {
    return with(settings.withShape(value, settings.tmin()));
  }

  /** With this start of the supremum, for "renyi". */
  public Statistic tmin(double value) {
    return with(settings.withShape(settings.s(), value));
  }

  /** For "ks" on two samples: divides by (t (1 - t))^power, for a power from 0 to 1. */
  public Statistic weight(double power) {
    return with(settings.withWeight(power, null));
  }

  /** For "ks" on two samples: multiplies by a vectorised, positive function of t. */
  public Statistic weight(UnaryOperator<double[]> function) {
    return with(settings.withWeight(0, Objects.requireNonNull(function, "weight")));
  }

  /** The name in lower case, "custom" or "omnibus". */
  public String name() {
    return base == null ? "omnibus" : base.name();
  }

  private Statistic with(Settings other) {
    return new Statistic(base, members, other);
  }

  Settings settings() {
    return settings;
  }

  /** For one sample. */
  Definition definition() {
    if (base != null) {
      return new Definition(List.of(settings.member(base)), false);
    }
    List<Member> resolved = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    for (Statistic member : members) {
      resolved.add(member.settings.or(settings, member.base.option()).member(member.base));
      taken.add(member.base.option());
    }
    settings.refuseUnless(taken, "any member of the omnibus");
    return new Definition(resolved, true);
  }
}
