package org.noncross.fit;

import java.util.List;
import org.noncross.numeric.Elementary;
import org.noncross.runtime.BadInput;

/**
 * The families that can be fitted. Each is one of location and scale, or of scale alone, in the
 * data or their logarithms, so the law of a statistic under the fit depends on n alone.
 *
 * <p>Data are first reduced against their own median and magnitude. That leaves numbers whose
 * squares neither overflow nor underflow, and whose differences have kept all their digits.
 */
public enum Family {
  NORMAL("norm", "normal", Standard.NORMAL, List.of("mean", "sd")) {
    @Override
    double reduce(double x, Anchor anchor) {
      return x * anchor.shrink() - anchor.median() * anchor.shrink();
    }

    @Override
    double restore(double reduced, Anchor anchor) {
      return (reduced + anchor.median() * anchor.shrink()) / anchor.shrink();
    }

    @Override
    double[] estimates(Standard.Scale scale, Anchor anchor) {
      return new double[] {restore(scale.origin(), anchor), scale.unit() / anchor.shrink()};
    }
  },

  LOGNORMAL("lnorm", "lognormal", Standard.NORMAL, List.of("meanlog", "sdlog")) {
    @Override
    String support(double smallest) {
      return smallest > 0 ? null : "positive";
    }

    @Override
    double reduce(double x, Anchor anchor) {
      double ratio = x / anchor.median();
      if (ratio > 0.5 && ratio < 2) {
        return Elementary.log1p((x - anchor.median()) / anchor.median());
      }
      boolean moderate = ratio > 1e-300 && ratio < 1e300;
      return moderate ? Math.log(ratio) : Math.log(Math.max(0, x)) - Math.log(anchor.median());
    }

    @Override
    double restore(double reduced, Anchor anchor) {
      boolean moderate = Math.abs(reduced) < 690;
      return moderate
          ? anchor.median() * Math.exp(reduced)
          : Math.exp(reduced + Math.log(anchor.median()));
    }

    @Override
    double[] estimates(Standard.Scale scale, Anchor anchor) {
      return new double[] {Math.log(anchor.median()) + scale.origin(), scale.unit()};
    }
  },

  EXPONENTIAL("exp", "exponential", Standard.EXPONENTIAL, List.of("mean")) {
    @Override
    String support(double smallest) {
      return smallest >= 0 ? null : "0 or more";
    }

    @Override
    double reduce(double x, Anchor anchor) {
      return x * anchor.shrink();
    }

    @Override
    double restore(double reduced, Anchor anchor) {
      return reduced / anchor.shrink();
    }

    @Override
    double[] estimates(Standard.Scale scale, Anchor anchor) {
      return new double[] {restore(scale.unit(), anchor)};
    }
  };

  final Standard standard;
  private final String key;
  private final String title;
  private final List<String> parameters;

  Family(String key, String title, Standard standard, List<String> parameters) {
    this.key = key;
    this.title = title;
    this.standard = standard;
    this.parameters = parameters;
  }

  /** The family "norm", "lnorm" or "exp", whatever the case. */
  public static Family named(String name) {
    for (Family family : values()) {
      if (family.key.equalsIgnoreCase(name)) {
        return family;
      }
    }
    throw new BadInput(
        "dist",
        "must be the normal, lognormal or exponential family for fit, not \"" + name + "\"");
  }

  /** The name in a sentence. */
  public String title() {
    return title;
  }

  /** The names of the estimates. */
  public List<String> parameters() {
    return parameters;
  }

  /** With no more points than parameters, every sample has the same scores. */
  public void requireSize(int n) {
    if (n <= parameters.size()) {
      throw unfit("have at least " + (parameters.size() + 1) + " values", "has " + n)
          .because(BadInput.TOO_SMALL);
    }
  }

  /** Fits sorted data, which it checks and leaves as they are. */
  public Fitted fit(double[] sorted) {
    int n = sorted.length;
    requireSize(n);
    if (Double.isInfinite(sorted[0]) || Double.isInfinite(sorted[n - 1])) {
      throw unfit("be finite", "holds " + (Double.isInfinite(sorted[n - 1]) ? "Inf" : "-Inf"));
    }
    if (support(sorted[0]) != null) {
      throw unfit("be " + support(sorted[0]), "holds " + BadInput.show(sorted[0]));
    }
    if (sorted[0] == sorted[n - 1]) {
      throw unfit("not be constant", "holds only " + BadInput.show(sorted[0]));
    }
    return new Fitted(this, sorted);
  }

  private BadInput unfit(String need, String fact) {
    return new BadInput("x", "must " + need + " to fit the " + title + " family, but it " + fact);
  }

  /** What all data must be, if the smallest is not that; else null. */
  String support(double smallest) {
    return null;
  }

  abstract double reduce(double x, Anchor anchor);

  abstract double restore(double reduced, Anchor anchor);

  abstract double[] estimates(Standard.Scale scale, Anchor anchor);

  /** The median, and the power of two that brings the largest magnitude near 1 without rounding. */
  record Anchor(double median, double shrink) {
    static Anchor of(double[] sorted) {
      double largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
      return new Anchor(sorted[sorted.length / 2], Math.scalb(1.0, -Math.getExponent(largest)));
    }
  }
}
