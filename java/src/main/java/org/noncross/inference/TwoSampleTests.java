package org.noncross.inference;

import static org.noncross.inference.Results.blank;

import java.util.Arrays;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.Grid;
import org.noncross.inference.Samples.Domain;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.twosample.Contrast;
import org.noncross.twosample.Contrast.Finding;
import org.noncross.twosample.QuantileBand;

/**
 * The permutation tests of one or many pairs of samples. All pairs are checked first, and then
 * tested on all threads.
 */
public final class TwoSampleTests {
  private final TestSpec spec;
  private final Contrast contrast;
  private final Reading reading;
  private final int rows;
  private final Samples.Names names;
  private final Warnings warnings;
  private final Argument x;
  private final Argument y;

  /** The sets of x or of y, with how many values of each pair's set are not missing. */
  private final class Argument {
    final Samples sets;
    final int[] sizes = new int[rows];

    /** Null, or the sorted values of the one set that serves every pair. */
    final Frequencies shared;

    Argument(String name, Samples sets) {
      boolean omit = reading.omitMissing();
      this.sets = sets;
      if (sets.count() == rows || rows == 0) {
        Arrays.setAll(sizes, k -> names.inSet(k, () -> sets.check(name, k, Domain.NUMBERS, omit)));
        shared = null;
      } else {
        int size = sets.check(name, 0, Domain.NUMBERS, omit);
        Arrays.fill(sizes, size);
        shared = read(0);
      }
    }

    Frequencies sorted(int row) {
      return shared != null ? shared : read(row);
    }

    /** Rounding uses no labels, so the permutation test of the rounded data is exact too. */
    private Frequencies read(int set) {
      Frequencies sorted = sets.sorted(set, sizes[set], Domain.NUMBERS);
      if (reading.resolution() > 0) {
        Grid.ofMultiples(reading.resolution()).round(sorted.values());
      }
      return sorted;
    }

    long rows(int row) {
      return sets.rows(shared != null ? 0 : row);
    }
  }

  private TwoSampleTests(Samples first, Samples second, TestSpec spec, Reading reading) {
    this.spec = spec;
    this.reading = reading;
    reading.refuseWithoutNull("with a second sample y");
    contrast = spec.contrast();
    Samples paired = second.pairedWith(first);
    rows = first.count() == 1 ? paired.count() : first.count();
    if (paired.count() != rows && paired.count() != 1) {
      throw new BadInput(
          "y", "must hold as many sets as x, " + rows + ", or one set, not " + paired.count());
    }
    boolean isNamedByX = first.count() == rows && !first.names().labels().isEmpty();
    names = isNamedByX || paired.count() != rows ? first.names() : paired.names();
    Heap.require((long) Results.DOUBLES_PER_ROW * rows);
    x = new Argument("x", first);
    y = new Argument("y", paired);
    warnings = new Warnings(names);
    if (rows > 1 && first.count() == paired.count() && paired.sharesNoName(first)) {
      warnings.note(Warning.Kind.PAIRED_BY_POSITION.with());
    }
    for (int k = 0; k < rows; k++) {
      int row = k;
      names.inSet(row, () -> checkSize(row));
    }
  }

  /**
   * Tests each set of x against that of y with the same name, or else in the same place. One set
   * alone is compared with every set of the other.
   */
  public static Results of(Samples x, Samples y, TestSpec spec, Reading reading) {
    return new TwoSampleTests(x, y, spec, reading).run();
  }

  /** The band that inverts the test of one pair. */
  static QuantileBand band(
      Samples x, Samples y, TestSpec spec, Reading reading, double alpha, Warnings warnings) {
    Checks.level(alpha);
    TwoSampleTests pair = new TwoSampleTests(x, y, spec, reading);
    Heap.require(pair.memory() + pair.held());
    Frequencies first = pair.x.sorted(0);
    Frequencies second = pair.y.sorted(0);
    Doubts.ofNearTies(first, second).ifPresent(warnings::note);
    return pair.contrast.band(first, second, alpha);
  }

  private int checkSize(int row) {
    if (!x.sets.hasCounts() && !y.sets.hasCounts()) {
      return pooledSize("y", x.sizes[row], y.sizes[row]);
    }
    long total = (long) x.sizes[row] + y.sizes[row];
    if (total > Checks.MAX_COUNT) {
      throw new BadInput(
          "counts",
          "of the two samples add up to " + total + ", past the limit of " + Checks.MAX_COUNT);
    }
    return (int) total;
  }

  /** The size of the pooled sample, which is checked; the argument to blame is the second. */
  static int pooledSize(String argument, int n, int m, int... position) {
    if ((long) n + m > Checks.MAX_N) {
      throw new BadInput(
          argument,
          "takes the two samples past the limit of " + Checks.MAX_N + " points",
          position);
    }
    return n + m;
  }

  private Results run() {
    Results results =
        new Results(
            blank(rows),
            blank(rows),
            blank(rows),
            blank(rows),
            x.sizes,
            y.sizes,
            null,
            null,
            spec.twoSampleSides(),
            warnings);
    new Batch(rows, k -> x.sizes[k] + y.sizes[k])
        .forEach(memory(), held(), !contrast.callsUser(), k -> test(k, results));
    return results;
  }

  private void test(int row, Results results) {
    if (x.sizes[row] == 0 || y.sizes[row] == 0) {
      results.warnings().note(Warning.Kind.EMPTY_SET.with(), row);
      return;
    }
    Frequencies first = x.sorted(row);
    Frequencies second = y.sorted(row);
    Doubts.ofNearTies(first, second).ifPresent(warning -> warnings.note(warning, row));
    Finding found = names.inSet(row, () -> contrast.test(first, second));
    results.put(row, found.statistic(), found.location(), found.pvalue());
  }

  /** The doubles that the largest pair works in. */
  private long memory() {
    long largest = 0;
    for (int k = 0; k < rows; k++) {
      largest = Math.max(largest, contrast.memory(x.rows(k) + y.rows(k), x.sizes[k] + y.sizes[k]));
    }
    return largest;
  }

  private long held() {
    return (long) Results.DOUBLES_PER_ROW * rows + x.sets.length() + y.sets.length();
  }
}
