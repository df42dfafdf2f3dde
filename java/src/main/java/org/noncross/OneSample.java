package org.noncross;

import java.util.List;
import org.noncross.distribution.Placement;
import org.noncross.distribution.Sample;
import org.noncross.engine.Chance;
import org.noncross.fit.Fitted;
import org.noncross.law.Law;
import org.noncross.law.Observed;
import org.noncross.runtime.Heap;

/** The test of one sample. */
final class OneSample {
  private OneSample() {}

  static GofResult test(double[] x, Distribution dist, Statistic statistic, DataOptions options) {
    Definition definition = statistic.definition();
    NullModel model = Distribution.model(dist, "dist");
    double[] sorted = Sample.sorted("x", x, model.domain(options), options.omits());
    int n = options.sampleSize(sorted.length);
    Law law = definition.law(model, n);
    Heap.require((long) definition.doublesPerPoint(model) * n);
    Fitting fitting = model.fitting();
    Fitted fitted = fitting == null ? null : fitting.family().fit(sorted);
    Placement place =
        fitted == null
            ? model.checked(model.place(sorted, options))
            : new Placement(sorted, fitted.cdf(sorted));
    List<String> warnings = Caveats.ofSample(model, x, sorted, place);
    if (fitted != null) {
      FittedLaw simulated = new FittedLaw(fitting, definition, n);
      FittedLaw.Verdict verdict = simulated.test(simulated.observe(place))[0];
      return new GofResult(
          law.range().plain(verdict.value()),
          verdict.pvalue(),
          verdict.location(),
          n,
          Alternative.of(law.sides()),
          List.copyOf(warnings),
          Math.log(verdict.pvalue()),
          definition.memberName(verdict.member()),
          simulated.describe(fitted, verdict.pvalue()));
    }
    Observed observed = law.observe(place.at(), place.before());
    double location = location(observed, place);
    Chance chance = law.tail(observed).chance();
    if (Caveats.restsOnRaised(law, place, observed, chance)) {
      warnings.add(Caveats.UPPER_BOUND);
    }
    if (Caveats.isOffTheCdf(model, chance.logP(), location)) {
      warnings.add(Caveats.OFF_THE_CDF);
    }
    return new GofResult(
        law.range().plain(observed.value()),
        chance.p(),
        location,
        n,
        Alternative.of(law.sides()),
        List.copyOf(warnings),
        chance.logP(),
        definition.memberName(observed.member()),
        null);
  }

  static double location(Observed observed, Placement place) {
    int index = observed.extreme().index();
    return index == 0 ? Double.NaN : place.x()[index - 1];
  }
}
