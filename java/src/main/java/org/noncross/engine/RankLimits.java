package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Prefix;

/**
 * For each member of a sorted sample, a rank in the pooled order that its own must exceed; 0 if it
 * is free. The limits never fall. Where many members share one, they are held in runs, and the size
 * of the sample takes no room.
 */
public final class RankLimits {
  private final int[] limits;

  /** The member before which each run ends; null if each member is a run of its own. */
  private final int[] ends;

  private RankLimits(int[] limits, int[] ends) {
    this.limits = limits;
    this.ends = ends;
  }

  /** One limit for each member. */
  public static RankLimits of(int[] limits) {
    return new RankLimits(limits, null);
  }

  /** Collects limits in ascending order. Members that get none are free. */
  public static final class Builder {
    private final int size;
    private int[] limits;
    private int[] starts;
    private int runs;

    /** For a sample of this size, whose limits are to be held in runs or one by one. */
    public Builder(int size, boolean inRuns) {
      this.size = size;
      limits = new int[inRuns ? 16 : size];
      starts = inRuns ? new int[limits.length] : null;
      runs = 1;
    }

    /** Gives a member, counted from 0, and all after it a limit above those given so far. */
    public void raise(int member, int limit) {
      if (starts == null) {
        limits[member] = limit;
        return;
      }
      while (runs > 0 && starts[runs - 1] >= member) {
        runs--;
      }
      if (runs == limits.length) {
        limits = Arrays.copyOf(limits, 2 * runs);
        starts = Arrays.copyOf(starts, 2 * runs);
      }
      starts[runs] = member;
      limits[runs++] = limit;
    }

    /** The limits. The builder is then spent. */
    public RankLimits build() {
      if (starts == null) {
        for (int i = 1; i < size; i++) {
          limits[i] = Math.max(limits[i], limits[i - 1]);
        }
        return of(limits);
      }
      int[] ends = Arrays.copyOfRange(starts, 1, runs + 1);
      ends[runs - 1] = size;
      return new RankLimits(Arrays.copyOf(limits, runs), ends);
    }
  }

  /** The number of members. */
  public int size() {
    return end(runs() - 1);
  }

  /** The number of runs. */
  public int runs() {
    return limits.length;
  }

  /** The first member of a run. */
  public int start(int run) {
    return run == 0 ? 0 : end(run - 1);
  }

  int end(int run) {
    return ends == null ? run + 1 : ends[run];
  }

  /** The limit of the members of a run. */
  public int limit(int run) {
    return limits[run];
  }

  /** The limit of a member, counted from 0. */
  public int at(int member) {
    return limits[ends == null ? member : Prefix.length(ends.length, r -> ends[r] <= member)];
  }

  boolean isInRuns() {
    return ends != null;
  }

  /** Whether these are the limits of another, which is held in the same way. */
  public boolean sameAs(RankLimits other) {
    return Arrays.equals(limits, other.limits) && Arrays.equals(ends, other.ends);
  }

  /** The first member whose limit differs in another, which is held in the same way; or -1. */
  public int mismatch(RankLimits other) {
    for (int run = 0; run < runs(); run++) {
      if (limits[run] != other.limits[run]) {
        return start(run);
      }
      if (end(run) != other.end(run)) {
        return Math.min(end(run), other.end(run));
      }
    }
    return -1;
  }

  /** The limits up to a time, as the times until which the members may not arrive. */
  Times earliestTimes(int end) {
    int count = Prefix.length(runs(), run -> limits[run] <= end);
    int zeros = ends == null ? Prefix.length(count, run -> limits[run] == 0) : 0;
    double[] times = new double[count - zeros];
    Arrays.setAll(times, i -> limits[zeros + i]);
    return ends == null
        ? new Times(zeros, times)
        : new TiedTimes(times, Arrays.copyOf(ends, count));
  }

  /** The limits as the deadlines that they are in reversed time, up to a time. */
  Times deadlines(int total, int end) {
    int last = runs() - 1;
    double[] times = new double[Prefix.length(runs(), run -> total - limits[last - run] <= end)];
    Arrays.setAll(times, run -> total - limits[last - run]);
    if (ends == null) {
      return new Times(0, times);
    }
    int[] reversedEnds = new int[times.length];
    Arrays.setAll(reversedEnds, run -> size() - start(last - run));
    return new TiedTimes(times, reversedEnds);
  }
}
