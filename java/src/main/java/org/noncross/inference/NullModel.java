package org.noncross.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.noncross.correlation.EqualCorrelation;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.Grid;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.family.Estimator;
import org.noncross.family.Parametric;
import org.noncross.inference.Samples.Domain;
import org.noncross.law.ExactLaw;
import org.noncross.law.OneSampleLaw;
import org.noncross.law.Sampling;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** The null hypothesis of a test of one sample, ready for one call on the thread that made it. */
public sealed interface NullModel
    permits NullModel.Specified, NullModel.Rounded, NullModel.Correlated, FittedNull {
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
  IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call);

  /** The null for data that were rounded to steps of this size. */
  NullModel rounded(double resolution);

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

  /** Whether each sample calls a user's function, and so must stay on the caller's thread. */
  default boolean callsUser() {
    return false;
  }

  /** Whether it tests a frequency table as it is, with nothing built of the size of its total. */
  default boolean takesCounts() {
    return false;
  }

  /** Independent data from a distribution that is given in full. */
  sealed interface Specified extends NullModel {
    /** That distribution. */
    Marginal marginal();

    @Override
    ExactLaw law(TestSpec spec, int n);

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
      return reading.numbers();
    }

    @Override
    default NullModel rounded(double resolution) {
      return new Rounded(this, resolution, new HashMap<>());
    }

    @Override
    default boolean takesCounts() {
      return marginal().isDiscrete();
    }

    @Override
    default IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call) {
      Marginal marginal = marginal();
      OneSampleLaw[] laws = call.laws(this, samples);
      Frequencies[] tables = new Frequencies[laws.length];
      double[][] rows = new double[laws.length][];
      int[] starts = new int[laws.length + 1];
      for (int k = 0; k < laws.length; k++) {
        tables[k] =
            takesCounts() ? samples.get(k).distinct() : Frequencies.of(samples.get(k).repeated());
        rows[k] = tables[k].values();
        starts[k + 1] = starts[k] + rows[k].length;
      }
      Placement all = marginal.withUnderflowClamped(marginal.place(joined(rows, starts)));
      BitSet jumps = marginal.jumpsAtData(Arrays.asList(rows));
      BitSet fitted = Doubts.fittedByHost(marginal, rows);
      double[] ends = reachesAnEnd(all, starts) ? marginal.support() : null;
      return k -> {
        Placement data = all.slice(starts[k], starts[k + 1]).counted(tables[k].cumulative());
        marginal.cdf().rising(data.x(), data.at());
        List<Warning> found = new ArrayList<>(Doubts.ofParameters(tables[k], marginal));
        found.addAll(
            fitted.get(k) ? List.of(Warning.Kind.OWN_ESTIMATES_WITHOUT_FIT.with()) : List.of());
        found.addAll(ends == null ? List.of() : Doubts.ofSupport(data.x(), ends));
        found.addAll(jumps.get(k) ? List.of(Warning.Kind.JUMPS.with()) : List.of());
        return new PlacedSample(data, marginal, laws[k], null, found);
      };
    }

    private static double[] joined(double[][] parts, int[] starts) {
      double[] all = parts.length == 1 ? parts[0] : new double[starts[parts.length]];
      for (int k = 0; parts.length > 1 && k < parts.length; k++) {
        System.arraycopy(parts[k], 0, all, starts[k], parts[k].length);
      }
      return all;
    }

    /** Whether a continuous cdf is 0 or 1 at the first or the last datum of any sample. */
    private boolean reachesAnEnd(Placement all, int[] starts) {
      for (int k = 1; k < starts.length && !hasAtoms(); k++) {
        if (all.at()[starts[k - 1]] == 0 || all.at()[starts[k] - 1] == 0) {
          return true;
        }
      }
      return false;
    }
  }

  /** A distribution without atoms, under which a statistic has the law that it has for uniforms. */
  record Continuous(Marginal marginal) implements Specified {
    @Override
    public ExactLaw law(TestSpec spec, int n) {
      return spec.law(Sampling.INDEPENDENT, n);
    }

    /** A cdf that the engine evaluates needs no checks, and a test needs it at few of the data. */
    @Override
    public IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call) {
      Parametric member = marginal.cdf().member();
      if (member == null && marginal != Marginal.UNIFORM) {
        return Specified.super.place(samples, call);
      }
      DoubleUnaryOperator cdf =
          member != null
              ? member::cdf
              : call.domain() == Domain.NEGLOG10 ? Continuous::ofNeglog10 : Unit::fold;
      OneSampleLaw[] laws = call.laws(this, samples);
      return k -> {
        double[] x = samples.get(k).repeated();
        Placement data = Placement.ofSorted(x, cdf, lazy -> call.isTest() && laws[k].probe(lazy));
        List<Warning> found = new ArrayList<>(Doubts.ofParameters(Frequencies.of(x), marginal));
        if (member != null && (data.at()[0] == 0 || data.at()[x.length - 1] == 0)) {
          data = marginal.withUnderflowClamped(data);
          found.addAll(Doubts.ofSupport(x, marginal.support()));
        }
        return new PlacedSample(data, marginal, laws[k], null, found);
      };
    }

    private static double ofNeglog10(double x) {
      double p = Math.max(Math.pow(10, -x), Placement.SMALLEST_TAIL);
      return p <= 0.5 ? p : Unit.fold(p, -Math.expm1(-x * Math.log(10)));
    }
  }

  /** A distribution with atoms, which may have a continuous part too. */
  record Discrete(Marginal marginal) implements Specified {
    @Override
    public ExactLaw law(TestSpec spec, int n) {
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
    public ExactLaw law(TestSpec spec, int n) {
      return spec.law(Sampling.of(scores), n);
    }

    @Override
    public Domain domain(Reading reading) {
      return UNIFORM.domain(reading);
    }

    @Override
    public IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call) {
      OneSampleLaw[] laws = call.laws(this, samples);
      IntFunction<PlacedSample> independent = UNIFORM.place(samples, call);
      return k -> independent.apply(k).with(laws[k]);
    }

    @Override
    public NullModel rounded(double resolution) {
      throw new BadInput("resolution", "is not available with correlation");
    }

    @Override
    public Specified specified(String function) {
      throw new BadInput("correlation", "is not available in " + function);
    }
  }

  /**
   * A given distribution whose data were rounded. Each sample shows its own grid, on whose cells
   * the null is discrete.
   *
   * @param byPhase those discrete nulls, as far as samples have needed them
   */
  record Rounded(Specified exact, double resolution, Map<Double, Specified> byPhase)
      implements NullModel {
    private Specified on(Grid grid) {
      return byPhase.computeIfAbsent(grid.phase(), key -> of(grid.rounded(exact.marginal())));
    }

    @Override
    public ExactLaw law(TestSpec spec, int n) {
      return specified("").law(spec, n);
    }

    @Override
    public Domain domain(Reading reading) {
      if (reading.neglog10()) {
        throw new BadInput("resolution", "is not available with neglog10");
      }
      return exact.domain(reading);
    }

    @Override
    public IntFunction<PlacedSample> place(List<Frequencies> samples, Pipeline call) {
      // The samples of one grid are placed together, and each remembers where it is among them.
      Map<Specified, List<Frequencies>> groups = new IdentityHashMap<>();
      Specified[] nulls = new Specified[samples.size()];
      int[] places = new int[nulls.length];
      for (int k = 0; k < nulls.length; k++) {
        Grid grid = Grid.through(samples.get(k).values(), resolution);
        Frequencies table = samples.get(k).distinct();
        grid.round(table.values());
        nulls[k] = on(grid);
        List<Frequencies> group = groups.computeIfAbsent(nulls[k], key -> new ArrayList<>());
        places[k] = group.size();
        group.add(table);
      }
      Map<Specified, IntFunction<PlacedSample>> placed = new IdentityHashMap<>();
      groups.forEach((discrete, group) -> placed.put(discrete, discrete.place(group, call)));
      return k ->
          placed
              .get(nulls[k])
              .apply(places[k])
              .with(Doubts.ofParameters(samples.get(k), exact.marginal()));
    }

    @Override
    public NullModel rounded(double other) {
      return exact.rounded(other);
    }

    /** Without data to show another grid, the values are the multiples of the resolution. */
    @Override
    public Specified specified(String function) {
      return on(Grid.ofMultiples(resolution));
    }

    @Override
    public List<Warning> warnings() {
      return exact.warnings();
    }

    @Override
    public boolean hasAtoms() {
      return true;
    }

    @Override
    public boolean takesCounts() {
      return true;
    }
  }

  /**
   * The parameters that were fitted to a sample, and the runs that allow for it.
   *
   * @param estimate null for a user's estimator
   * @param bootstrap whether the law depends on the estimates
   */
  record Estimates(Estimator.Estimate estimate, int runs, boolean bootstrap) {}
}
