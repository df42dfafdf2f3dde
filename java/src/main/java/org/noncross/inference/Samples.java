package org.noncross.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.Grid;
import org.noncross.numeric.Sort;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * The user's data as they were given: one sample or many sets, which are ranges of one array. This
 * is the one place that checks and sorts them.
 */
public final class Samples {
  /** What the data must be. */
  enum Domain {
    NUMBERS(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, ""),
    PVALUES(0, 1, "in [0, 1] when there is no dist"),
    /** Minus the decimal logarithms of p-values. They are sorted as those are: descending. */
    NEGLOG10(0, Double.POSITIVE_INFINITY, "0 or more with neglog10");

    private final double least;
    private final double most;
    private final String need;

    Domain(double least, double most, String need) {
      this.least = least;
      this.most = most;
      this.need = need;
    }
  }

  /** Where the sets come from. */
  enum Origin {
    /** The sample of a single test, which needs no name. */
    LONE,
    LIST,
    GROUPS
  }

  /**
   * What messages call the sets.
   *
   * @param labels empty if the sets are known by their positions
   */
  record Names(List<String> labels, Origin origin) {
    static final Names LONE = new Names(List.of(), Origin.LONE);

    boolean isLone() {
      return origin == Origin.LONE;
    }

    BadInput.SetName of(int set) {
      return new BadInput.SetName(set, labels.isEmpty() ? "" : labels.get(set));
    }

    /** Does the work for one set, so that an error names the set. */
    <T> T inSet(int set, Supplier<T> work) {
      try {
        return work.get();
      } catch (BadInput e) {
        throw isLone() ? e : e.inSet(of(set));
      }
    }
  }

  private final double[] values;

  /** How often each value occurs; null for once. */
  private final double[] counts;

  /** Where each set starts and ends. */
  private final int[] starts;

  private final int[] ends;
  private final Names names;

  private Samples(double[] values, double[] counts, int[] starts, int[] ends, Names names) {
    this.values = values;
    this.counts = counts;
    this.starts = starts;
    this.ends = ends;
    this.names = names;
  }

  /** The sample of a single test. The counts may be null. */
  public static Samples lone(double[] x, double[] counts) {
    return new Samples(x, checked(counts, x), new int[] {0}, new int[] {x.length}, Names.LONE);
  }

  private static double[] checked(double[] counts, double[] values) {
    if (counts != null && counts.length != values.length) {
      throw new BadInput(
          "counts",
          "must have an entry for each of the " + values.length + " values, not " + counts.length);
    }
    for (int i = 0; counts != null && i < counts.length; i++) {
      double count = counts[i];
      if (Double.isNaN(count)) {
        throw new BadInput("counts", "is missing; give 0 for a value that does not occur", i);
      }
      if (count < 0 || count != Math.rint(count)) {
        String why = count < 0 ? "" : ": weights that are no frequencies have no exact law";
        throw new BadInput(
            "counts", "must be a whole number of 0 or more, not " + BadInput.show(count) + why, i);
      }
    }
    return counts;
  }

  /** One set for each array. */
  public static Samples of(double[][] sets) {
    int[] sizes = new int[sets.length];
    Arrays.setAll(sizes, k -> sets[k].length);
    int[] starts = starts(sizes);
    Heap.require(2L * starts[sets.length]);
    double[] values = new double[starts[sets.length]];
    for (int k = 0; k < sets.length; k++) {
      System.arraycopy(sets[k], 0, values, starts[k], sizes[k]);
    }
    return of(values, sizes);
  }

  /** Consecutive parts of one array. */
  public static Samples of(double[] values, int[] sizes) {
    return of(values, null, sizes, Origin.LIST);
  }

  private static Samples of(double[] values, double[] counts, int[] sizes, Origin origin) {
    int[] starts = starts(sizes);
    if (starts[sizes.length] != values.length) {
      throw new BadInput("sizes", "must add up to " + values.length + ", the number of values");
    }
    int[] ends = Arrays.copyOfRange(starts, 1, starts.length);
    return new Samples(values, counts, starts, ends, new Names(List.of(), origin));
  }

