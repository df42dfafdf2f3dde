package org.noncross.inference;

import java.util.List;
import java.util.function.IntFunction;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.Placement;
import org.noncross.fit.Family;
import org.noncross.fit.Fitted;
import org.noncross.fit.SimulatedLaw;
import org.noncross.inference.Samples.Domain;
import org.noncross.law.OneSampleLaw;
import org.noncross.runtime.BadInput;

/** A family whose parameters are estimated from each sample, and the simulation of its law. */
public record FittedNull(Family family, int runs, long seed) implements NullModel {
  @Override
  public OneSampleLaw law(TestSpec spec, int n) {
    family.requireSize(n);
    return new SimulatedLaw(family, runs, seed, spec.members(), spec.isOmnibus(), n);
  }

  /** A phrase such as "fitted normal". */
  public String description() {
    return "fitted " + family.title();
  }

  @Override
  public Domain domain(Reading reading) {
    Domain domain = reading.numbers();
    if (reading.total() > 0) {
      throw new BadInput("total", "is not available with fit, which needs every value");
    }
    return domain;
  }

  @Override
  public NullModel rounded(double resolution) {
    throw new BadInput("resolution", "is not available with fit");
  }

  @Override
  public IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call) {
    OneSampleLaw[] laws = call.laws(this, samples);
    return k -> {
      double[] x = samples.get(k).repeated();
      Fitted fitted = family.fit(x);
      Estimates estimates = new Estimates(family.parameters(), fitted.estimates(), runs);
      return new PlacedSample(
          new Placement(x, fitted.cdf(x)), fitted.marginal(), laws[k], estimates, List.of());
    };
  }

  @Override
  public Specified specified(String function) {
    throw new BadInput("fit", "is not available in " + function);
  }
}
