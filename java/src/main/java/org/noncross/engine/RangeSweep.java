package org.noncross.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.noncross.engine.Scales.Weighed;
import org.noncross.numeric.Elementary;
import org.noncross.numeric.Window;
import org.noncross.runtime.Task;

/**
 * Carries the paths of {@link WalkRange} that stay at or above height 0, and tells apart those that
 * have reached height v. It is the recursion of {@link Sweep}, with the same cuts, except that a
 * path which meets a boundary may go on in another <i>layer</i>, a window of its own.
 *
 * <p>A path that reaches v moves to a layer with a lower rate. Its probability is multiplied by the
 * ratio of the two rates' likelihoods, as if it had had the lower one from the start. Where paths
 * are weighted by their first return to 0, that return moves them to one of two further layers.
 */
final class RangeSweep {
  /** Those of {@link Sweep}, for each of four layers. */
  static final int CUTS_PER_CHECKPOINT = 4 * Sweep.CUTS_PER_CHECKPOINT;

  /** The bits of a layer's number. */
  private static final int REACHED = 1;

  private static final int RETURNED = 2;

  /** Up to this many steps are taken one by one, by Pascal's rule. */
  private static final int SHORT_BLOCK = 64;

  private static final int BLOCKS_BETWEEN_REPORTS = 64;
  private static final Window EMPTY = new Window(new double[0], 0, 0, 0);

  /**
   * The checkpoints of a sweep.
   *
   * @param range the height v
   * @param places 0, the places at which the height counts, and the total
   * @param strictFrom from this place on, short of the last, a path must stay above 0
   * @param weighted whether a path counts as much as the share of the time before its first return
   */
  record Course(int n, long range, int[] places, int strictFrom, boolean weighted) {}

  /** The rates before and after a path has reached v, which go through the point (s0, c0). */
  record Tilt(double before, double after, int s0, int c0, double perArrival, double perMiss) {
    Tilt(double before, double after, int s0, int c0) {
      this(before, after, s0, c0, logOfRatio(after, before), logOfRatio(1 - after, 1 - before));
    }

    private static double logOfRatio(double a, double b) {
      return a < b / 2 ? Math.log(a / b) : Elementary.log1p((a - b) / b);
    }

    /**
     * The logarithm of how much likelier a path to a point is at the second rate, less that of (s0,
     * c0). Taken from the origin, its two terms could be 1e9 and cancel.
     */
    double logRatio(int s, int c) {
      return (c - c0) * perArrival + ((s - c) - (s0 - c0)) * perMiss;
    }
  }

  /**
   * What becomes of a path that reaches v. It is dropped unless that is at a checkpoint with after
   * < index <= last.
   *
   * @param logLargest the largest {@link Tilt#logRatio} there, by which all are divided
   */
  record Switch(Tilt tilt, double logLargest, int after, int last) {}

  private final Course course;
  private final int[] places;
  private final int n;
  private final int total;
  private final int layers;

  /** Null if the paths that never reach v are the ones wanted. */
  private final Switch change;

  /** Before and after reaching v. */
  private final CountProcess[] processes = new CountProcess[2];

  private final FreeFlight[] flights = new FreeFlight[2];
  private final Scales scales;
  private final List<Window.Buffer[]> buffers = new ArrayList<>();
  private final Task task = Task.current();
  private int blocks;

  private RangeSweep(Course course, Tilt tilt, Switch change, double tolerance) {
    this.course = course;
    this.change = change;
    places = course.places();
    n = course.n();
    total = places[places.length - 1];
    layers = course.weighted() ? 4 : 2;
    for (int i = 0; i < 2; i++) {
      processes[i] = Walk.unconditioned(i == 0 ? tilt.before() : tilt.after());
      flights[i] = new FreeFlight(processes[i]);
    }
    scales = new Scales(processes[0], tolerance);
  }

  /** The probability of reaching v and ending on n, times {@link Sweep#SCALE}. */
  static double reaching(Course course, Switch change, double tolerance) {
    return new RangeSweep(course, change.tilt(), change, tolerance).run(REACHED);
  }

