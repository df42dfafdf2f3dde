package org.noncross;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Member;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;

/**
 * The options of a {@link Statistic} as they were given.
 *
 * @param alternative null for the statistic's default
 * @param k1 null for n
 * @param s null if not given
 * @param weightFunction null if not given
 */
record Settings(
    Alternative alternative,
    int k0,
    Integer k1,
    Double s,
    double tmin,
    double weightPower,
    UnaryOperator<double[]> weightFunction) {
  static final Settings NONE = new Settings(null, 1, null, null, 0, 0, null);

  Settings withAlternative(Alternative value) {
    return new Settings(value, k0, k1, s, tmin, weightPower, weightFunction);
  }

  Settings withIndices(int first, Integer last) {
    return new Settings(alternative, first, last, s, tmin, weightPower, weightFunction);
  }

  Settings withShape(Double order, double start) {
    return new Settings(alternative, k0, k1, order, start, weightPower, weightFunction);
  }

  Settings withWeight(double power, UnaryOperator<double[]> function) {
    return new Settings(alternative, k0, k1, s, tmin, power, function);
  }

  /** With the settings of an omnibus in place of those not given, for a member with this option. */
  Settings or(Settings outer, String option) {
    return withAlternative(alternative == null ? outer.alternative : alternative)
        .withIndices(k0 == 1 ? outer.k0 : k0, k1 == null ? outer.k1 : k1)
        .withShape(
            s == null && "s".equals(option) ? outer.s : s,
            tmin == 0 && "tmin".equals(option) ? outer.tmin : tmin);
  }

  /** A statistic of one sample with these settings, which it checks. */
  Member member(TestStatistic base) {
    if (k1 != null && k0 > k1) {
      throw new BadInput("k0", "must be at most k1 = " + k1 + ", not " + k0);
    }
    String subject = "statistic \"" + base.name() + "\"";
    refuseUnless(Collections.singletonList(base.option()), subject);
    if (s == null && "s".equals(base.option())) {
      throw new BadInput("s", "is needed for " + subject);
    }
    List<Side> sides = alternative == null ? null : alternative.sides();
    return new Member(base.withOption(s != null ? s : tmin), sides, k0, k1);
  }

  /** Refuses what a statistic of one sample, which takes these options, would ignore. */
  void refuseUnless(List<String> options, String subject) {
    if (s != null && !options.contains("s")) {
      throw new BadInput("s", "is not used by " + subject);
    }
    if (tmin != 0 && !options.contains("tmin")) {
      throw new BadInput("tmin", "is not used by " + subject);
    }
    if (weightPower != 0 || weightFunction != null) {
      throw new BadInput("weight", "is for two samples; for one, see custom_statistic");
    }
  }

  /** Refuses what a statistic of two samples would ignore. */
  void refuseOneSampleOptions() {
    String given = k0 > 1 ? "k0" : k1 != null ? "k1" : s != null ? "s" : tmin != 0 ? "tmin" : null;
    if (given != null) {
      throw new BadInput(given, "is not available for two samples");
    }
  }
}
