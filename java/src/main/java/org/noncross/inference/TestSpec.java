package org.noncross.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.noncross.law.ExactLaw;
import org.noncross.law.Sampling;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Member;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;
import org.noncross.twosample.Contrast;

/**
 * A statistic with its options, or an omnibus of several. An option that was not given is null, so
 * that an omnibus can tell it from one that was given its default value. Instances do not change
 * once they are returned.
 */
public final class TestSpec {
  /** Null for an omnibus. */
  private final TestStatistic statistic;

  private final List<TestSpec> parts;

  private List<Side> sides;
  private Integer k0;
  private Integer k1;
  private Double s;
  private Double tmin;
  private double weightPower;
  private UnaryOperator<double[]> weightFunction;

  /** What {@link #members} returned. */
  private List<Member> members;

  private TestSpec(TestStatistic statistic, List<TestSpec> parts) {
    this.statistic = statistic;
    this.parts = parts;
  }

  /** One statistic with no options. */
  public static TestSpec of(TestStatistic statistic) {
    return new TestSpec(statistic, List.of());
  }

  /** The smallest of several p-values. */
  public static TestSpec omnibus(List<TestSpec> parts) {
    if (parts.isEmpty()) {
      throw new BadInput("members", "must hold at least one statistic");
    }
    for (int j = 0; j < parts.size(); j++) {
      TestSpec part = parts.get(j);
      if (part.isOmnibus() || !part.statistic.hasBand()) {
        String why = part.isOmnibus() ? "list its members instead" : "it has no band";
        throw new BadInput("members", "must not be \"" + part.name() + "\": " + why, j);
      }
    }
    return new TestSpec(null, parts);
  }

  /** With these sides; null for the statistic's default. */
  public TestSpec withSides(List<Side> value) {
    TestSpec copy = copy();
    copy.sides = value;
    return copy;
  }

  /** With this first index. */
  public TestSpec withK0(int value) {
    TestSpec copy = copy();
    copy.k0 = value;
    return copy;
  }

  /** With this last index. */
  public TestSpec withK1(int value) {
    TestSpec copy = copy();
    copy.k1 = value;
    return copy;
  }

  /** With this order of divergence. */
  public TestSpec withS(double value) {
    TestSpec copy = copy();
    copy.s = value;
    return copy;
  }

  /** With this start of Renyi's supremum. */
  public TestSpec withTmin(double value) {
    TestSpec copy = copy();
    copy.tmin = value;
    return copy;
  }

  /** With a weight for two samples: a power, or a function that is not null. */
  public TestSpec withWeight(double power, UnaryOperator<double[]> function) {
    TestSpec copy = copy();
    copy.weightPower = power;
    copy.weightFunction = function;
    return copy;
  }

  private TestSpec copy() {
    TestSpec copy = new TestSpec(statistic, parts);
    copy.sides = sides;
    copy.k0 = k0;
    copy.k1 = k1;
    copy.s = s;
    copy.tmin = tmin;
    copy.weightPower = weightPower;
    copy.weightFunction = weightFunction;
    return copy;
  }

  /** The name in lower case, "custom" or "omnibus". */
  public String name() {
    return isOmnibus() ? "omnibus" : statistic.name();
  }

  boolean isOmnibus() {
    return statistic == null;
  }

  /** The statistics of one sample, checked in all that does not depend on n. */
  List<Member> members() {
    List<Member> known = members;
    if (known == null) {
      List<Member> checked = new ArrayList<>();
      List<String> taken = new ArrayList<>();
      for (TestSpec part : isOmnibus() ? parts : List.of(this)) {
        checked.add(part.inheriting(this).member());
        taken.add(part.statistic.option());
      }
      refuseOptionsBut(taken, "any member of the omnibus");
      members = known = List.copyOf(checked);
    }
    return known;
  }

  /** With each option of an omnibus that this member takes and has not been given. */
  private TestSpec inheriting(TestSpec outer) {
    TestSpec copy = copy();
    copy.sides = sides == null ? outer.sides : sides;
    copy.k0 = k0 == null ? outer.k0 : k0;
    copy.k1 = k1 == null ? outer.k1 : k1;
    copy.s = s == null && "s".equals(statistic.option()) ? outer.s : s;
    copy.tmin = tmin == null && "tmin".equals(statistic.option()) ? outer.tmin : tmin;
    return copy;
  }

