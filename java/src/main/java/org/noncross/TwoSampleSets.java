package org.noncross;

import java.util.Arrays;
import org.noncross.distribution.Sample;
import org.noncross.distribution.Sample.Domain;
import org.noncross.engine.Chance;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;
import org.noncross.twosample.Contrast;
import org.noncross.twosample.Finding;

/** The tests of many pairs of samples. All are checked first, and then tested on all threads. */
final class TwoSampleSets {
  private final Contrast contrast;
  private final Column x;
  private final Column y;
  private final int count;

  /**
   * The sets of one argument, with how many values of each are not missing.
   *
   * @param only null, or the sorted values of a lone set that serves every pair
   */
  private record Column(Sets sets, int[] sizes, double[] only) {
    static Column of(String argument, Sets sets, int count, boolean omit) {
      int[] sizes = new int[count];
      if (sets.count() != count) {
        double[] values = sets.copy(0);
        int size = Sample.count(argument, values, Domain.NUMBERS, omit);
        Arrays.fill(sizes, size);
        return new Column(sets, sizes, Sample.sorted(values, size, Domain.NUMBERS));
      }
      Arrays.setAll(
          sizes,
          k -> Sets.inSet(k, () -> Sample.count(argument, sets.copy(k), Domain.NUMBERS, omit)));
      return new Column(sets, sizes, null);
    }

    double[] sorted(int k) {
      return only != null ? only : Sample.sorted(sets.copy(k), sizes[k], Domain.NUMBERS);
    }

    long held() {
      return Arrays.stream(sets.sizes()).asLongStream().sum();
    }
  }

  TwoSampleSets(Sets x, Sets y, Contrast contrast, boolean omit) {
    this.contrast = contrast;
    count = x.count() == 1 ? y.count() : x.count();
    if (y.count() != count && y.count() != 1) {
      throw new BadInput(
          "y", "must hold as many sets as x, " + count + ", or one set, not " + y.count());
    }
    Heap.require(6L * count);
    this.x = Column.of("x", x, count, omit);
    this.y = Column.of("y", y, count, omit);
  }

  TestTable test(Alternative alternative) {
    Tally tally = new Tally();
    int[] pooled = new int[count];
    Arrays.setAll(
        pooled, k -> Sets.inSet(k, () -> TwoSample.pooledSize("y", x.sizes()[k], y.sizes()[k])));
    double[] statistic = new double[count];
    double[] logPvalue = new double[count];
    double[] location = new double[count];
    double[] pvalue =
        new Batch(count, pooled)
            .map(
                contrast.doublesPerPoint(),
                x.held() + y.held() + 6L * count,
                !contrast.callsUser(),
                k -> {
                  Finding observed = observe(k, tally);
                  statistic[k] = observed.statistic();
                  location[k] = observed.location();
                  logPvalue[k] = observed.pvalue().logP();
                  return observed.pvalue().p();
                });
    return new TestTable(
        statistic,
        pvalue,
        logPvalue,
        location,
        x.sizes(),
        y.sizes(),
        null,
        alternative,
        tally.warnings());
  }

  private Finding observe(int k, Tally tally) {
    if (x.sizes()[k] == 0 || y.sizes()[k] == 0) {
      tally.add(Tally.EMPTY);
      return new Finding(Double.NaN, Double.NaN, new Chance(Double.NaN, Double.NaN));
    }
    return Sets.inSet(k, () -> contrast.test(x.sorted(k), y.sorted(k)));
  }
}
