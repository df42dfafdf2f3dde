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

/**
 * The eCDF against the cdf of a null with atoms. It is drawn at the top and the bottom of each
 * jump; for a discrete null the bottom is the top of the jump before.
 */
public final class EcdfPlot {
  /** Atoms without data are found as this many quantiles; those that are missed are too small. */
  private static final int QUANTILES = 2000;

  private static final Comparator<Step> ORDER =
      Comparator.comparingInt(Step::count)
          .thenComparing(Step::level, (a, b) -> Unit.less(a, b) ? -1 : Unit.less(b, a) ? 1 : 0);

  private final Comparison sample;
  private final double[] x;
  private final TreeSet<Step> steps = new TreeSet<>(ORDER);

  /** A folded level of the null's cdf, how many data it covers, and where it is reached. */
  private record Step(double level, int count, double value) {}

  private EcdfPlot(Comparison sample) {
    this.sample = sample;
    x = sample.data().x();
  }

  /** The plot of a whole sample. */
  public static Series of(Comparison sample) {
    return new EcdfPlot(sample).series();
  }

  private Series series() {
    Placement data = sample.data();
    int[] kept = Thinning.kept(x.length, i -> Unit.p(data.at()[i]), sample::isOutside);
    double[] grid =
        IntStream.range(0, QUANTILES).mapToDouble(k -> Unit.fold((k + 0.5) / QUANTILES)).toArray();
    Placement quantiles = sample.place(sample.quantiles(grid));
    List<Step> bottoms = new ArrayList<>();
    for (int k = 0; k < QUANTILES; k++) {
      if (quantiles.jumpsAt(k)) {
        steps.add(top(quantiles, k));
        bottoms.add(bottom(quantiles, k));
      }
    }
    for (int i : kept) {
      if (data.jumpsAt(i)) {
        steps.add(top(data, i));
        bottoms.add(bottom(data, i));
      } else {
        // The eCDF alone jumps here. One of its corners is enough, if it is the one that crosses.
        steps.add(sample.isAbove(i) ? bottom(data, i) : top(data, i));
      }
    }
    addBottoms(bottoms);
    return Series.of(steps.stream().map(this::point).toList(), x.length, sample::isOutside);
  }

  private Step top(Placement place, int k) {
    double value = place.x()[k];
    return new Step(place.at()[k], count(i -> x[i] <= value), value);
  }

  private Step bottom(Placement place, int k) {
    double value = place.x()[k];
    return new Step(place.before()[k], count(i -> x[i] < value), value);
  }

  /** Adds those that are new, each named after the value at which its level is first reached. */
  private void addBottoms(List<Step> bottoms) {
    List<Step> fresh =
        bottoms.stream()
            .filter(step -> Unit.p(step.level()) > 0 && !steps.contains(step))
            .distinct()
            .toList();
    double[] values = sample.quantiles(fresh.stream().mapToDouble(Step::level).toArray());
    for (int k = 0; k < values.length; k++) {
      steps.add(new Step(fresh.get(k).level(), fresh.get(k).count(), values[k]));
    }
  }

  /** A level must cover each uniform whose upper bound it reaches, and none bounded above it. */
  private Point point(Step step) {
    double level = step.level();
    int n = x.length;
    boolean isEnd = Unit.q(level) == 0 && step.count() == n;
    int least = isEnd ? n : sample.band().leastCount(level);
    int most = sample.band().mostCount(level);
    return new Point(
        -1,
        step.value(),
        Unit.p(level),
        (double) step.count() / n,
        (double) least / n,
        (double) most / n,
        step.count() < least || step.count() > most);
  }

  /** The number of indices that pass a test which holds for the first few. */
  private int count(IntPredicate test) {
    return Prefix.length(x.length, test);
  }
}