  private Member member() {
    if (k1 != null && firstIndex() > k1) {
      throw new BadInput("k0", "must be at most k1 = " + k1 + ", not " + k0);
    }
    String subject = "statistic \"" + name() + "\"";
    refuseOptionsBut(Arrays.asList(statistic.option()), subject);
    if (s == null && "s".equals(statistic.option())) {
      throw new BadInput("s", "is needed for " + subject);
    }
    return new Member(statistic.withOption(s != null ? s : start()), sides, firstIndex(), k1);
  }

  private int firstIndex() {
    return k0 == null ? 1 : k0;
  }

  private double start() {
    return tmin == null ? 0 : tmin;
  }

  /** Refuses what a statistic of one sample, which takes these options, would ignore. */
  private void refuseOptionsBut(List<String> taken, String subject) {
    if (s != null && !taken.contains("s")) {
      throw new BadInput("s", "is not used by " + subject);
    }
    if (start() != 0 && !taken.contains("tmin")) {
      throw new BadInput("tmin", "is not used by " + subject);
    }
    if (weightPower != 0 || weightFunction != null) {
      throw new BadInput("weight", "is for two samples; for one, see {custom_statistic}");
    }
  }

  /** The exact law for n points that arise in this way. */
  ExactLaw law(Sampling sampling, int n) {
    return isOmnibus() ? sampling.omnibus(members(), n) : sampling.law(members().get(0), n);
  }

  /** The sides that one sample would be tested on, where there is none to say how large it is. */
  List<Side> sidesWithoutData() {
    int n = 2;
    for (Member member : members()) {
      n = Math.max(n, member.k1() == null ? member.k0() : member.k1());
    }
    return law(Sampling.INDEPENDENT, n).sides();
  }

  /** Whether it calls a user's function, and so must stay on the caller's thread. */
  boolean callsUser() {
    for (Member member : members()) {
      if (member.statistic().callsUser()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has a law under a null with atoms. */
  boolean takesAtoms() {
    try {
      members().forEach(member -> member.statistic().onAtoms());
      return true;
    } catch (BadInput refusal) {
      return false;
    }
  }

  /** Refuses a statistic whose acceptance region is no plain band. */
  void requireBand() {
    TestStatistic first = members().get(0).statistic();
    if (!first.hasBand()) {
      throw first.refusal("has no band");
    }
  }

  /** The name of a member of an omnibus, with its place if another shares it. */
  String memberName(int index) {
    String name = parts.get(index).name();
    long namesakes = parts.stream().filter(part -> part.name().equals(name)).count();
    return namesakes == 1 ? name : name + " #" + (index + 1);
  }

  /** The sides that two samples are tested on. */
  List<Side> twoSampleSides() {
    return sides == null ? Scope.BOTH : sides;
  }

  /** The statistic of two samples. It refuses the options of one. */
  Contrast contrast() {
    Contrast contrast = new Contrast(name(), twoSampleSides(), weightPower, weightFunction);
    String unused =
        firstIndex() > 1 ? "k0" : k1 != null ? "k1" : s != null ? "s" : start() != 0 ? "tmin" : "";
    if (!unused.isEmpty()) {
      throw new BadInput(unused, "is not available for two samples");
    }
    return contrast;
  }

  private List<Object> state() {
    return Arrays.asList(statistic, parts, sides, k0, k1, s, tmin, weightPower, weightFunction);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TestSpec spec && state().equals(spec.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  /** Such as "hc(k1=50)" or "omnibus(ks, mn(alternative=less))". */
  @Override
  public String toString() {
    List<Object> given = new ArrayList<>(parts);
    Object weight = weightFunction != null ? "function" : weightPower != 0 ? weightPower : null;
    Object[] values = {sides == null ? null : Side.alternative(sides), k0, k1, s, tmin, weight};
    String[] names = {"alternative", "k0", "k1", "s", "tmin", "weight"};
    for (int k = 0; k < names.length; k++) {
      if (values[k] != null) {
        given.add(names[k] + "=" + values[k]);
      }
    }
    return given.isEmpty()
        ? name()
        : given.stream()
            .map(Objects::toString)
            .collect(Collectors.joining(", ", name() + "(", ")"));
  }
}
