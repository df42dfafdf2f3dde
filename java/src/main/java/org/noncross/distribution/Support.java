package org.noncross.distribution;

import java.util.Arrays;
import org.noncross.family.Parametric;
import org.noncross.numeric.Sort;
import org.noncross.numeric.Unit;

/** What a user says of where a distribution jumps. Each kind makes its own {@link Atoms}. */
public interface Support {
  /** Evaluates the cdf as far as that takes. */
  Marginal marginal(Quantiles functions);

  /** Whether the distribution is said to be nothing but jumps. */
  default boolean isDiscrete() {
    return true;
  }

  /** The lattice of a discrete member of a family that the engine knows. */
  static Support of(Parametric member) {
    return new OnLattice(Lattice.of(member.origin(), 1, member.lower(), member.upper()));
  }

  /** The distinct values, ascending, of numbers that hold no NaN. */
  static double[] distinct(double[] points) {
    double[] sorted = points.clone();
    Sort.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value + 0.0;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Discrete, on a lattice. */
  record OnLattice(Lattice lattice) implements Support {
    @Override
    public Marginal marginal(Quantiles functions) {
      Cdf cdf = lattice.step() == 0 ? functions.cdf().withLimitsChecked() : functions.cdf();
      return new Marginal(functions, new LatticeAtoms(lattice, cdf), null);
    }
  }

  /** Discrete, on these points. */
  record OnList(double[] points) implements Support {
    @Override
    public Marginal marginal(Quantiles functions) {
      Cdf cdf = functions.cdf();
      double[] x = distinct(points);
      if (x[0] > Double.NEGATIVE_INFINITY) {
        cdf.withLimitsChecked();
      }
      double[] tops = cdf.atAtoms(x);
      cdf.requireOne(Unit.p(tops[x.length - 1]), "its last atom");
      StepCdf.endAtOne(tops);
      return new Marginal(functions, new ListedAtoms(cdf, new JumpTable(x, null, tops)), null);
    }
  }

  /** Jumps at these points, and may be continuous between them. */
  record JumpsAt(double[] points) implements Support {
    @Override
    public Marginal marginal(Quantiles functions) {
      LeftLimits limits = new LeftLimits(functions.cdf().withLimitsChecked(), distinct(points));
      Atoms atoms = limits.find();
      return new Marginal(functions, atoms, limits.warning());
    }

    @Override
    public boolean isDiscrete() {
      return false;
    }
  }
}
