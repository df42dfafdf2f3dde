package org.noncross;

import org.noncross.correlation.EqualCorrelation;
import org.noncross.distribution.Atoms;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.distribution.Sample;
import org.noncross.law.Sampling;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/**
 * A {@link Distribution} that is ready for use.
 *
 * @param marginal null if it is fitted to the data
 * @param fitting null unless it is
 * @param option the option that makes it more than a distribution, or null
 */
record NullModel(Marginal marginal, Sampling sampling, Fitting fitting, String option) {
  static final NullModel UNIFORM = of(Marginal.UNIFORM);

  static NullModel of(Marginal marginal) {
    Atoms atoms = marginal.atoms();
    return new NullModel(
        marginal, atoms == null ? Sampling.INDEPENDENT : Sampling.on(atoms), null, null);
  }

  static NullModel correlated(EqualCorrelation scores) {
    return new NullModel(Marginal.UNIFORM, Sampling.of(scores), null, "correlation");
  }

  static NullModel fitted(Fitting fitting) {
    return new NullModel(null, Sampling.INDEPENDENT, fitting, "fit");
  }

  /** Refuses the option by name, unless it is the one allowed. */
  NullModel onlyWith(String allowed, String function) {
    if (option != null && !option.equals(allowed)) {
      throw new BadInput(option, "is not available in " + function);
    }
    return this;
  }

  boolean hasAtoms() {
    return marginal != null && marginal.atoms() != null;
  }

  /** What the data must be, under options that it checks. */
  Sample.Domain domain(DataOptions options) {
    if (options.isNeglog10() && marginal != Marginal.UNIFORM) {
      throw new BadInput("neglog10", "is for p-values: leave dist out");
    }
    if (options.hasTotal() && fitting != null) {
      throw new BadInput("total", "is not available with fit, which needs every value");
    }
    if (marginal != Marginal.UNIFORM) {
      return Sample.Domain.NUMBERS;
    }
    return options.isNeglog10() ? Sample.Domain.NEGLOG10 : Sample.Domain.PVALUES;
  }

  /** Places the data of any number of samples, under a null that is not fitted. */
  Placement place(double[] x, DataOptions options) {
    if (!options.isNeglog10()) {
      return marginal.withUnderflowRaised(marginal.place(x));
    }
    double[] folded = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double p = Math.max(Math.pow(10, -x[i]), Placement.RAISED);
      folded[i] = p <= 0.5 ? p : Unit.fold(p, -Math.expm1(-x[i] * Math.log(10)));
    }
    return new Placement(x, folded);
  }

  /** The placement of one sorted sample, checked for a cdf that falls. */
  Placement checked(Placement sample) {
    if (marginal != Marginal.UNIFORM) {
      marginal.cdf().rising(sample.x(), sample.at());
    }
    return sample;
  }
}