  /** Set k holds the values whose group is k. The counts may be null. */
  public static Samples by(double[] values, double[] counts, int[] group, int count) {
    if (group.length != values.length) {
      throw new BadInput("by", "must be as long as x, " + values.length + ", not " + group.length);
    }
    int[] sizes = new int[Math.max(0, count)];
    for (int i = 0; i < group.length; i++) {
      if (group[i] < 0 || group[i] >= count) {
        throw new BadInput("by", "must be from 0 to " + (count - 1) + ", not " + group[i], i);
      }
      sizes[group[i]]++;
    }
    Heap.require(3L * values.length);
    double[] groupedCounts = checked(counts, values) == null ? null : grouped(counts, group, sizes);
    return of(grouped(values, group, sizes), groupedCounts, sizes, Origin.GROUPS);
  }

  private static double[] grouped(double[] column, int[] group, int[] sizes) {
    int[] next = starts(sizes);
    double[] grouped = new double[column.length];
    for (int i = 0; i < column.length; i++) {
      grouped[next[group[i]]++] = column[i];
    }
    return grouped;
  }

  private static int[] starts(int[] sizes) {
    int[] starts = new int[sizes.length + 1];
    for (int k = 0; k < sizes.length; k++) {
      starts[k + 1] = starts[k] + sizes[k];
      if (starts[k + 1] < starts[k]) {
        throw new BadInput("sizes", "must be 0 or more, and add up to less than 2^31", k);
      }
    }
    return starts;
  }

  /** With a name for each set. */
  public Samples named(List<String> labels) {
    if (labels.size() != count()) {
      throw new BadInput(
          "names", "must have an entry for each of the " + count() + " sets, not " + labels.size());
    }
    return new Samples(
        values, counts, starts, ends, new Names(List.copyOf(labels), names.origin()));
  }

  /**
   * These sets, of y, in the order of the sets of x that have their names. Sets without names stay
   * in their places, and so do lists that have no name in common.
   */
  Samples pairedWith(Samples x) {
    List<String> wanted = x.names.labels();
    List<String> own = names.labels();
    boolean areLists = names.origin() == Origin.LIST && x.names.origin() == Origin.LIST;
    if (wanted.isEmpty() || own.isEmpty() || wanted.equals(own) || areLists && sharesNoName(x)) {
      return this;
    }
    Map<String, Integer> places = new HashMap<>();
    for (int k = 0; k < own.size(); k++) {
      places.put(own.get(k), k);
    }
    x.requireAllIn("y", places.keySet());
    requireAllIn("x", new HashSet<>(wanted));
    if (places.size() < Math.max(own.size(), wanted.size())) {
      throw new BadInput("x", "and y must not repeat a name, since sets are paired by their names");
    }
    return new Samples(
        values,
        counts,
        wanted.stream().mapToInt(label -> starts[places.get(label)]).toArray(),
        wanted.stream().mapToInt(label -> ends[places.get(label)]).toArray(),
        x.names);
  }

  /** Whether both have names, and none in common. */
  boolean sharesNoName(Samples other) {
    return !names.labels().isEmpty()
        && !other.names.labels().isEmpty()
        && other.names.labels().stream().noneMatch(new HashSet<>(names.labels())::contains);
  }

  private void requireAllIn(String argument, Set<String> others) {
    for (String label : names.labels()) {
      if (!others.contains(label)) {
        throw new BadInput(
            argument, "has no set \"" + label + "\"; sets are paired by their names");
      }
    }
  }

  /** The number of sets. */
  int count() {
    return ends.length;
  }

  /** The number of values in all sets, missing ones too. */
  int length() {
    return values.length;
  }

  Names names() {
    return names;
  }

  /** Whether the sets are frequency tables. */
  boolean hasCounts() {
    return counts != null;
  }

