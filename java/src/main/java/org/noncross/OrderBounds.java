package org.noncross;

import org.noncross.runtime.Records;

/** The bounds {@code lower[i] <= U_(i+1) <= upper[i]}, ready for {@link Noncross#ncprob}. */
public record OrderBounds(double[] lower, double[] upper) {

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
