package org.noncross.inference;

import static org.noncross.inference.Results.blank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.noncross.distribution.Marginal;
import org.noncross.inference.Warning.Kind;
import org.noncross.law.OneSampleLaw.Verdict;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Task;
import org.noncross.statistic.Side;

/** The goodness-of-fit tests of one or many sets against one null. */
public final class OneSampleTests {
  /** What a set that waits for a simulation holds, in doubles, for each member of the statistic. */
  private static final int DOUBLES_WHILE_WAITING = 30;

  private final NullModel model;
  private final TestSpec spec;
  private final Pipeline pipeline;
  private final Results results;

  /** The verdicts that are not yet in the results; those before the index are. */
  private final List<Supplier<Verdict>> verdicts;

  private int recorded;

  private OneSampleTests(Samples sets, NullModel model, TestSpec spec, Reading reading) {
    this.model = model;
    this.spec = spec;
    int rows = sets.count();
    long waiting = isSimulated() ? DOUBLES_WHILE_WAITING * spec.members().size() : 0;
    Heap.require((Results.DOUBLES_PER_ROW + waiting) * rows);
    pipeline = new Pipeline(sets, model, spec, reading, true);
    verdicts = new ArrayList<>(Collections.nCopies(rows, null));
    results =
        new Results(
            blank(rows),
            blank(rows),
            blank(rows),
            blank(rows),
            pipeline.sizes(),
            null,
            spec.isOmnibus() ? new String[rows] : null,
            isSimulated() ? new NullModel.Estimates[rows] : null,
            sides(),
            pipeline.warnings());
  }

  /** Tests each set. */
  public static Results of(Samples sets, NullModel model, TestSpec spec, Reading reading) {
    return new OneSampleTests(sets, model, spec, reading).run();
  }

  private boolean isSimulated() {
    return model instanceof FittedNull;
  }

  private List<Side> sides() {
    return pipeline.anyLaw() == null ? spec.sidesWithoutData() : pipeline.anyLaw().sides();
  }

  private Results run() {
    if (!(pipeline.model() instanceof FittedNull fitted) || fitted.isBootstrap()) {
      pipeline.forEach(this::test, this::recordUpTo);
      return results;
    }
    // Sets of one size share a simulation, so no verdict is asked for until all are observed.
    Task.current().part(0.05).execute(() -> pipeline.forEach(this::test, end -> {}));
    long simulations = Arrays.stream(results.n()).filter(n -> n > 0).distinct().count();
    Set<Integer> simulated = new HashSet<>();
    for (int k = 0; k < verdicts.size(); k++) {
      int end = k + 1;
      boolean isFirst = results.n()[k] > 0 && simulated.add(results.n()[k]);
      Task.current().part(isFirst ? 0.95 / simulations : 0).execute(() -> recordUpTo(end));
    }
    return results;
  }

  private void test(PlacedSample sample, int set) {
    verdicts.set(set, sample.law().test(sample.data()));
    if (isSimulated()) {
      results.estimates()[set] = sample.estimates();
    }
  }

  /** On the caller's thread, since a simulation or a warning may need the user's functions. */
  private void recordUpTo(int end) {
    for (; recorded < end; recorded++) {
      Supplier<Verdict> pending = verdicts.set(recorded, null);
      if (pending != null) {
        record(recorded, pending.get());
      }
    }
  }

  private void record(int set, Verdict verdict) {
    results.put(set, verdict.statistic(), verdict.location(), verdict.pvalue());
    if (spec.isOmnibus()) {
      results.member()[set] = spec.memberName(verdict.member());
    }
    if (verdict.isUpperBound()) {
      results.warnings().note(Kind.UPPER_BOUND.with(), set);
    }
    if (verdict.failedRuns() > 0) {
      int runs = results.estimates()[set].runs();
      results.warnings().note(Kind.FAILED_RUNS.with(verdict.failedRuns(), runs), set);
    }
    if (isOffTheCdf(verdict)) {
      results.warnings().note(Kind.OFF_THE_CDF.with(), set);
    }
  }

  /** Whether a p-value is 0 because a continuous cdf ran out of digits, for all we know. */
  private boolean isOffTheCdf(Verdict verdict) {
    return verdict.pvalue().logP() == Double.NEGATIVE_INFINITY
        && pipeline.model() instanceof NullModel.Continuous continuous
        && continuous.marginal() != Marginal.UNIFORM
        && !continuous.marginal().excludes(verdict.location());
  }
}
