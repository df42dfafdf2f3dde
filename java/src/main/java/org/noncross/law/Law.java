package org.noncross.law;

import java.util.List;
import org.noncross.numeric.Extended;
import org.noncross.statistic.Side;

/** The law of a statistic for one sample size under one null. Its values are extended. */
public abstract class Law implements Tails {
  final Sampling sampling;

  Law(Sampling sampling) {
    this.sampling = sampling;
  }

  @Override
  public abstract Extended range();

  @Override
  public final Sampling sampling() {
    return sampling;
  }

  /** The sides that the statistic tests. */
  public abstract List<Side> sides();

  /** The statistic of a sorted sample, from its folded cdf at each point and just before it. */
  public abstract Observed observe(double[] at, double[] before);

  @Override
  public abstract Tail tail(double value);

  /** The event that the statistic is at least as extreme as it was. */
  public abstract Tail tail(Observed observed);

  /** The value whose p-value is alpha, or the edge of those below it if a jump skips it. */
  public final Threshold threshold(double alpha) {
    Threshold found = thresholdAt(Extended.SMALL.of(alpha));
    double plain = range().plain(found.value());
    if (range() != Extended.SMALL || plain == 0 || plain >= Double.MIN_NORMAL) {
      return found;
    }
    // A subnormal threshold has few digits, so it is rounded to the side of the smaller p-value.
    double safe = range().of(plain) > found.value() ? Math.nextDown(plain) : plain;
    double value = safe > 0 ? range().of(safe) : found.value() - 1;
    return new Threshold(value, found.level(), Double.NaN, found.runs());
  }

  /** A rejection region, with its size as an extended probability. */
  record Rejection(Tail tail, double size) {}

  /**
   * The largest rejection region whose size is at most the extended alpha. Near the largest value
   * of a statistic it may lie between those of two adjacent doubles, where data can still tell it.
   */
  Rejection rejection(double alpha) {
    Threshold found = thresholdAt(alpha);
    return new Rejection(Interpolation.tail(this, found, alpha), found.level());
  }

  /** As above, for an extended probability. */
  final Threshold thresholdAt(double alpha) {
    return sampling.hasAtoms() ? StepSearch.find(this, alpha) : ThresholdSearch.find(this, alpha);
  }
}
