package org.noncross.inference;

import java.util.List;
import java.util.stream.Stream;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.law.OneSampleLaw;

/**
 * A sorted sample under its null: what a test and a plot both start from.
 *
 * @param data the values with the null's cdf at each; under a discrete null, the distinct values
 *     with their counts. A test gets the cdf only where it matters: see {@link Placement#ofSorted}.
 * @param marginal the null's distribution, which with a fit is this sample's own
 * @param law that of the statistic, for this sample
 * @param estimates null unless parameters were fitted
 * @param warnings what the null found doubtful as it placed the sample
 */
public record PlacedSample(
    Placement data,
    Marginal marginal,
    OneSampleLaw law,
    NullModel.Estimates estimates,
    List<Warning> warnings) {
  PlacedSample with(OneSampleLaw other) {
    return new PlacedSample(data, marginal, other, estimates, warnings);
  }

  PlacedSample with(List<Warning> more) {
    List<Warning> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new PlacedSample(data, marginal, law, estimates, all);
  }
}
