package org.noncross.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.noncross.distribution.Frequencies;
import org.noncross.distribution.LatticeAtoms;
import org.noncross.inference.Samples.Domain;
import org.noncross.inference.Warning.Kind;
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
public final class Pipeline {
  private static final int SLAB_POINTS = 1 << 17;

  /** For each datum: the one given, its sorted copy, the sort's spare array, and its cdf. */
  private static final int DOUBLES_PER_DATUM = 4;

  private final Samples sets;
  private final NullModel model;
  private final TestSpec spec;
  private final Reading reading;
  private final boolean isTest;
  private final Domain domain;
  private final Warnings warnings;
  private final Map<NullModel, Map<Integer, OneSampleLaw>> laws = new IdentityHashMap<>();

  /** The sample size of each set. */
  private final int[] n;

  /** How many values of each set are not missing; 0 for a set that cannot be tested. */
  private final int[] given;

  /**
   * Checks the options and all sets.
   *
   * @param isTest whether only the most extreme terms are wanted, and not every point as in a plot
   */
  Pipeline(Samples sets, NullModel exact, TestSpec spec, Reading reading, boolean isTest) {
    this.isTest = isTest;
    this.sets = sets;
    this.spec = spec;
    this.reading = reading;
    spec.members();
    model = reading.resolution() > 0 ? exact.rounded(reading.resolution()) : exact;
    domain = model.domain(reading);
    warnings = new Warnings(sets.names());
    model.warnings().forEach(warnings::note);
    given = new int[sets.count()];
    n = new int[sets.count()];
    for (int k = 0; k < n.length; k++) {
      int set = k;
      given[k] = sets.names().inSet(k, () -> check(set));
    }
  }

  private int check(int set) {
    int size = sets.check("x", set, domain, reading.omitMissing());
    if (size == 0) {
      warnings.note(Kind.EMPTY_SET.with(), set);
      return 0;
    }
    if (reading.resolution() > 0) {
      sets.checkResolution(set, reading.resolution());
    }
    if (size > Checks.MAX_N && sets.hasCounts() && (!model.takesCounts() || spec.callsUser())) {
      throw new BadInput(
          "counts",
          "may add up to more than "
              + Checks.MAX_N
              + " only with a resolution or a discrete dist,"
              + " and a built-in statistic");
    }
    n[set] = reading.sampleSize(sets.hasCounts() ? size : Checks.sampleSize("x", size));
    try {
      law(model, n[set]);
    } catch (BadInput e) {
      if (sets.names().isLone() || !BadInput.TOO_SMALL.equals(e.reason())) {
        throw e;
      }
      warnings.note(Kind.TOO_SMALL.with(), set);
      return 0;
    }
    return size;
  }

  /** Each law is built once, on the caller's thread, and is shared by the sets of its size. */
  private OneSampleLaw law(NullModel under, int size) {
    Map<Integer, OneSampleLaw> bySize = laws.computeIfAbsent(under, key -> new HashMap<>());
    return bySize.computeIfAbsent(size, key -> under.law(spec, size));
  }

  /** The law for each of some samples under a null. */
  OneSampleLaw[] laws(NullModel under, List<Frequencies> samples) {
    OneSampleLaw[] found = new OneSampleLaw[samples.size()];
    Arrays.setAll(found, k -> law(under, reading.sampleSize(samples.get(k).size())));
    return found;
  }

  /** The law of any set that can be tested, for what all have in common; else null. */
  OneSampleLaw anyLaw() {
    Map<Integer, OneSampleLaw> bySize = laws.getOrDefault(model, Map.of());
    return bySize.isEmpty() ? null : bySize.values().iterator().next();
  }

  /** The sample size of each set; 0 for one with no values. */
  int[] sizes() {
    return n;
  }

  NullModel model() {
    return model;
  }

  TestSpec spec() {
    return spec;
  }

  boolean isTest() {
    return isTest;
  }

  /** The step that the data were rounded to; 0 if they are exact. */
  double resolution() {
    return reading.resolution();
  }

  Domain domain() {
    return domain;
  }

  Warnings warnings() {
    return warnings;
  }

  /**
   * Hands each set that can be tested to the user, with its index, on any thread.
   *
   * @param slabDone gets the index after the last set of each slab, on the caller's thread
   */
  void forEach(ObjIntConsumer<PlacedSample> user, IntConsumer slabDone) {
    int[] tested = IntStream.range(0, n.length).filter(k -> given[k] > 0).toArray();
    double points = 0;
    for (int set : tested) {
      points += n[set];
    }
    for (int from = 0, to = 0; from < tested.length; from = to) {
      long size = 0;
      while (to < tested.length && (size < SLAB_POINTS || to - from < Parallel.threads())) {
        size += n[tested[to++]];
      }
      int[] slab = Arrays.copyOfRange(tested, from, to);
      Task.current().part(size / points).execute(() -> run(slab, user));
      slabDone.accept(tested[to - 1] + 1);
    }
    // Among many sets, a few match the parameters by chance.
    warnings.dropUnlessMost(Kind.OWN_ESTIMATES, tested.length);
    warnings.dropUnlessMost(Kind.OWN_ESTIMATES_WITHOUT_FIT, tested.length);
  }

  private void run(int[] slab, ObjIntConsumer<PlacedSample> user) {
    long rows = 0;
    long memory = 0;
    for (int set : slab) {
      rows += sets.hasCounts() && model.takesCounts() ? sets.rows(set) : given[set];
      memory = Math.max(memory, law(model, n[set]).memory());
    }
    Heap.require(Math.max(memory, DOUBLES_PER_DATUM * rows));
    Batch batch = new Batch(slab.length, j -> n[slab[j]]);
    Frequencies[] sorted = new Frequencies[slab.length];
    IntConsumer sort = j -> sorted[j] = sets.sorted(slab[j], given[slab[j]], domain);
    Task.current().part(0).execute(() -> batch.forEach(0, 0, true, sort));
    IntFunction<PlacedSample> placed = model.place(Arrays.asList(sorted), this);
    IntConsumer use = j -> sets.names().inSet(slab[j], () -> use(placed.apply(j), slab[j], user));
    if (slab.length == 1) {
      use.accept(0);
      return;
    }
    boolean[] postponed = new boolean[slab.length];

    batch.forEach(
        memory,
        3 * rows,
        !spec.callsUser() && !model.callsUser(),
        j -> postponed[j] = !succeeds(use, j));
    for (int j = 0; j < postponed.length; j++) {
      if (postponed[j]) {
        use.accept(j);
      }
    }
  }

  private Void use(PlacedSample sample, int set, ObjIntConsumer<PlacedSample> user) {
    for (Warning warning : Doubts.of(sample, this, sets, set)) {
      warnings.note(warning, set);
    }
    user.accept(sample, set);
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
