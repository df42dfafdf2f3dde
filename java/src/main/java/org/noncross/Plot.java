package org.noncross;

import java.util.List;
import org.noncross.runtime.Records;

/**
 * What to draw for a Q-Q or P-P plot. The arrays have an entry for each point. Of many points,
 * those that would overlap are given once.
 *
 * @param scale what both axes measure
 * @param expected the places on the horizontal axis
 * @param observed the heights, all finite
 * @param lower the band's lower edge, infinite where it is free on an unbounded scale
 * @param upper its upper edge, likewise
 * @param reference the line of no departure: the diagonal, or 0 if detrended
 * @param outside whether the point makes the test reject
 * @param offScale whether the height is really infinite, and stands beyond the finite ones
 * @param value the datum or atom that the point stands for
 * @param rank its index in the sorted sample, from the smallest p-value; null for an eCDF
 * @param bottom the lowest height to show; the band may reach beyond it
 * @param top the greatest height to show
 * @param level the band's chance to be left under the null: alpha, or less if its law has steps
 * @param shareOutside the fraction of all the data that is outside, drawn or not
 * @param fit the estimates, or null if the null was given whole
 */
public record Plot(
    Scale scale,
    double[] expected,
    double[] observed,
    double[] lower,
    double[] upper,
    double[] reference,
    boolean[] outside,
    boolean[] offScale,
    double[] value,
    int[] rank,
    double bottom,
    double top,
    double level,
    double shareOutside,
    Fit fit,
    List<String> warnings) {

  /** What the axes of a plot measure. */
  public enum Scale {
    /** Order statistics in the unit of the data. */
    QUANTILE,
    /** Order statistics as probabilities. */
    P,
    /** Order statistics as -log10 of probabilities. */
    NEG_LOG10_P,
    /** The eCDF against the null's cdf. */
    CDF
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
