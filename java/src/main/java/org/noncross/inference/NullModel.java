package org.noncross.inference;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.noncross.correlation.EqualCorrelation;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.fit.Family;
import org.noncross.fit.SimulatedLaw;
import org.noncross.inference.Samples.Domain;
import org.noncross.law.Law;
import org.noncross.law.OneSampleLaw;
import org.noncross.law.Sampling;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** The null hypothesis of a test of one sample, ready for one call on the thread that made it. */
public sealed interface NullModel {
  /** Independent p-values. */
  Specified UNIFORM = new Continuous(Marginal.UNIFORM);

  /** Independent data from one distribution. */
  static Specified of(Marginal marginal) {
    return marginal.atoms() == null ? new Continuous(marginal) : new Discrete(marginal);
  }

  /** The law of a statistic for a sample of size n. */
  OneSampleLaw law(TestSpec spec, int n);

  /** What the data must be. This refuses a way of reading them that does not suit the null. */
  Domain domain(Reading reading);

  /**
   * Places sorted samples under the null. What needs the user's functions is done now, for all
   * samples together; the rest is done when a sample is asked for, which any thread may do.
   */
  IntFunction<PlacedSample> place(List<double[]> samples, Domain domain);

  /** The same null, or the error that a function needs independent data from a given cdf. */
  Specified specified(String function);

  /** What is doubtful about the null as it was given, whatever the data. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** Whether a law of this null may call the user's cdf. */
  default boolean hasAtoms() {
    return false;
  }

  /** Independent data from a distribution that is given in full. */
  sealed interface Specified extends NullModel {
    /** That distribution. */
    Marginal marginal();

    @Override
    Law law(TestSpec spec, int n);

    @Override
    default Specified specified(String function) {
      return this;
    }

    @Override
    default List<Warning> warnings() {
      String doubt = marginal().warning();
      return doubt == null ? List.of() : List.of(Warning.Kind.ATOMS.with(doubt));
    }

    /** Refuses a cdf that jumps where no atom was given, for a function that has no warnings. */
    default void refuseUnlistedJumps() {
      if (marginal().jumpsAtQuantiles()) {
        throw new BadInput(
            marginal().cdf().argument(),
            "jumps, but is taken to be continuous: give its atoms, or {integers}");
      }
    }

    @Override
    default Domain domain(Reading reading) {
      if (marginal() == Marginal.UNIFORM) {
        return reading.neglog10() ? Domain.NEGLOG10 : Domain.PVALUES;
      }
      return numbers(reading);
    }

    @Override
    default IntFunction<PlacedSample> place(List<double[]> samples, Domain domain) {
      Marginal marginal = marginal();
      if (domain == Domain.NEGLOG10) {
        return k -> new PlacedSample(ofNeglog10(samples.get(k)), marginal, null, false);
      }
      int[] starts = new int[samples.size() + 1];
      for (int k = 0; k < samples.size(); k++) {
        starts[k + 1] = starts[k] + samples.get(k).length;
      }
      double[] x = samples.size() == 1 ? samples.get(0) : new double[starts[samples.size()]];
      for (int k = 0; samples.size() > 1 && k < samples.size(); k++) {
        System.arraycopy(samples.get(k), 0, x, starts[k], samples.get(k).length);
      }
      Placement all = marginal.withUnderflowClamped(marginal.place(x));
      BitSet jumps = marginal.jumpsAtData(samples);
      return k -> {
        Placement data = all.slice(starts[k], starts[k + 1]);
        if (marginal != Marginal.UNIFORM) {
          marginal.cdf().rising(data.x(), data.at());
        }
        return new PlacedSample(data, marginal, null, jumps.get(k));
      };
    }

    private static Placement ofNeglog10(double[] x) {
      double[] folded = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        double p = Math.max(Math.pow(10, -x[i]), Placement.SMALLEST_TAIL);
        folded[i] = p <= 0.5 ? p : Unit.fold(p, -Math.expm1(-x[i] * Math.log(10)));
      }
      return new Placement(x, folded);
    }
  }

  /** A distribution without atoms, under which a statistic has the law that it has for uniforms. */
  record Continuous(Marginal marginal) implements Specified {
    @Override
    public Law law(TestSpec spec, int n) {
      return spec.law(Sampling.INDEPENDENT, n);
    }
  }

  /** A distribution with atoms, which may have a continuous part too. */
  record Discrete(Marginal marginal) implements Specified {
    @Override
    public Law law(TestSpec spec, int n) {
      return spec.law(Sampling.on(marginal.atoms()), n);
    }

    @Override
    public boolean hasAtoms() {
      return true;
    }
  }

  /** The p-values of normal scores that have one common correlation. */
  record Correlated(EqualCorrelation scores) implements NullModel {
    @Override
    public Law law(TestSpec spec, int n) {
      return spec.law(Sampling.of(scores), n);
    }

    @Override
    public Domain domain(Reading reading) {
      return UNIFORM.domain(reading);
    }

    @Override
    public IntFunction<PlacedSample> place(List<double[]> samples, Domain domain) {
      return UNIFORM.place(samples, domain);
    }

    @Override
    public Specified specified(String function) {
      throw new BadInput("correlation", "is not available in " + function);
    }
  }

  /** A family whose parameters are estimated from each sample, and the simulation of its law. */
  record Fitted(Family family, int runs, long seed) implements NullModel {
    @Override
    public OneSampleLaw law(TestSpec spec, int n) {
      return new SimulatedLaw(family, runs, seed, spec.members(), spec.isOmnibus(), n);
    }

    @Override
    public Domain domain(Reading reading) {
      Domain domain = numbers(reading);
      if (reading.total() > 0) {
        throw new BadInput("total", "is not available with fit, which needs every value");
      }
      return domain;
    }

    @Override
    public IntFunction<PlacedSample> place(List<double[]> samples, Domain domain) {
      return k -> {
        double[] x = samples.get(k);
        org.noncross.fit.Fitted fitted = family.fit(x);
        Estimates estimates = new Estimates(family.parameters(), fitted.estimates(), runs);
        return new PlacedSample(
            new Placement(x, fitted.cdf(x)), fitted.marginal(), estimates, false);
      };
    }

    @Override
    public Specified specified(String function) {
      throw new BadInput("fit", "is not available in " + function);
    }
  }

  /** The parameters that were fitted to a sample, and the number of runs that allow for it. */
  record Estimates(List<String> names, double[] values, int runs) {}

  private static Domain numbers(Reading reading) {
    if (reading.neglog10()) {
      throw new BadInput("neglog10", "is for p-values: leave dist out");
    }
    return Domain.NUMBERS;
  }
}
