package org.noncross.twosample;

import java.util.Arrays;
import org.noncross.engine.Chance;
import org.noncross.engine.Problem;
import org.noncross.engine.WalkRange;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Task;
import org.noncross.twosample.Contrast.Finding;

/**
 * The law of Kuiper's statistic V, the sum of the two one-sided distances between the eCDFs. It is
 * compared in whole numbers: n m V is the range of c N - s n over the checkpoints.
 */
final class KuiperLaw extends PermutationLaw {
  /** With ties, a problem that is expected to take longer on one core is refused. */
  private static final int MAX_SECONDS = 60;

  /** Up to this size of the smaller sample, the law without ties comes at once. */
  private static final int QUICK_SIZE = 100_000;

  /** The share of the remaining progress that one run of the engine stands for. */
  private static final double SHARE_OF_RUN = 0.15;

  private final Checkpoints at;

  /** Turns values into whole numbers and back, with the tolerance of ks. */
  private final Term distance;

  KuiperLaw(Checkpoints checkpoints) {
    at = checkpoints;
    distance = new DistanceTerm(checkpoints);
  }

  @Override
  public double pvalue(double value, boolean log) {
    Chance chance = chance((long) Math.ceil(distance.cutoffOf(value)));
    return log ? chance.logP() : chance.p();
  }

  /**
   * The ranges are multiples of gcd(n, m). The search narrows a bracket of them by secants of
   * ln(-ln p) against the logarithm of the range, which is nearly a straight line, and bisects
   * where two of those in a row have not halved it.
   */
  @Override
  public double threshold(double alpha) {
    long unit = gcd(at.n(), at.m());
    long low = at.m() / unit;
    long high = (long) at.n() * at.m() / unit + 1;
    double aim = Math.log(-Math.log(alpha));
    double guess = Math.sqrt((2.5 - Math.log(alpha)) / 2) * standardError() / unit;
    double previous = Double.NaN;
    double previousMiss = Double.NaN;
    for (int runs = 0, stalled = 0; high - low > 1; runs++) {
      long width = high - low;
      boolean useful = guess >= low - 1 && guess <= high + 1 && stalled < 3;
      double wanted = useful ? guess : Math.sqrt((double) low * high);
      long trial = Math.max(low + 1, Math.min(high - 1, Math.round(wanted)));
      Task part = Task.current().part(SHARE_OF_RUN * Math.pow(1 - SHARE_OF_RUN, runs));
      Chance chance = part.run(() -> chance(trial * unit));
      if (chance.p() > alpha) {
        low = trial;
      } else {
        high = trial;
      }
      stalled = !useful || 2 * (high - low) <= width ? 0 : stalled + 1;
      double miss = Math.log(-chance.logP()) - aim;
      double slope = runs == 0 ? 3 : (miss - previousMiss) / Math.log(trial / previous);
      // It aims a little past the root, so that both ends of the bracket close in.
      guess = trial * Math.exp(-miss / slope * (1 + 0.3 * stalled));
      previous = trial;
      previousMiss = miss;
    }
    return distance.edgeOf(Math.nextUp((double) (low * unit)));
  }

  /** The checkpoints of a sweep, the points at which it may reach the range, and its windows. */
  @Override
  public long memory() {
    return 6L * (at.ends() == null ? at.n() : 2L * at.count()) + at.windowMemory();
  }

  /** The location is that of the larger distance, as for one sample. */
  @Override
  Finding observe(Pooled pooled) {
    long highest = 0;
    long lowest = 0;
    int location = at.count();
    for (int k = 0; k < at.count(); k++) {
      long height = at.law().excess(at.at(k), pooled.count(at, k));
      location = Math.abs(height) > Math.max(highest, -lowest) ? k : location;
      highest = Math.max(highest, height);
      lowest = Math.min(lowest, height);
    }
    long range = highest - lowest;
    return new Finding(distance.value(range), pooled.valueAt(location), chance(range));
  }

  private Chance chance(long range) {
    int[] ties = at.ends() == null ? null : Arrays.copyOf(at.ends(), at.count());
    if (ties != null && range > 0 && WalkRange.seconds(at.n(), at.total(), ties) > MAX_SECONDS) {
      throw tooLarge(WalkRange.seconds(at.n(), at.total(), ties), range);
    }
    Chance chance = WalkRange.atLeast(at.n(), at.total(), ties, range).chance(true);
    return new Chance(RankBounds.inWholeOrders(chance.p(), at.n(), at.total()), chance.logP());
  }

  /** Ties hide places, which can only narrow a path's range; so the law without them bounds p. */
  private BadInput tooLarge(double seconds, long range) {
    String bound;
    if (at.n() <= QUICK_SIZE) {
      Problem untied = WalkRange.atLeast(at.n(), at.total(), null, range);
      bound = "the law without ties shows that the p-value is at most ";
      bound += shown(untied.probability(true, true));
    } else {
      bound = "the p-value is at most that of the law without ties, whose large-sample limit is ";
      bound += shown(logOfLimit(range / standardError()));
    }
    return new BadInput(
        "statistic",
        "\"kuiper\" with "
            + (at.count() + 1)
            + " distinct values among "
            + at.total()
            + " would take about "
            + BadInput.showRoughly(Math.ceil(seconds))
            + " seconds, and with ties its limit is "
            + MAX_SECONDS
            + "; "
            + bound
            + ". Round the data to fewer values, or use \"ks\"");
  }

  /** Three digits, rounded up. */
  private static String shown(double logP) {
    double log10 = logP / Math.log(10);
    double exponent = Math.floor(log10);
    double digits = Math.ceil(Math.pow(10, log10 - exponent + 2)) / 100;
    return exponent > -300
        ? BadInput.showRoughly(Math.min(1, digits * Math.pow(10, exponent)))
        : BadInput.show(digits) + "e" + (long) exponent;
  }

  /** The logarithm of Kuiper's limit, the sum over k of 2 (4 k^2 z^2 - 1) exp(-2 k^2 z^2). */
  private static double logOfLimit(double z) {
    if (z < 0.4) {
      return 0;
    }
    double sum = 0;
    for (int k = 1; k <= 12; k++) {
      sum += 2 * (4 * k * k * z * z - 1) * Math.exp(-2 * (k * k - 1) * z * z);
    }
    return Math.min(0, Math.log(sum) - 2 * z * z);
  }

  /** The range at which V is sqrt(1 / n + 1 / m). */
  private double standardError() {
    return Math.sqrt((double) at.n() * at.m() * at.total());
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
