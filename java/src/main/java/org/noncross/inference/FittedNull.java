package org.noncross.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.noncross.distribution.Frequencies;
import org.noncross.family.Standard;
import org.noncross.fit.Fitter;
import org.noncross.fit.Runs;
import org.noncross.fit.SimulatedLaw;
import org.noncross.inference.Samples.Domain;
import org.noncross.inference.Warning.Kind;
import org.noncross.law.OneSampleLaw;
import org.noncross.runtime.BadInput;

/**
 * A null whose parameters are estimated from each sample, and the simulation of its law.
 *
 * @param resolution the step that the data were rounded to; 0 if they are exact
 */
public record FittedNull(Fitter fitter, int runs, long seed, double resolution)
    implements NullModel {
  /**
   * Up to this size, the bootstrap of rounded data rejects up to 8% of true nulls at the 5% level
   * if a continuous family has two parameters to estimate. No other case that was measured passes
   * 7% by more than its error; see tests/benchmarks/levels.py.
   */
  private static final int LARGEST_LIBERAL = 10;

  /** Whether the law depends on the estimates, so that each sample needs runs of its own. */
  boolean isBootstrap() {
    return fitter.standard(resolution) == null;
  }

  @Override
  public OneSampleLaw law(TestSpec spec, int n) {
    fitter.requireSize(n);
    Standard standard = fitter.standard(resolution);
    return standard == null
        ? SimulatedLaw.withoutData(subject(spec), plan(n), fitter.isDiscrete(resolution))
        : SimulatedLaw.shared(subject(spec), plan(n), standard);
  }

  private static SimulatedLaw.Subject subject(TestSpec spec) {
    return new SimulatedLaw.Subject(spec.members(), spec.isOmnibus(), spec);
  }

  private Runs.Plan plan(int n) {
    return new Runs.Plan(n, runs, seed);
  }

  /** A phrase such as "fitted normal". */
  public String description() {
    return "fitted " + fitter.title();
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
  public NullModel rounded(double step) {
    return new FittedNull(fitter, runs, seed, step);
  }

  @Override
  public boolean takesCounts() {
    return !callsUser() && fitter.isDiscrete(resolution);
  }

  @Override
  public boolean callsUser() {
    return fitter instanceof Fitter.OfUser;
  }

  @Override
  public IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call) {
    OneSampleLaw[] ofSize = call.laws(this, samples);
    return k -> {
      Fitter.Fitted fitted = fitter.fit(samples.get(k), resolution, plan(ofSize[k].n()));
      OneSampleLaw law =
          isBootstrap()
              ? SimulatedLaw.bootstrap(subject(call.spec()), fitted.runs(), fitted.marginal())
              : ofSize[k];
      Estimates estimates = new Estimates(fitted.estimate(), runs, isBootstrap());
      return new PlacedSample(fitted.data(), fitted.marginal(), law, estimates, doubts(fitted));
    };
  }

  private List<Warning> doubts(Fitter.Fitted fitted) {
    List<Warning> found = new ArrayList<>();
    if (fitter instanceof Fitter.BuiltIn builtIn
        && resolution > 0
        && !builtIn.estimator().family().isDiscrete()
        && builtIn.estimator().dimensions() == 2
        && fitted.data().size() <= LARGEST_LIBERAL) {
      found.add(Kind.LIBERAL.with(LARGEST_LIBERAL));
    }
    if (callsUser()) {
      double[] x = fitted.data().x();
      if (fitted.marginal().warning() != null) {
        found.add(Kind.ATOMS.with(fitted.marginal().warning()));
      }
      if (!fitted.marginal().jumpsAtData(List.of(x)).isEmpty()) {
        found.add(Kind.JUMPS.with());
      }
      if (fitted.marginal().atoms() == null) {
        found.addAll(Doubts.ofSupport(x, fitted.marginal().support()));
      }
    }
    return found;
  }

  @Override
  public Specified specified(String function) {
    throw new BadInput("fit", "is not available in " + function);
  }
}
