package org.noncross;

import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.law.Law;
import org.noncross.law.Observed;
import org.noncross.statistic.Scope;

/** A {@link TestTable} of one-sample tests while it is filled in. A row starts as NaN. */
final class TableBuilder {
  private final Definition definition;

  /** Extended until the end. */
  private final double[] value;

  private final double[] pvalue;
  private final double[] logPvalue;
  private final double[] location;
  private final String[] member;

  TableBuilder(int count, Definition definition) {
    this.definition = definition;
    value = new double[count];
    Arrays.fill(value, Double.NaN);
    pvalue = value.clone();
    logPvalue = value.clone();
    location = value.clone();
    member = definition.isOmnibus() ? new String[count] : null;
  }

  void put(int k, Observed observed, Placement place, Chance chance) {
    put(k, observed.value(), OneSample.location(observed, place), observed.member(), chance);
  }

  void put(int k, FittedLaw.Verdict verdict) {
    Chance chance = new Chance(verdict.pvalue(), Math.log(verdict.pvalue()));
    put(k, verdict.value(), verdict.location(), verdict.member(), chance);
  }

  private void put(int k, double extended, double where, int which, Chance chance) {
    value[k] = extended;
    location[k] = where;
    pvalue[k] = chance.p();
    logPvalue[k] = chance.logP();
    if (member != null) {
      member[k] = definition.memberName(which);
    }
  }

  boolean isOffTheCdf(int k, NullModel model) {
    return Caveats.isOffTheCdf(model, logPvalue[k], location[k]);
  }

  /** Given the law of any one set, or null if all are empty. */
  TestTable table(Law law, int[] n, List<String> warnings) {
    Arrays.setAll(value, k -> law == null ? Double.NaN : law.range().plain(value[k]));
    Alternative alternative = Alternative.of(law == null ? Scope.BOTH : law.sides());
    return new TestTable(
        value, pvalue, logPvalue, location, n, null, member, alternative, warnings);
  }
}
