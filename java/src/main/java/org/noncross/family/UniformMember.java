package org.noncross.family;

import org.noncross.numeric.Unit;

/** The member under which x - shift is uniform from low to high. Each tail has its own end. */
final class UniformMember extends Parametric {
  private final double shift;
  private final double low;
  private final double high;

  UniformMember(double shift, double low, double high) {
    super(Parameters.of(Family.UNIFORM, 0, shift + low, shift + high));
    this.shift = shift;
    this.low = low;
    this.high = high;
  }

  @Override
  public double cdf(double x) {
    double y = x - shift;
    return Unit.fold((y - low) / (high - low), (high - y) / (high - low));
  }

  @Override
  public double quantile(double folded) {
    return shift + ((Unit.nearOne(folded) ? high : low) + folded * (high - low));
  }
}
