package org.noncross;

import org.noncross.distribution.Quantiles;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Scope;
import org.noncross.statistic.TestStatistic;
import org.noncross.statistic.ThresholdSearch;

/** The functions of {@link Noncross} that describe a statistic under its null. */
final class NullDistribution {
  /** A curve of bounds and the engine's copy of each side. */
  private static final int DOUBLES_PER_POINT = 4;

  private NullDistribution() {}

  /** One item of a vectorised call. */
  private interface Item {
    double compute(TestStatistic definition, Scope scope, double x);
  }

  static double[] pvalue(double[] value, int[] n, Statistic statistic, boolean log) {
    // NaN is returned as it came, since R's NA is one particular NaN.
    return vectorised(
        "value",
        value,
        n,
        statistic,
        (definition, scope, x) ->
            Double.isNaN(x) ? x : definition.acceptance(x, scope).problem().probability(true, log));
  }

  static double[] threshold(double[] alpha, int[] n, Statistic statistic) {
    for (int i = 0; i < alpha.length; i++) {
      Checks.level(alpha[i], Checks.position(i, alpha.length));
    }
    return vectorised(
        "alpha",
        alpha,
        n,
        statistic,
        (definition, scope, x) -> ThresholdSearch.find(definition, scope, x).value());
  }

  private static double[] vectorised(
      String argument, double[] x, int[] n, Statistic statistic, Item item) {
    Batch batch = Batch.of(argument, x.length, n);
    TestStatistic definition = statistic.definition();
    Scope[] scopes = scopes(statistic, definition, n);
    return batch.map(
        DOUBLES_PER_POINT,
        0,
        !statistic.callsUser(),
        i -> item.compute(definition, scopes[n.length == 1 ? 0 : i], Batch.at(x, i)));
  }

  static Band band(int n, double alpha, Statistic statistic, Distribution dist) {
    Checks.sampleSize("n", n);
    Checks.level(alpha);
    TestStatistic definition = statistic.definition();
    Scope scope = statistic.scope(definition, n);
    if (!definition.hasBand()) {
      throw new BadInput("statistic", "\"" + statistic.name() + "\" has no band");
    }
    Quantiles quantiles = dist == null ? null : dist.continuousQuantiles();
    Heap.require((dist == null ? DOUBLES_PER_POINT : 2L * DOUBLES_PER_POINT) * n);
    double threshold = ThresholdSearch.find(definition, scope, alpha).value();
    Acceptance band = definition.acceptance(threshold, scope);
    return new Band(
        dist == null ? band.lower().toArray() : quantiles.at(band.lower().toFolded()),
        dist == null ? band.upper().toArray() : quantiles.at(band.upper().toFolded()),
        threshold,
        Alternative.of(scope.sides()));
  }

  /** Checks every n before any work is done. */
  static Scope[] scopes(Statistic statistic, TestStatistic definition, int[] n) {
    Scope[] scopes = new Scope[n.length];
    for (int i = 0; i < n.length; i++) {
      scopes[i] = i > 0 && n[i] == n[i - 1] ? scopes[i - 1] : statistic.scope(definition, n[i]);
    }
    return scopes;
  }
}
