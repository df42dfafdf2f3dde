package org.noncross.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.noncross.distribution.Placement;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.plot.Series.Point;

/**
 * The eCDF against the cdf of a null with atoms. It is drawn at the top and the bottom of each
 * jump; for a discrete null the bottom is the top of the jump before.
 */
public final class EcdfPlot {
  /** Atoms without data are found as this many quantiles; those that are missed are too small. */
  private static final int QUANTILES = 2000;

  private static final Comparator<Step> ORDER =
      Comparator.comparingInt(Step::count)
          .thenComparing(Step::cdf, (a, b) -> Unit.less(a, b) ? -1 : Unit.less(b, a) ? 1 : 0);

  private final Comparison sample;
  private final TreeSet<Step> steps = new TreeSet<>(ORDER);

  /** A folded value of the null's cdf, how many data it covers, and where it is reached. */
  private record Step(double cdf, int count, double value) {}

  private EcdfPlot(Comparison sample) {
    this.sample = sample;
  }

  /** The plot of a whole sample. */
  public static Series of(Comparison sample) {
    return new EcdfPlot(sample).series();
  }

  private Series series() {
    Placement data = sample.data();
    int[] kept = Thinning.kept(sample, i -> Unit.p(sample.cdf(i)));
    double[] grid =
        IntStream.range(0, QUANTILES).mapToDouble(k -> Unit.fold((k + 0.5) / QUANTILES)).toArray();
    Placement quantiles = sample.marginal().place(sample.quantiles(grid));
    List<Step> bottoms = new ArrayList<>();
    for (int k = 0; k < QUANTILES; k++) {
      if (quantiles.jumpsAt(k)) {
        steps.add(top(quantiles, k));
        bottoms.add(bottom(quantiles, k));
      }
    }
    for (int rank : kept) {
      int i = sample.row(rank);
      if (data.jumpsAt(i)) {
        steps.add(top(data, i));
        bottoms.add(bottom(data, i));
      } else {
        // The eCDF alone jumps here. One of its corners is enough, if it is the one that crosses.
        steps.add(sample.isAbove(rank) ? bottom(data, i) : top(data, i));
      }
    }
    addBottoms(bottoms);
    return new Series(steps.stream().map(this::point).toList(), sample.shareOutside());
  }

  private Step top(Placement place, int k) {
    double value = place.x()[k];
    return new Step(place.at()[k], count(i -> sample.value(i) <= value), value);
  }

  private Step bottom(Placement place, int k) {
    double value = place.x()[k];
    return new Step(place.before()[k], count(i -> sample.value(i) < value), value);
  }

  /** Adds those that are new, each named after the value at which its cdf is first reached. */
  private void addBottoms(List<Step> bottoms) {
    List<Step> fresh =
        bottoms.stream()
            .filter(step -> Unit.p(step.cdf()) > 0 && !steps.contains(step))
            .distinct()
            .toList();
    double[] values = sample.quantiles(fresh.stream().mapToDouble(Step::cdf).toArray());
    for (int k = 0; k < values.length; k++) {
      steps.add(new Step(fresh.get(k).cdf(), fresh.get(k).count(), values[k]));
    }
  }

  /**
   * A value of the cdf must cover each uniform whose upper bound it reaches, and none bounded above
   * it.
   */
  private Point point(Step step) {
    double cdf = step.cdf();
    int n = sample.n();
    boolean isEnd = Unit.q(cdf) == 0 && step.count() == n;
    int least = isEnd ? n : sample.band().leastCount(cdf);
    int most = sample.band().mostCount(cdf);
    return new Point(
        -1,
        step.value(),
        Unit.p(cdf),
        (double) step.count() / n,
        (double) least / n,
        (double) most / n,
        step.count() < least || step.count() > most);
  }

  /** The number of indices that pass a test which holds for the first few. */
  private int count(IntPredicate test) {
    return Prefix.length(sample.n(), test);
  }
}
