package org.noncross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.noncross.distribution.LatticeAtoms;
import org.noncross.distribution.Placement;
import org.noncross.distribution.Sample;
import org.noncross.engine.Chance;
import org.noncross.law.Law;
import org.noncross.law.Observed;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * The tests of many sets against one null. The sets go in slabs of bounded size: those of a slab
 * are sorted on all threads, meet the user's cdf together, and are then tested on all threads.
 */
final class ManySamples {
  private static final int SLAB_POINTS = 1 << 17;

  private final Sets sets;
  private final Definition definition;
  private final NullModel model;
  private final DataOptions options;
  private final Sample.Domain domain;
  private final Map<Integer, Law> laws = new HashMap<>();
  private final Map<Integer, FittedLaw> fittedLaws = new HashMap<>();
  private final Tally tally = new Tally();
  private final List<String> warnings = new ArrayList<>();

  /** How many values of each set are not missing, and the sample size that they stand for. */
  private final int[] given;

  private final int[] n;

  private final TableBuilder rows;

  /** Under a fit, the sets that wait for the simulation; else null. */
  private final FittedLaw.Seen[] seen;

  ManySamples(Sets sets, Distribution dist, Statistic statistic, DataOptions options) {
    this.sets = sets;
    this.options = options;
    definition = statistic.definition();
    model = Distribution.model(dist, "dist");
    domain = model.domain(options);
    int count = sets.count();
    Heap.require((model.fitting() == null ? 6L : 20L + 2 * definition.members().size()) * count);
    given = new int[count];
    n = new int[count];
    rows = new TableBuilder(count, definition);
    seen = model.fitting() == null ? null : new FittedLaw.Seen[count];
  }

  TestTable test() {
    double points = 0;
    for (int k = 0; k < n.length; k++) {
      int set = k;
      points += Sets.inSet(k, () -> check(set));
    }
    for (int from = 0, to = 0; from < n.length; from = to) {
      long size = 0;
      while (to < n.length && (size < SLAB_POINTS || to - from < Parallel.threads())) {
        size += n[to++];
      }
      double share = points == 0 ? 1 : size / points * (model.fitting() == null ? 1 : 0.1);
      int first = from;
      int end = to;
      Task.current().part(share).run(() -> testSlab(first, end));
    }
    if (model.fitting() != null) {
      simulate();
    }
    warnings.addAll(tally.warnings());
    return rows.table(laws.isEmpty() ? null : laws.values().iterator().next(), n, warnings);
  }

  /** Checks a set, and returns its sample size. */
  private int check(int k) {
    given[k] = Sample.count("x", sets.copy(k), domain, options.omits());
    if (given[k] == 0) {
      tally.add(Tally.EMPTY);
      return 0;
    }
    n[k] = options.sampleSize(Checks.sampleSize("x", given[k]));
    if (laws.isEmpty()) {
      warnings.addAll(Caveats.ofNull(model, Sample.sorted(sets.copy(k), given[k], domain)));
    }
    if (!laws.containsKey(n[k])) {
      laws.put(n[k], definition.law(model, n[k]));
      if (model.fitting() != null) {
        fittedLaws.put(n[k], new FittedLaw(model.fitting(), definition, n[k]));
      }
    }
    return n[k];
  }

  private Void testSlab(int from, int to) {
    int[] starts = new int[to - from + 1];
    for (int k = from; k < to; k++) {
      starts[k - from + 1] = starts[k - from] + given[k];
    }
    int size = starts[to - from];
    Batch batch = new Batch(to - from, Arrays.copyOfRange(n, from, to));
    Heap.require(4L * size);
    double[] x = new double[size];
    Task.current()
        .part(0)
        .run(() -> batch.map(2, size, true, j -> sortInto(from + j, x, starts[j])));
    Placement all = model.fitting() == null ? model.place(x, options) : new Placement(x, x);
    IntConsumer test =
        j -> Sets.inSet(from + j, () -> testSet(from + j, all.slice(starts[j], starts[j + 1])));
    double[] postponed =
        batch.map(
            definition.doublesPerPoint(model) + 2,
            3L * size,
            !definition.callsUser(),
            j -> triesHere(test, j) ? 0 : 1);
    for (int j = 0; j < postponed.length; j++) {
      if (postponed[j] == 1) {
        test.accept(j);
      }
      // This may ask the null for the ends of its support, which only this thread can do.
      if (rows.isOffTheCdf(from + j, model)) {
        tally.add(Caveats.OFF_THE_CDF);
      }
    }
    return null;
  }

  private double sortInto(int k, double[] x, int start) {
    System.arraycopy(Sample.sorted(sets.copy(k), given[k], domain), 0, x, start, given[k]);
    return 0;
  }

  /** False if the set must wait for the caller's thread, to learn more atoms or to fail in turn. */
  private static boolean triesHere(IntConsumer test, int j) {
    try {
      test.accept(j);
      return true;
    } catch (LatticeAtoms.NeedsCaller | BadInput e) {
      return false;
    }
  }

  private Void testSet(int k, Placement sample) {
    if (given[k] == 0) {
      return null;
    }
    Placement place;
    if (model.fitting() == null) {
      place = model.checked(sample);
      Law law = laws.get(n[k]);
      Observed observed = law.observe(place.at(), place.before());
      Chance chance = law.tail(observed).chance();
      rows.put(k, observed, place, chance);
      if (Caveats.restsOnRaised(law, place, observed, chance)) {
        tally.add(Caveats.UPPER_BOUND);
      }
    } else {
      double[] x = sample.x();
      place = new Placement(x, model.fitting().family().fit(x).cdf(x));
      seen[k] = fittedLaws.get(n[k]).observe(place);
    }
    if (Caveats.hasTies(model, place)) {
      tally.add(Caveats.TIES);
    }
    if (!place.impossible().isEmpty()) {
      tally.add(Caveats.IMPOSSIBLE);
    }
    return null;
  }

  /** Sets of one size share a simulation. */
  private void simulate() {
    for (int size : laws.keySet()) {
      int[] ofSize = IntStream.range(0, n.length).filter(k -> n[k] == size).toArray();
      FittedLaw.Seen[] samples =
          Arrays.stream(ofSize).mapToObj(k -> seen[k]).toArray(FittedLaw.Seen[]::new);
      FittedLaw law = fittedLaws.get(size);
      FittedLaw.Verdict[] verdicts =
          Task.current().part(0.9 / laws.size()).run(() -> law.test(samples));
      for (int j = 0; j < ofSize.length; j++) {
        rows.put(ofSize[j], verdicts[j]);
      }
    }
  }
}
