package org.noncross.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.noncross.distribution.LatticeAtoms;
import org.noncross.inference.Samples.Domain;
import org.noncross.law.OneSampleLaw;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * The way that data take in every test and plot of one sample: check, sort, place under the null,
 * and warn. A single sample is a batch of one.
 *
 * <p>All sets are checked before any work is done. They then go in slabs of bounded size: those of
 * a slab are sorted on all threads, meet the user's cdf together on the caller's thread, and are
 * used on all threads.
 */
final class Pipeline {
  private static final int SLAB_POINTS = 1 << 17;

  /** For each datum: the one given, its sorted copy, the sort's spare array, and its cdf. */
  private static final int DOUBLES_PER_DATUM = 4;

  private final Samples sets;
  private final NullModel model;
  private final TestSpec spec;
  private final Domain domain;
  private final Warnings warnings;
  private final Map<Integer, OneSampleLaw> laws = new HashMap<>();

  /** How many values of each set are not missing, and the sample size that they stand for. */
  private final int[] given;

  private final int[] n;

  /** Checks the options and all sets. */
  Pipeline(Samples sets, NullModel model, TestSpec spec, Reading reading) {
    this.sets = sets;
    this.model = model;
    this.spec = spec;
    spec.members();
    domain = model.domain(reading);
    warnings = new Warnings(sets.names());
    model.warnings().forEach(warnings::note);
    given = new int[sets.count()];
    n = new int[sets.count()];
    for (int k = 0; k < n.length; k++) {
      int set = k;
      n[k] = sets.names().inSet(k, () -> check(set, reading));
    }
  }

  private int check(int set, Reading reading) {
    given[set] = sets.check("x", set, domain, reading.omitMissing());
    if (given[set] == 0) {
      warnings.note(Warning.Kind.EMPTY_SET.with(), set);
      return 0;
    }
    int size = reading.sampleSize(Checks.sampleSize("x", given[set]));
    if (!laws.containsKey(size)) {
      laws.put(size, model.law(spec, size));
    }
    return size;
  }

  /** The sample size of each set; 0 for one with no values. */
  int[] sizes() {
    return n;
  }

  /** The law of the statistic for a set that has values. Sets of one size share it. */
  OneSampleLaw law(int set) {
    return laws.get(n[set]);
  }

  Warnings warnings() {
    return warnings;
  }

  /**
   * Hands each set that has values to the user, with its index, on any thread.
   *
   * @param slabDone gets the index after the last set of each slab, on the caller's thread
   */
  void forEach(ObjIntConsumer<PlacedSample> user, IntConsumer slabDone) {
    double points = 0;
    for (int size : n) {
      points += size;
    }
    for (int from = 0, to = 0; from < n.length; from = to) {
      long size = 0;
      while (to < n.length && (size < SLAB_POINTS || to - from < Parallel.threads())) {
        size += n[to++];
      }
      int first = from;
      int end = to;
      Task.current().part(points == 0 ? 1 : size / points).execute(() -> slab(first, end, user));
      slabDone.accept(end);
    }
  }

  private void slab(int from, int to, ObjIntConsumer<PlacedSample> user) {
    long size = 0;
    long memory = 0;
    for (int k = from; k < to; k++) {
      size += given[k];
      memory = Math.max(memory, n[k] == 0 ? 0 : law(k).memory());
    }
    Heap.require(Math.max(memory, DOUBLES_PER_DATUM * size));
    Batch batch = new Batch(to - from, j -> n[from + j]);
    double[][] sorted = new double[to - from][];
    IntConsumer sort = j -> sorted[j] = sets.sorted(from + j, given[from + j], domain);
    Task.current().part(0).execute(() -> batch.forEach(0, 0, true, sort));
    IntFunction<PlacedSample> placed = model.place(Arrays.asList(sorted), domain);
    IntConsumer use = j -> sets.names().inSet(from + j, () -> use(from + j, placed, j, user));
    if (to - from == 1) {
      use.accept(0);
      return;
    }
    boolean[] postponed = new boolean[to - from];
    batch.forEach(memory, 3 * size, !spec.callsUser(), j -> postponed[j] = !succeeds(use, j));
    for (int j = 0; j < postponed.length; j++) {
      if (postponed[j]) {
        use.accept(j);
      }
    }
  }

  private Void use(
      int set, IntFunction<PlacedSample> placed, int place, ObjIntConsumer<PlacedSample> user) {
    if (n[set] > 0) {
      PlacedSample sample = placed.apply(place);
      for (Warning warning : sample.warnings(sets, set)) {
        warnings.note(warning, set);
      }
      user.accept(sample, set);
    }
    return null;
  }

  /** False if the set must wait for the caller's thread, to learn more atoms or to fail in turn. */
  private static boolean succeeds(IntConsumer use, int j) {
    try {
      use.accept(j);
      return true;
    } catch (LatticeAtoms.NeedsCaller | BadInput e) {
      return false;
    }
  }
}
