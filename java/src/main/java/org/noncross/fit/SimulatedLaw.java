package org.noncross.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.family.Standard;
import org.noncross.law.ExactLaw;
import org.noncross.law.OneSampleLaw;
import org.noncross.law.Sampling;
import org.noncross.numeric.Prefix;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.LazySample.Point;
import org.noncross.statistic.Member;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;

/**
 * The law of a statistic, or of an omnibus, when the null is fitted to the data. The p-value is (1
 * + runs at least as extreme) / (1 + runs). Where the law depends on n alone the data are one more
 * run, so that is valid for any number of runs; elsewhere it is a parametric bootstrap.
 */
public final class SimulatedLaw implements OneSampleLaw {
  /**
   * What is simulated.
   *
   * @param identity equal only for equal statistics
   */
  public record Subject(List<Member> members, boolean isOmnibus, Object identity) {}

  private static final int LARGE_TABLE = 100_000;

  private final Subject subject;
  private final Runs.Plan plan;
  private final List<Ranking> rankings = new ArrayList<>();

  /** The law that the statistic would have without a fit. */
  private final ExactLaw unfitted;

  /** Null if the law depends on data that are still to come. */
  private final Runs samples;

  /** Null unless the law depends on n alone. */
  private final Standard standard;

  /** How the points arise under the fitted null, for the band. */
  private Sampling sampling = Sampling.INDEPENDENT;

  /** The samples that wait for the simulation. */
  private final List<Waiting> waiting = new ArrayList<>();

  private SimulatedLaw(
      Subject subject, Runs.Plan plan, Runs samples, Standard standard, boolean onAtoms) {
    this.subject = subject;
    this.plan = plan;
    this.samples = samples;
    this.standard = standard;
    for (Member member : subject.members()) {
      TestStatistic statistic = onAtoms ? member.statistic().onAtoms() : member.statistic();
      rankings.add(new Ranking(statistic, scope(member), onAtoms));
    }
    unfitted =
        subject.isOmnibus()
            ? Sampling.INDEPENDENT.omnibus(subject.members(), n())
            : Sampling.INDEPENDENT.law(subject.members().get(0), n());
  }

  /** The law for exact data from a family of location and scale. All samples of size n share it. */
  public static SimulatedLaw shared(Subject subject, Runs.Plan plan, Standard standard) {
    return new SimulatedLaw(subject, plan, Runs.of(standard, plan), standard, false);
  }

  /** The law for the one sample whose fit these runs are drawn from. */
  public static SimulatedLaw bootstrap(Subject subject, Runs samples, Marginal fitted) {
    SimulatedLaw law = new SimulatedLaw(subject, samples.plan, samples, null, samples.hasAtoms());
    // The band of a large table is found atom by atom, with nothing of size n.
    if (fitted.isDiscrete() && law.n() > LARGE_TABLE) {
      law.sampling = Sampling.on(fitted.atoms());
    }
    return law;
  }

  /** What all bootstraps of one size have in common. It checks the options, and tests nothing. */
  public static SimulatedLaw withoutData(Subject subject, Runs.Plan plan, boolean onAtoms) {
    return new SimulatedLaw(subject, plan, null, null, onAtoms);
  }

  /**
   * An estimated minimum puts the cdf of the smallest datum at 0. The distances keep that term, as
   * is usual; the other statistics would have the same extreme value for all data.
   */
  private Scope scope(Member member) {
    Scope scope = member.scope(n());
    boolean isDistance = List.of("ks", "kuiper").contains(member.statistic().name());
    if (standard != Standard.SHIFTED_EXPONENTIAL || isDistance || scope.first() > 1) {
      return scope;
    }
    if (scope.last() == 1) {
      throw new BadInput("k1", "must be at least 2 when the minimum is estimated");
    }
    return new Scope(n(), 2, scope.last(), scope.sides());
  }

