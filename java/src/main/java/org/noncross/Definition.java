package org.noncross;

import java.util.List;
import org.noncross.law.Law;
import org.noncross.law.Sampling;
import org.noncross.statistic.Member;
import org.noncross.statistic.TestStatistic;

/** A {@link Statistic} of one sample, checked in all that does not depend on n. */
record Definition(List<Member> members, boolean isOmnibus) {
  Law law(NullModel model, int n) {
    Sampling sampling = model.sampling();
    return isOmnibus ? sampling.omnibus(members, n) : sampling.law(members.get(0), n);
  }

  /** One for each n. This checks them all before any work is done. */
  Law[] laws(NullModel model, int[] n) {
    Law[] laws = new Law[n.length];
    for (int i = 0; i < n.length; i++) {
      laws[i] = i > 0 && n[i] == n[i - 1] ? laws[i - 1] : law(model, n[i]);
    }
    return laws;
  }

  boolean callsUser() {
    for (Member member : members) {
      if (member.statistic().callsUser()) {
        return true;
      }
    }
    return false;
  }

  boolean hasBand() {
    return first().hasBand();
  }

  Definition withBand() {
    if (!hasBand()) {
      throw first().refusal("has no band");
    }
    return this;
  }

  TestStatistic first() {
    return members.get(0).statistic();
  }

  /** The doubles that a p-value works in, for each point: a curve, and the engine's two sides. */
  int doublesPerPoint(NullModel model) {
    return (model.hasAtoms() ? 8 : 4) * (isOmnibus ? 1 + members.size() : 1);
  }

  /** The name of a member of an omnibus, with its place if another shares it; else null. */
  String memberName(int index) {
    if (!isOmnibus) {
      return null;
    }
    String name = members.get(index).statistic().name();
    long namesakes = members.stream().filter(m -> m.statistic().name().equals(name)).count();
    return namesakes == 1 ? name : name + " #" + (index + 1);
  }
}