  /** The number of entries of a set, whatever their counts. */
  int rows(int set) {
    return ends[set] - starts[set];
  }

  /** Checks a set, and counts its values that are not missing. A lone sample must have some. */
  int check(String argument, int set, Domain domain, boolean omitMissing) {
    double missing = 0;
    for (int i = starts[set]; i < ends[set]; i++) {
      if (!(values[i] >= domain.least && values[i] <= domain.most) && count(i) > 0) {
        if (!Double.isNaN(values[i])) {
          String complaint = "must be " + domain.need + ", not " + BadInput.show(values[i]);
          throw new BadInput(argument, complaint, i - starts[set]);
        }
        missing += count(i);
      }
    }
    double all = counts == null ? rows(set) : Arrays.stream(counts, starts[set], ends[set]).sum();
    if (all > Checks.MAX_COUNT) {
      throw new BadInput(
          "counts", "add up to " + BadInput.show(all) + ", past the limit of " + Checks.MAX_COUNT);
    }
    if (missing > 0 && !omitMissing) {
      throw missing(argument, first(set, Double::isNaN), (int) missing);
    }
    if (all == missing && names.isLone()) {
      throw new BadInput(argument, "must hold at least one value");
    }
    return (int) (all - missing);
  }

  private double count(int index) {
    return counts == null ? 1 : counts[index];
  }

  /** Checks that the finite values of a set differ by whole multiples of a resolution. */
  void checkResolution(int set, double resolution) {
    Grid grid = Grid.ofMultiples(resolution);
    int first = first(set, Double::isFinite);
    int off =
        first < 0
            ? -1
            : first(set, x -> Double.isFinite(x) && !grid.separates(value(set, first), x));
    if (off < 0) {
      return;
    }
    String shown = BadInput.show(value(set, off));
    if (!grid.resolves(value(set, off))) {
      throw new BadInput("resolution", "is too fine for a value as large as " + shown);
    }
    throw new BadInput(
        "x",
        "is %s, which does not differ from the first value, %s, by a whole multiple of the resolution %s"
            .formatted(shown, BadInput.show(value(set, first)), BadInput.show(resolution)),
        off);
  }

  /** The error for missing values that are not to be left out. */
  public static BadInput missing(String argument, int first, int count) {
    String all = Warning.count(count, "missing value");
    return new BadInput(
        argument, "is missing (" + all + " in all); leave them out with {omit}", first);
  }

  /** A sorted copy of a set in which {@link #check} has counted this many values. */
  Frequencies sorted(int set, int size, Domain domain) {
    int[] kept =
        counts == null && size == rows(set)
            ? null
            : IntStream.range(starts[set], ends[set])
                .filter(i -> count(i) > 0 && !Double.isNaN(values[i]))
                .toArray();
    double[] sorted =
        kept == null
            ? Sort.sorted(values, starts[set], ends[set])
            : Sort.sorted(
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(), 0, kept.length);
    Frequencies sample = Frequencies.of(sorted);
    if (counts != null) {
      int[] totals = new int[sorted.length];
      for (int i : kept) {
        totals[sample.countBelow(values[i])] += (int) counts[i];
      }
      sample = Frequencies.of(sorted, totals).distinct();
    }
    if (domain != Domain.NEGLOG10) {
      return sample;
    }
    double[] all = sample.repeated();
    for (int low = 0, high = size - 1; low < high; low++, high--) {
      double swapped = all[low];
      all[low] = all[high];
      all[high] = swapped;
    }
    return Frequencies.of(all);
  }

  /** The position in a set of the first value that occurs and passes a test, or -1. */
  int first(int set, DoublePredicate test) {
    for (int i = starts[set]; i < ends[set]; i++) {
      if (count(i) > 0 && test.test(values[i])) {
        return i - starts[set];
      }
    }
    return -1;
  }

  double value(int set, int position) {
    return values[starts[set] + position];
  }
}
