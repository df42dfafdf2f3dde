package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Prefix;

/** Ascending times that are held as runs of equal ones, so that their number takes no room. */
final class TiedTimes extends Times {
  private final double[] times;
  private final int[] ends;

  /** The run that was last asked for. It is only a hint, so threads need not agree on it. */
  private int recent;

  /** Run r has the time times[r], and ends before the index ends[r]. No run is empty. */
  TiedTimes(double[] times, int[] ends) {
    super(0, new double[0]);
    this.times = times;
    this.ends = ends;
  }

  @Override
  int size() {
    return start(ends.length);
  }

  @Override
  double at(int i) {
    return times[runOf(i)];
  }

  @Override
  int endOfRun(int i) {
    return ends[runOf(i)];
  }

  @Override
  int firstAfter(double t, int from, int to) {
    int first = start(Prefix.length(times.length, run -> times[run] <= t));
    return Math.max(from, Math.min(to, first));
  }

  @Override
  boolean isInRuns() {
    return true;
  }

  @Override
  int runs() {
    return times.length;
  }

  @Override
  boolean sameAs(Times other) {
    return other instanceof TiedTimes tied
        && Arrays.equals(times, tied.times)
        && Arrays.equals(ends, tied.ends);
  }

  private int start(int run) {
    return run == 0 ? 0 : ends[run - 1];
  }

  private int runOf(int i) {
    int run = recent;
    if (i >= start(run) && i < ends[run]) {
      return run;
    }
    boolean next = i >= ends[run] && i < ends[run + 1];
    run = next ? run + 1 : Prefix.length(ends.length, r -> ends[r] <= i);
    recent = run;
    return run;
  }
}
