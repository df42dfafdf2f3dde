package org.noncross;

import java.util.List;
import org.noncross.runtime.Records;

/**
 * A simultaneous band for the n order statistics: {@code lower[i] <= X_(i+1) <= upper[i]} for all i
 * at once.
 *
 * @param lower the lower bounds: 0, or the start of the distribution's support, where free
 * @param upper the upper bounds: 1, or the end of the distribution's support, where free
 * @param threshold the value of the statistic that the band stands for
 * @param alternative the alternative in force, with defaults resolved
 * @param level the probability of leaving the band: alpha, or less where atoms skip that
 * @param warnings what makes the band doubtful, such as a cdf that jumps where no atom was given
 */
public record Band(
    double[] lower,
    double[] upper,
    double threshold,
    Alternative alternative,
    double level,
    List<String> warnings) {
  /** A band whose level is not known. */
  public Band(double[] lower, double[] upper, double threshold, Alternative alternative) {
    this(lower, upper, threshold, alternative, Double.NaN, List.of());
  }

  @Override
  public boolean equals(Object other) {
    return Records.equal(this, other);
  }

  @Override
  public int hashCode() {
    return Records.hash(this);
  }

  @Override
  public String toString() {
    return Records.show(this);
  }
}