  /** The same for never reaching v, at one rate. */
  static double staying(Course course, double rate, double tolerance) {
    return new RangeSweep(course, new Tilt(rate, rate, 0, 0), null, tolerance).run(0);
  }

  private double run(int wanted) {
    Window[] start = new Window[layers];
    Arrays.fill(start, EMPTY);
    start[0] = Sweep.origin();
    Window[] out = zeros(0, n, n + 1);
    advance(start, 0, places.length - 1, out, 1);
    return out[wanted].at(n) + (course.weighted() ? out[wanted | RETURNED].at(n) : 0);
  }

  /** Adds the layers, advanced from one checkpoint to a later one, to out. */
  private void advance(Window[] in, int first, int last, Window[] out, int level) {
    int start = places[first];
    int length = places[last] - start;
    Weighed[] weighed = weigh(in, first);
    if (last == first + 1 || length <= SHORT_BLOCK) {
      advanceDirectly(weighed, first, last, out, level);
      return;
    }
    Window[] low = new Window[layers];
    Window[] high = new Window[layers];
    for (int layer = 0; layer < layers; layer++) {
      Window window = weighed[layer].window();
      low[layer] = high[layer] = window;
      if (window.size() == 0) {
        continue;
      }
      double depth = weighed[layer].depth();
      double rate = processes[layer & REACHED].rate();
      // Both boundaries are straight lines, on which the count grows by n / N a step.
      double drift = (rate - (double) n / total) * length;
      double fall = Increments.BINOMIAL.shortfall(rate, length, depth) + Math.max(0, -drift);
      double rise = Increments.BINOMIAL.excess(rate, length, depth) + Math.max(0, drift);
      int safeFrom = (int) Math.min(n + 1, leastAt(start, 0) + fall + 1);
      int safeTo =
          (layer & REACHED) != 0 ? n + 1 : (int) (leastAt(start, course.range()) - rise - 1);
      if (safeFrom > safeTo) {
        high[layer] = EMPTY;
      } else {
        fly(layer, window.slice(safeFrom, safeTo), depth, first, last, out[layer]);
        low[layer] = window.slice(0, safeFrom);
        high[layer] = window.slice(safeTo, window.to());
      }
    }
    advanceByHalves(low, first, last, out, level);
    advanceByHalves(high, first, last, out, level);
  }

  private void advanceByHalves(Window[] strip, int first, int last, Window[] out, int level) {
    int middle = (first + last) >>> 1;
    Window[] halfTime = landing(weigh(strip, first), first, middle, level);
    if (halfTime == null) {
      return;
    }
    if (++blocks % BLOCKS_BETWEEN_REPORTS == 0) {
      task.check();
      task.reach((double) first / places.length);
    }
    advance(strip, first, middle, halfTime, level + 1);
    advance(halfTime, middle, last, out, level + 1);
  }

  /** Over one gap between checkpoints, or over a few steps. */
  private void advanceDirectly(Weighed[] in, int first, int last, Window[] out, int level) {
    Window[] now = landing(in, first, last, level);
    if (now == null) {
      return;
    }
    // Each layer is 0 below the state from, and from its own end on.
    int from = now[0].from();
    int[] ends = new int[layers];
    if (places[last] - places[first] > SHORT_BLOCK) {
      for (int layer = 0; layer < layers; layer++) {
        fly(layer, in[layer].window(), in[layer].depth(), first, last, now[layer]);
        ends[layer] = now[layer].to();
      }
      from = settle(now, from, ends, last);
    } else {
      for (int layer = 0; layer < layers; layer++) {
        Window window = in[layer].window();
        now[layer].add(window);
        ends[layer] = window.size() == 0 ? 0 : Math.min(window.to(), now[layer].to());
      }
      for (int s = places[first] + 1, next = first + 1; next <= last; s++) {
        for (int layer = 0; layer < layers; layer++) {
          if (ends[layer] > from) {
            Window window = now[layer];
            ends[layer] = Math.min(ends[layer] + 1, window.to());
            double rate = processes[layer & REACHED].rate();
            int origin = window.origin();
            WalkLeaf.step(window.values(), from - origin, ends[layer] - origin, rate);
          }
        }
        from = s == places[next] ? settle(now, from, ends, next++) : from;
      }
    }
    for (int layer = 0; layer < layers; layer++) {
      out[layer].add(now[layer].slice(from, ends[layer]));
    }
  }

