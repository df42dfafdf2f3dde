package org.noncross;

import org.noncross.distribution.Marginal;
import org.noncross.law.Law;
import org.noncross.law.Threshold;
import org.noncross.numeric.Extended;
import org.noncross.numeric.LogText;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.statistic.Acceptance;

/** The functions of {@link Noncross} that describe a statistic under its null. */
final class NullDistribution {
  private NullDistribution() {}

  /** One item of a vectorised call. */
  private interface Item {
    double compute(Law law, double x);
  }

  static double[] pvalue(
      double[] value, int[] n, Statistic statistic, Distribution dist, boolean log) {
    // NaN is returned as it came, since R's NA is one particular NaN.
    Item item = (law, x) -> Double.isNaN(x) ? x : law.tail(law.range().of(x)).pvalue(log);
    return vectorised(Batch.of("value", value.length, n), value, n, statistic, dist, item);
  }

  static double[] threshold(double[] alpha, int[] n, Statistic statistic, Distribution dist) {
    Checks.levels(alpha);
    Item item = (law, x) -> plain(law, law.threshold(x));
    return vectorised(Batch.of("alpha", alpha.length, n), alpha, n, statistic, dist, item);
  }

  private static double[] vectorised(
      Batch batch, double[] x, int[] n, Statistic statistic, Distribution dist, Item item) {
    Definition definition = statistic.definition();
    NullModel model =
        Distribution.model(dist, "dist").onlyWith("correlation", "pvalue or threshold");
    Caveats.refuseUnlistedJumps(model.marginal());
    Law[] laws = definition.laws(model, n);
    return batch.map(
        definition.doublesPerPoint(model),
        0,
        !definition.callsUser() && !model.hasAtoms(),
        i -> item.compute(laws[n.length == 1 ? 0 : i], Batch.at(x, i)));
  }

  /** A threshold as a double. One that overflows is infinite, but 0 would pass for a value. */
  private static double plain(Law law, Threshold threshold) {
    double value = law.range().plain(threshold.value());
    if (value == 0 && law.range() == Extended.SMALL && Double.isFinite(threshold.value())) {
      String shown = LogText.show(law.range().log(threshold.value()), 3);
      throw new BadInput("alpha", "has the threshold " + shown + ", too small for a double");
    }
    // A statistic may be -Inf with positive probability, and then the threshold is above that.
    return Double.isFinite(threshold.value()) ? Math.max(value, -Double.MAX_VALUE) : value;
  }

  static Band band(int n, double alpha, Statistic statistic, Distribution dist) {
    Checks.sampleSize("n", n);
    Checks.level(alpha);
    Definition definition = statistic.definition();
    NullModel model = Distribution.model(dist, "dist").onlyWith(null, "band");
    Law law = definition.law(model, n);
    Heap.require((definition.withBand().doublesPerPoint(model) + (dist == null ? 0L : 4L)) * n);
    Threshold threshold = law.threshold(alpha);
    Acceptance band = law.tail(threshold.value()).limits();
    Marginal marginal = model.marginal();
    boolean uniform = marginal == Marginal.UNIFORM;
    return new Band(
        uniform ? band.lower().toArray() : marginal.lowerLimits(band.lower().toFolded()),
        uniform ? band.upper().toArray() : marginal.upperLimits(band.upper().toFolded()),
        plain(law, threshold),
        Alternative.of(law.sides()),
        Extended.SMALL.plain(threshold.level()),
        Caveats.ofNull(marginal));
  }
}
