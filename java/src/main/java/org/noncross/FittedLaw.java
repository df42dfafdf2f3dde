package org.noncross;

import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Placement;
import org.noncross.fit.Fitted;
import org.noncross.fit.Ranking;
import org.noncross.fit.SimulatedLaw;
import org.noncross.fit.SimulatedOmnibus;
import org.noncross.law.Law;
import org.noncross.law.Observed;
import org.noncross.law.Sampling;
import org.noncross.runtime.Task;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Member;

/** The simulated law of a statistic, for one sample size, when a family is fitted to the data. */
final class FittedLaw {
  private final Fitting fitting;
  private final boolean isOmnibus;

  /** The law of each member without a fit, which gives its values and bands, and with one. */
  private final Law[] laws;

  private final SimulatedLaw[] simulated;

  /** For each member, the value of a sample, turned so that large is extreme, and its location. */
  record Seen(double[] values, double[] locations) {}

  /** The test of a sample. The value is extended. */
  record Verdict(double value, double location, int member, double pvalue) {}

  FittedLaw(Fitting fitting, Definition definition, int n) {
    this.fitting = fitting;
    isOmnibus = definition.isOmnibus();
    laws = new Law[definition.members().size()];
    simulated = new SimulatedLaw[laws.length];
    for (int j = 0; j < laws.length; j++) {
      Member member = definition.members().get(j);
      Law law = Sampling.INDEPENDENT.law(member, n);
      Ranking ranking =
          new Ranking(
              n,
              folded -> turned(law, law.observe(folded, folded).value()),
              member.statistic().hasBand() ? value -> bandAt(law, value) : null,
              !member.statistic().callsUser());
      laws[j] = law;
      simulated[j] = new SimulatedLaw(fitting.family(), ranking, fitting.runs(), fitting.seed());
    }
  }

  /** Looks at a sorted sample under its own fit. This simulates nothing. */
  Seen observe(Placement place) {
    Seen seen = new Seen(new double[laws.length], new double[laws.length]);
    for (int j = 0; j < laws.length; j++) {
      Observed observed = laws[j].observe(place.at(), place.before());
      seen.values()[j] = turned(laws[j], observed.value());
      seen.locations()[j] = OneSample.location(observed, place);
    }
    return seen;
  }

  /** Tests samples, which share one simulation. */
  Verdict[] test(Seen... samples) {
    Verdict[] verdicts = new Verdict[samples.length];
    if (isOmnibus) {
      SimulatedOmnibus omnibus = new SimulatedOmnibus(List.of(simulated));
      for (int k = 0; k < samples.length; k++) {
        SimulatedOmnibus.Result result = omnibus.test(samples[k].values());
        double location = samples[k].locations()[result.member()];
        verdicts[k] = new Verdict(result.smallest(), location, result.member(), result.pvalue());
      }
    } else {
      double[] values = Arrays.stream(samples).mapToDouble(seen -> seen.values()[0]).toArray();
      double[] p = simulated[0].pvalues(values);
      for (int k = 0; k < samples.length; k++) {
        verdicts[k] = new Verdict(turned(laws[0], values[k]), samples[k].locations()[0], 0, p[k]);
      }
    }
    return verdicts;
  }

  /** The band that data leave exactly if their p-value is at most alpha. */
  Acceptance band(double alpha) {
    if (!isOmnibus) {
      return bandAt(laws[0], simulated[0].threshold(alpha));
    }
    SimulatedOmnibus omnibus =
        Task.current().part(0.7).run(() -> new SimulatedOmnibus(List.of(simulated)));
    double[] thresholds = Task.current().part(0).run(() -> omnibus.thresholds(alpha));
    Acceptance band = bandAt(laws[0], thresholds[0]);
    for (int j = 1; j < laws.length; j++) {
      band = band.and(bandAt(laws[j], thresholds[j]));
    }
    return band;
  }

  /** The level that the band at alpha has. */
  double level(double alpha) {
    return simulated[0].level(alpha);
  }

  /** A fit, with the standard error of this p-value or level. */
  Fit describe(Fitted fitted, double p) {
    double error = Math.sqrt(p * (1 - p) / fitting.runs());
    return new Fit(fitting.family().parameters(), fitted.estimates(), fitting.runs(), error);
  }

  private static double turned(Law law, double value) {
    return law.range().direction() * value;
  }

  private static Acceptance bandAt(Law law, double turned) {
    return law.tail(turned(law, turned)).acceptance();
  }
}