  /** Applies both boundaries at a checkpoint, and returns the lowest state that is left. */
  private int settle(Window[] now, int from, int[] ends, int checkpoint) {
    int s = places[checkpoint];
    int lowest = leastAt(s, s >= course.strictFrom() && s < total ? 1 : 0);
    from = Math.max(from, lowest);
    if (course.weighted() && from == lowest && (long) lowest * total == (long) s * n) {
      for (int layer = 0; layer < RETURNED && from < now[layer].to(); layer++) {
        move(now, ends, layer, layer | RETURNED, from, (double) s / total);
      }
    }
    int reaching = Math.max(from, leastAt(s, course.range()));
    boolean counts = change != null && checkpoint > change.after() && checkpoint <= change.last();
    for (int layer = 0; layer < layers; layer += RETURNED) {
      for (int c = reaching; c < ends[layer]; c++) {
        double factor = counts ? Math.exp(change.tilt().logRatio(s, c) - change.logLargest()) : 0;
        move(now, ends, layer, layer | REACHED, c, factor);
      }
      ends[layer] = Math.min(ends[layer], reaching);
    }
    return from;
  }

  private static void move(Window[] now, int[] ends, int source, int target, int c, double factor) {
    int at = c - now[source].origin();
    double moved = now[source].values()[at] * factor;
    now[source].values()[at] = 0;
    if (moved > 0) {
      now[target].values()[at] += moved;
      ends[target] = Math.max(ends[target], c + 1);
    }
  }

  /** The smallest count that has at least a height at a place. */
  private int leastAt(int s, long height) {
    return (int) ((height + (long) s * n + total - 1) / total);
  }

  private void fly(int layer, Window window, double depth, int first, int last, Window out) {
    Block block = Block.of(places[first], places[last], null, null);
    flights[layer & REACHED].advance(window, block, depth, out);
  }

  /** Trims the layers, and drops those that can no longer reach v in time. */
  private Weighed[] weigh(Window[] in, int checkpoint) {
    boolean tooLate = change != null && checkpoint >= change.last();
    Weighed[] weighed = new Weighed[layers];
    for (int layer = 0; layer < layers; layer++) {
      boolean empty = in[layer].size() == 0 || tooLate && (layer & REACHED) == 0;
      weighed[layer] = empty ? new Weighed(EMPTY, 0) : scales.weigh(in[layer], 0);
    }
    return weighed;
  }

  /**
   * Zeros for the states in which the layers can end a block, and for a short block also those on
   * the way there; null if the layers are empty.
   */
  private Window[] landing(Weighed[] in, int first, int last, int level) {
    int length = places[last] - places[first];
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (int layer = 0; layer < layers; layer++) {
      Window window = in[layer].window();
      if (window.size() > 0) {
        double depth = in[layer].depth();
        int fewest =
            length <= SHORT_BLOCK ? 0 : Jumps.of(processes[1], window, 0, length, depth).from();
        from = Math.min(from, window.from() + fewest);
        int most = Jumps.of(processes[layer & REACHED], window, 0, length, depth).to() - 1;
        to = Math.max(to, Math.min(n + 1, window.to() + most));
      }
    }
    from = length <= SHORT_BLOCK ? from : Math.max(from, leastAt(places[last], 0));
    return from < to ? zeros(level, from, to) : null;
  }

  private Window[] zeros(int level, int from, int to) {
    while (level >= buffers.size()) {
      Window.Buffer[] fresh = new Window.Buffer[layers];
      Arrays.setAll(fresh, layer -> new Window.Buffer());
      buffers.add(fresh);
    }
    Window[] windows = new Window[layers];
    Arrays.setAll(windows, layer -> buffers.get(level)[layer].zeros(from, to));
    return windows;
  }
}
