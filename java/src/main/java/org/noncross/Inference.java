package org.noncross;

import java.util.Arrays;
import java.util.List;
import org.noncross.distribution.Atoms;
import org.noncross.distribution.Cdf;
import org.noncross.distribution.Power;
import org.noncross.distribution.Sample;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Task;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.KolmogorovSmirnov;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;
import org.noncross.statistic.ThresholdSearch;

/** The functions of {@link Noncross} that take data or a true distribution. */
final class Inference {
  private static final String TIES =
      "x has ties, which a continuous null does not produce: the p-value is not exact";

  private Inference() {}

  static GofResult test(double[] data, Distribution dist, Statistic statistic, boolean omit) {
    TestStatistic definition = statistic.definition();
    boolean continuous = dist == null || dist.isContinuous();
    if (!continuous && !(definition instanceof KolmogorovSmirnov)) {
      throw new BadInput(
          "statistic",
          "\"" + statistic.name() + "\" needs a continuous null; use \"ks\" for one with atoms");
    }
    double[] x =
        Sample.sorted(data, dist == null, omit ? Sample.Missing.OMIT : Sample.Missing.SUGGEST_OMIT);
    Scope scope = statistic.scope(definition, x.length);
    Cdf cdf = dist == null ? null : dist.cdf("dist");
    Atoms atoms = continuous ? null : dist.jumps(cdf);
    double[] at = dist == null ? Unit.fold(x) : cdf.atSorted(x);
    double[] before = continuous ? at : atoms.before(x, at);

    Extreme extreme = definition.observe(scope, at, before);
    double[] p = extreme.side() == Side.GREATER ? at : before;
    Acceptance acceptance = definition.acceptance(extreme, scope, p);
    if (!continuous) {
      KolmogorovSmirnov ks = (KolmogorovSmirnov) definition;
      acceptance = atoms.snap(acceptance, ks.acceptanceWithTies(extreme, scope, p));
    }
    return new GofResult(
        extreme.value(),
        acceptance.problem().probability(true, false),
        extreme.index() == 0 ? Double.NaN : x[extreme.index() - 1],
        x.length,
        Alternative.of(scope.sides()),
        hasTiesOffAtoms(x, atoms) ? List.of(TIES) : List.of());
  }

  private static boolean hasTiesOffAtoms(double[] sorted, Atoms atoms) {
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1] && (atoms == null || !atoms.isAtom(sorted[i]))) {
        return true;
      }
    }
    return false;
  }

  static double[] power(
      int[] n, Distribution truth, Distribution dist, double alpha, Statistic statistic) {
    Batch batch = Batch.of("alpha", 1, n);
    Checks.level(alpha);
    TestStatistic definition = statistic.definition();
    Scope[] scopes = NullDistribution.scopes(statistic, definition, n);
    Power power =
        new Power(
            dist == null ? Cdf.uniform() : dist.continuousCdf("dist"),
            truth.continuousCdf("truth"));
    return batch.map(
        Brackets.DOUBLES_PER_ITEM + 8,
        0,
        false,
        i -> {
          Scope scope = scopes[i];
          double threshold =
              Task.current()
                  .part(0.5)
                  .run(() -> ThresholdSearch.find(definition, scope, alpha).value());
          Acceptance acceptance = power.underTruth(definition.acceptance(threshold, scope));
          return acceptance.problem().probability(true, false);
        });
  }

  /** Between x_(i) and x_(i+1), F is at least U_(i) and at most U_(i+1). */
  static EcdfBand ecdfBand(double[] data, double alpha, Statistic statistic) {
    double[] x = Sample.sorted(data, false, Sample.Missing.REFUSE);
    int n = x.length;
    Band band = NullDistribution.band(n, alpha, statistic, null);
    double[] lower = band.lower();
    double[] upper = band.upper();
    double upperStart = upper[0];
    double[] ecdf = new double[n];
    int steps = 0;
    for (int i = 0; i < n; i++) {
      if (i == n - 1 || x[i] != x[i + 1]) {
        x[steps] = x[i];
        ecdf[steps] = (i + 1.0) / n;
        lower[steps] = lower[i];
        upper[steps++] = i == n - 1 ? 1 : upper[i + 1];
      }
    }
    return new EcdfBand(
        first(x, steps),
        first(ecdf, steps),
        first(lower, steps),
        first(upper, steps),
        upperStart,
        band.threshold(),
        band.alternative());
  }

  private static double[] first(double[] values, int count) {
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
