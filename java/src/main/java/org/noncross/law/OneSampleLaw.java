package org.noncross.law;

import java.util.List;
import java.util.function.Supplier;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.LazySample;
import org.noncross.statistic.Side;

/**
 * The law of a statistic of one sample, which tests data and gives the band that they must keep.
 */
public interface OneSampleLaw extends NullLaw {
  /**
   * The test of a sample.
   *
   * @param location the datum whose term is the statistic; NaN if there is no term
   * @param member which member of an omnibus has that term; else 0
   * @param isUpperBound whether the p-value depends on an F(x) that was too small for a double
   * @param failedRuns how many runs of a simulated law could not be fitted
   */
  record Verdict(
      double statistic,
      double location,
      int member,
      Chance pvalue,
      boolean isUpperBound,
      int failedRuns) {
    /** For an exact law. */
    public Verdict(
        double statistic, double location, int member, Chance pvalue, boolean isUpperBound) {
      this(statistic, location, member, pvalue, isUpperBound, 0);
    }
  }

  /**
   * The samples that a test accepts.
   *
   * @param limits bounds on the uniforms behind the data
   * @param size the probability under the null of leaving them
   * @param failedRuns how many runs of a simulated law could not be fitted
   */
  record Accepted(Acceptance limits, double size, int failedRuns) {
    /** For an exact law. */
    public Accepted(Acceptance limits, double size) {
      this(limits, size, 0);
    }
  }

  /** The sample size. */
  int n();

  /** The sides that the statistic tests. */
  List<Side> sides();

  /**
   * Tests a sorted sample. A simulated law that samples share waits until a verdict is asked for,
   * and then serves all the samples that it was given from one simulation.
   */
  Supplier<Verdict> test(Placement data);

  /**
   * Asks a sorted sample for the cdf values that may decide its test. Any values between those of
   * their neighbours may then stand for the rest. False if the test needs them all.
   */
  default boolean probe(LazySample sample) {
    return false;
  }

  /** The samples whose p-value is above alpha. The statistic must have a band. */
  Accepted acceptanceRegion(double alpha);

  /** How many doubles that region takes. */
  long bandMemory();
}
