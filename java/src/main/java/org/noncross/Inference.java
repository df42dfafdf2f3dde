package org.noncross;

import java.util.Arrays;
import java.util.Objects;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Power;
import org.noncross.distribution.Sample;
import org.noncross.law.Law;
import org.noncross.law.Threshold;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Task;
import org.noncross.statistic.Acceptance;

/** The power of a test, and the confidence band for a cdf. */
final class Inference {
  private Inference() {}

  static double[] power(
      int[] n, Distribution truth, Distribution dist, double alpha, Statistic statistic) {
    Batch batch = Batch.of("alpha", 1, n);
    Checks.level(alpha);
    Definition definition = statistic.definition();
    definition.first().withBounds("exact power");
    NullModel model = Distribution.model(dist, "dist").onlyWith(null, "gof_power");
    Law[] laws = definition.laws(model, n);
    NullModel actual = Distribution.model(Objects.requireNonNull(truth, "truth"), "truth");
    Power power = new Power(unambiguous(model), unambiguous(actual.onlyWith(null, "gof_power")));
    Caveats.refuseUnlistedJumps(power.nullModel());
    // Under a continuous null no bound falls on a jump of the truth.
    if (model.hasAtoms()) {
      Caveats.refuseUnlistedJumps(power.truth());
    }
    return batch.map(
        definition.doublesPerPoint(model) + 4,
        0,
        false,
        i -> {
          Threshold threshold = Task.current().part(0.5).run(() -> laws[i].threshold(alpha));
          Acceptance acceptance = power.underTruth(laws[i].tail(threshold.value()).limits());
          return acceptance.problem().probability(true, false);
        });
  }

  /** Atoms may be meant for the other of the two distributions, and power has no warnings. */
  private static Marginal unambiguous(NullModel model) {
    Marginal marginal = model.marginal();
    if (model.hasAtoms() && marginal.atoms().isDiscrete() && marginal.warning() != null) {
      throw new BadInput(
          marginal.cdf().argument(),
          "does not jump at the whole numbers: list the atoms if it is continuous, or round its"
              + " argument down if it is discrete");
    }
    return marginal;
  }

  /** Between x_(i) and x_(i+1), F is at least U_(i) and at most U_(i+1). */
  static EcdfBand ecdfBand(double[] data, double alpha, Statistic statistic, boolean omit) {
    double[] x = Sample.sorted("x", data, Sample.Domain.NUMBERS, omit);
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
        band.alternative(),
        n);
  }

  private static double[] first(double[] values, int count) {
    return count == values.length ? values : Arrays.copyOf(values, count);
  }
}
