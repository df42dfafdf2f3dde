package org.noncross.fit;

import java.util.Arrays;
import org.noncross.distribution.Cdf;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Quantiles;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;

/** The member of a family that was fitted to some data. */
public final class Fitted {
  private final Family family;
  private final Family.Anchor anchor;
  private final Standard.Scale scale;

  Fitted(Family family, double[] sorted) {
    this.family = family;
    anchor = Family.Anchor.of(sorted);
    double[] reduced = new double[sorted.length];
    for (int i = 0; i < reduced.length; i++) {
      reduced[i] = family.reduce(sorted[i], anchor);
    }
    scale = family.standard.estimate(reduced);
    for (double estimate : estimates()) {
      if (Double.isInfinite(estimate)) {
        throw new BadInput("x", "has a standard deviation too large for a double; rescale it");
      }
    }
  }

  /** The estimates, in the order of {@link Family#parameters}. */
  public double[] estimates() {
    return family.estimates(scale, anchor);
  }

  /** The cdf at any points but NaN, as folded points. It does not rest on rounded estimates. */
  public double[] cdf(double[] x) {
    double[] folded = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      folded[i] = family.standard.cdf(scale.score(family.reduce(x[i], anchor)));
    }
    return folded;
  }

  /** The fitted distribution, for its quantiles. */
  public Marginal marginal() {
    Cdf.Known cdf = x -> Arrays.stream(cdf(x)).map(Unit::p).toArray();
    return new Marginal(
        new Quantiles(
            new Cdf("dist", cdf, x -> Arrays.stream(cdf(x)).map(Unit::q).toArray()),
            this::quantiles,
            q -> quantiles(Arrays.stream(q).map(Unit::reflect).toArray())),
        null,
        null);
  }

  /** The quantiles of folded points. */
  public double[] quantiles(double[] folded) {
    double[] x = new double[folded.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = family.restore(scale.value(family.standard.quantile(folded[i])), anchor);
    }
    return x;
  }
}
