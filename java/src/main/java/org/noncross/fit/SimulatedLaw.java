package org.noncross.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.law.Law;
import org.noncross.law.Observed;
import org.noncross.law.OneSampleLaw;
import org.noncross.law.Sampling;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Task;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Member;
import org.noncross.statistic.Side;

/** The law of a statistic, or of an omnibus, when a family is fitted to the data. */
public final class SimulatedLaw implements OneSampleLaw {
  /** The law that the statistic would have without a fit. */
  private final Law unfitted;

  private final boolean isOmnibus;

  /** The law of each member without a fit, which gives its values and bands, and its simulation. */
  private final Law[] laws;

  private final Simulation[] simulations;

  /** The samples that wait for the simulation. */
  private final List<Waiting> waiting = new ArrayList<>();

  /** Simulates nothing yet. */
  public SimulatedLaw(
      Family family, int runs, long seed, List<Member> members, boolean isOmnibus, int n) {
    this.isOmnibus = isOmnibus;
    laws = new Law[members.size()];
    simulations = new Simulation[laws.length];
    for (int j = 0; j < laws.length; j++) {
      Member member = members.get(j);
      Law law = Sampling.INDEPENDENT.law(member, n);
      Ranking ranking =
          new Ranking(
              n,
              folded -> signed(law, law.observe(folded, folded).value()),
              member.statistic().hasBand() ? value -> bandAt(law, value) : null,
              !member.statistic().callsUser());
      laws[j] = law;
      simulations[j] = new Simulation(family, ranking, runs, seed);
    }
    unfitted = isOmnibus ? Sampling.INDEPENDENT.omnibus(members, n) : laws[0];
  }

  /** The value and location of each member for one sample, and in the end its verdict. */
  private final class Waiting implements Supplier<Verdict> {
    final double[] values = new double[laws.length];
    final double[] locations = new double[laws.length];
    Verdict verdict;

    @Override
    public Verdict get() {
      if (verdict == null) {
        simulate();
      }
      return verdict;
    }

    void decide(double statistic, int member, double pvalue) {
      Chance chance = new Chance(pvalue, Math.log(pvalue));
      double plain = unfitted.range().plain(statistic);
      verdict = new Verdict(plain, locations[member], member, chance, false);
    }
  }

  @Override
  public Supplier<Verdict> test(Placement data) {
    Waiting sample = new Waiting();
    for (int j = 0; j < laws.length; j++) {
      Observed observed = laws[j].observe(data.at(), data.before());
      sample.values[j] = signed(laws[j], observed.value());
      sample.locations[j] = data.datum(observed.extreme().index());
    }
    synchronized (waiting) {
      waiting.add(sample);
    }
    return sample;
  }

  private void simulate() {
    if (isOmnibus) {
      SimulatedOmnibus omnibus = new SimulatedOmnibus(List.of(simulations));
      for (Waiting sample : waiting) {
        SimulatedOmnibus.Result result = omnibus.test(sample.values);
        sample.decide(result.smallest(), result.member(), result.pvalue());
      }
    } else {
      double[] values = waiting.stream().mapToDouble(sample -> sample.values[0]).toArray();
      double[] pvalues = simulations[0].pvalues(values);
      for (int k = 0; k < values.length; k++) {
        waiting.get(k).decide(signed(laws[0], values[k]), 0, pvalues[k]);
      }
    }
    waiting.clear();
  }

  @Override
  public Accepted acceptanceRegion(double alpha) {
    double size = simulations[0].level(alpha);
    if (!isOmnibus) {
      return new Accepted(bandAt(laws[0], simulations[0].threshold(alpha)), size);
    }
    SimulatedOmnibus omnibus =
        Task.current().part(0.7).run(() -> new SimulatedOmnibus(List.of(simulations)));
    double[] thresholds = Task.current().part(0).run(() -> omnibus.thresholds(alpha));
    Acceptance band = bandAt(laws[0], thresholds[0]);
    for (int j = 1; j < laws.length; j++) {
      band = band.and(bandAt(laws[j], thresholds[j]));
    }
    return new Accepted(band, size);
  }

  @Override
  public double pvalue(double value, boolean log) {
    throw needsData();
  }

  @Override
  public double threshold(double alpha) {
    throw needsData();
  }

  private static BadInput needsData() {
    return new BadInput("fit", "is not available in pvalue or threshold");
  }

  @Override
  public int n() {
    return unfitted.n();
  }

  @Override
  public List<Side> sides() {
    return unfitted.sides();
  }

  @Override
  public long memory() {
    return bandMemory();
  }

  @Override
  public long bandMemory() {
    return unfitted.bandMemory();
  }

  /** A value with the sign that makes larger ones more extreme; applied twice, the value itself. */
  private static double signed(Law law, double value) {
    return law.range().direction() * value;
  }

  private static Acceptance bandAt(Law law, double signed) {
    return law.tail(signed(law, signed)).acceptance();
  }
}