  /** The value and location of each member for one sample, and in the end its verdict. */
  private final class Waiting implements Supplier<Verdict> {
    final double[] values = new double[rankings.size()];
    final double[] locations = new double[rankings.size()];
    Verdict verdict;

    @Override
    public Verdict get() {
      if (verdict == null) {
        Simulation simulation = simulate();
        waiting.forEach(sample -> sample.decide(simulation));
        waiting.clear();
      }
      return verdict;
    }

    Verdict decide(Simulation simulation) {
      Simulation.Place place = simulation.place(values);
      double statistic =
          subject.isOmnibus() ? pvalue(place.ofMember()) : rankings.get(0).plain(values[0]);
      double p = pvalue(place.overall());
      Chance chance = new Chance(p, Math.log(p));
      int member = place.member();
      verdict =
          new Verdict(statistic, locations[member], member, chance, false, simulation.failed());
      return verdict;
    }
  }

  @Override
  public Supplier<Verdict> test(Placement data) {
    Waiting sample = new Waiting();
    for (int j = 0; j < rankings.size(); j++) {
      Extreme extreme = rankings.get(j).extreme(points(data));
      sample.values[j] = extreme.value();
      sample.locations[j] = valueOfRank(data, extreme.index());
    }
    if (standard == null) {
      Verdict verdict = sample.decide(simulate());
      return () -> verdict;
    }
    synchronized (waiting) {
      waiting.add(sample);
    }
    return sample;
  }

  /** NaN for the rank 0, which stands for no term. */
  private static double valueOfRank(Placement data, int rank) {
    int[] last = data.cumulative();
    return last == null || rank == 0
        ? data.datum(rank)
        : data.x()[Prefix.length(last.length, row -> last[row] < rank)];
  }

  private static LazySample points(Placement data) {
    int[] last = data.cumulative();
    if (last == null) {
      return LazySample.of(data.at(), data.before());
    }
    IntFunction<Point> point =
        k -> new Point(k == 0 ? 1 : last[k - 1] + 1, last[k], data.before()[k], data.at()[k], k);
    return LazySample.of(last.length, point);
  }

  private Simulation simulate() {
    boolean callsUser = rankings.stream().anyMatch(member -> member.statistic().callsUser());
    return standard == null || callsUser
        ? new Simulation(samples, rankings)
        : Recent.get(
            List.of(standard, plan, subject.identity()), () -> new Simulation(samples, rankings));
  }

  @Override
  public Accepted acceptanceRegion(double alpha) {
    int rank = rank(alpha);
    Simulation simulation = simulate();
    Acceptance band = rankings.get(0).bandUpTo(simulation.critical(0, rank), sampling);
    for (int j = 1; j < rankings.size(); j++) {
      band = band.and(rankings.get(j).bandUpTo(simulation.critical(j, rank), sampling));
    }
    return new Accepted(band, pvalue(rank - 1), simulation.failed());
  }

  /** The fewest runs that are at least as extreme as data whose p-value is above alpha. */
  private int rank(double alpha) {
    int runs = plan.runs();
    int rank = (int) Math.min(runs, Checks.level(alpha) * (1.0 + runs) + 1);
    while (rank > 0 && pvalue(rank - 1) > alpha) {
      rank--;
    }
    if (rank == 0) {
      String needed = BadInput.show(Math.ceil(1 / alpha - 1));
      throw new BadInput(
          "runs",
          "must be at least " + needed + " for alpha = " + BadInput.show(alpha) + ", not " + runs);
    }
    return rank;
  }

  private double pvalue(int asExtreme) {
    return (1.0 + asExtreme) / (1.0 + plan.runs());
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
    return plan.n();
  }

  @Override
  public List<Side> sides() {
    return unfitted.sides();
  }

  @Override
  public long memory() {
    return (long) rankings.size() * plan.runs();
  }

  @Override
  public long bandMemory() {
    return unfitted.bandMemory();
  }
}
