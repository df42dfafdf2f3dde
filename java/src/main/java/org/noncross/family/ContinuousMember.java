package org.noncross.family;

/** A continuous member: an axis that turns data into scores, and the distribution of the scores. */
final class ContinuousMember extends Parametric {
  final Axis axis;
  final ScoreDistribution shape;

  ContinuousMember(Parameters parameters, Axis axis, ScoreDistribution shape) {
    super(parameters);
    this.axis = axis;
    this.shape = shape;
  }

  @Override
  public double cdf(double x) {
    return shape.cdf(axis.score(x));
  }

  @Override
  public double quantile(double folded) {
    return axis.value(shape.quantile(folded));
  }
}
