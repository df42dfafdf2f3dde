package org.noncross.law;

import java.util.Arrays;
import java.util.function.Supplier;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.numeric.Extended;
import org.noncross.numeric.LogText;
import org.noncross.numeric.Prefix;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Extreme;

/** The law of a statistic for one sample size under one null. Its values are extended. */
public abstract class ExactLaw implements OneSampleLaw, Tails {
  /**
   * A critical value c: rejecting when the statistic is c or more extreme has size at most alpha.
   *
   * @param value c, extended
   * @param level the size of that test, extended
   * @param lessExtreme where the p-value passes alpha between two adjacent doubles although it has
   *     no jump, the less extreme of them; else NaN
   */
  public record Threshold(double value, double level, double lessExtreme) {}

  /**
   * The statistic of a sample.
   *
   * @param value extended
   * @param extreme the term behind the value
   * @param member which member of an omnibus has that term; else 0
   */
  public record Observed(double value, Extreme extreme, int member) {}

  final Sampling sampling;

  ExactLaw(Sampling sampling) {
    this.sampling = sampling;
  }

  @Override
  public abstract Extended range();

  @Override
  public final Sampling sampling() {
    return sampling;
  }

  /** The statistic of a sorted sample, from its folded cdf at each point and just before it. */
  public final Observed observe(double[] at, double[] before) {
    return observe(at, before, null);
  }

  /**
   * The statistic of a frequency table, which is that of its repeated rows.
   *
   * @param cumulative for each row, how many points it and those before it hold, none being empty;
   *     null if each holds one
   */
  public abstract Observed observe(double[] at, double[] before, int[] cumulative);

  @Override
  public abstract Tail tail(double value);

  /** The event that the statistic is at least as extreme as it was. */
  public abstract Tail tail(Observed observed);

  /** A curve and the engine's two sides, and with atoms as much again for the jumps. */
  @Override
  public long bandMemory() {
    return (sampling.hasAtoms() ? 8L : 4L) * n();
  }

  @Override
  public long memory() {
    return bandMemory();
  }

  @Override
  public final double pvalue(double value, boolean log) {
    return tail(range().of(value)).pvalue(log);
  }

  @Override
  public final double threshold(double alpha) {
    return plain(search(alpha));
  }

  @Override
  public final Accepted acceptanceRegion(double alpha) {
    return acceptanceRegion(search(alpha));
  }

  /** The samples that are less extreme than a threshold. */
  public final Accepted acceptanceRegion(Threshold threshold) {
    return new Accepted(tail(threshold.value()).limits(), Extended.SMALL.plain(threshold.level()));
  }

  @Override
  public final Supplier<Verdict> test(Placement data) {
    int[] cumulative = data.cumulative();
    Observed observed = observe(data.at(), data.before(), cumulative);
    int index = observed.extreme().index();
    int row =
        cumulative == null || index == 0
            ? index
            : 1 + Prefix.length(cumulative.length, r -> cumulative[r] < index);
    Chance pvalue = tail(observed).chance();
    Verdict verdict =
        new Verdict(
            range().plain(observed.value()),
            data.datum(row),
            observed.member(),
            pvalue,
            isUpperBound(data.at(), cumulative, observed, pvalue));
    return () -> verdict;
  }

  /** Whether the p-value depends on an F(x) that underflowed and was clamped to MIN_NORMAL. */
  private boolean isUpperBound(double[] at, int[] cumulative, Observed observed, Chance pvalue) {
    if (at[0] != Placement.SMALLEST_TAIL && at[at.length - 1] != -Placement.SMALLEST_TAIL) {
      return false;
    }
    double[] unclamped =
        Arrays.stream(at).map(p -> Math.abs(p) == Placement.SMALLEST_TAIL ? 0 * p : p).toArray();
    Observed other = observe(unclamped, unclamped, cumulative);
    return other.value() != observed.value()
        || !other.extreme().equals(observed.extreme())
            && tail(other).chance().logP() < pvalue.logP();
  }

  /** A threshold as a double. One that overflows is infinite, but 0 would pass for a value. */
  public final double plain(Threshold threshold) {
    double value = range().plain(threshold.value());
    if (value == 0 && range() == Extended.SMALL && Double.isFinite(threshold.value())) {
      String shown = LogText.show(range().log(threshold.value()), 3);
      throw new BadInput("alpha", "has the threshold " + shown + ", too small for a double");
    }
    // A statistic may be -Inf with positive probability, and then the threshold is above that.
    return Double.isFinite(threshold.value()) ? Math.max(value, -Double.MAX_VALUE) : value;
  }

  /**
   * The critical value for alpha, such that rounding it to a double keeps its size at most alpha.
   */
  public final Threshold search(double alpha) {
    Threshold found = ThresholdSearch.find(this, Extended.SMALL.of(alpha));
    double plain = range().plain(found.value());
    if (range() == Extended.LARGE && range().of(plain) < found.value() && plain > 0) {
      // A huge threshold passes through its logarithm, whose rounding must not undo a jump.
      return new Threshold(range().of(plain * (1 + 4e-13)), found.level(), Double.NaN);
    }
    if (range() != Extended.SMALL || plain == 0 || plain >= Double.MIN_NORMAL) {
      return found;
    }
    // A subnormal threshold has few digits, so it is rounded to the side of the smaller p-value.
    double safe = range().of(plain) > found.value() ? Math.nextDown(plain) : plain;
    double value = safe > 0 ? range().of(safe) : found.value() - 1;
    return new Threshold(value, found.level(), Double.NaN);
  }

  /** A rejection region, with its size as an extended probability. */
  record Rejection(Tail tail, double size) {}

  /**
   * The largest rejection region whose size is at most the extended alpha. Near the largest value
   * of a statistic it may lie between those of two adjacent doubles, where data can still tell it.
   */
  Rejection rejection(double alpha) {
    Threshold found = ThresholdSearch.find(this, alpha);
    if (Double.isNaN(found.lessExtreme())) {
      return new Rejection(tail(found.value()), found.level());
    }
    int direction = range().direction();
    Acceptance narrow = tail(found.lessExtreme()).acceptance();
    Acceptance wide = tail(direction * Math.nextUp(direction * found.lessExtreme())).acceptance();
    Tails between =
        new Growing(sampling, share -> wide.toward(narrow, Math.min(0, Extended.SMALL.log(share))));
    return new Rejection(between.tail(ThresholdSearch.find(between, alpha).value()), found.level());
  }
}
