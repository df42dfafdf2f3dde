package org.noncross.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.noncross.engine.Scales.Weighed;
import org.noncross.numeric.Window;
import org.noncross.runtime.Parallel;
import org.noncross.runtime.Task;

/**
 * The boundary-strip recursion: carries the distribution of a counting process forward in time,
 * removing the paths that cross and adding up their probability.
 *
 * <p>Over a block with L arrivals on average the process strays only O(sqrt L), so only a strip
 * that wide along each boundary can cross. The safe middle advances in one convolution and each
 * strip recurses on the block's two halves.
 *
 * <p><b>Error.</b> Every cut neglects an event whose conditioned probability is at most the
 * tolerance: the two ends of a window, the two ends of a kernel, a safe state crossing on either
 * side, and the lattice of {@link FreeFlight}. For a window of mass M each is an event of
 * probability exp(-depth) per state, with depth = ln(2 M / tolerance). The bounds used are those of
 * a free process with the conditioned mean rate; they hold for the conditioned process within that
 * factor 2 because each event is monotone in the set of arrivals (Mitzenmacher and Upfal,
 * Probability and Computing, Poisson approximation). A neglected path changes either result by at
 * most its own probability, so the errors add. There are at most two blocks for each checkpoint and
 * side, hence {@link #CUTS_PER_CHECKPOINT}.
 */
final class Sweep {
  /** Probabilities are carried times this, which keeps those near 1e-300 clear of underflow. */
  static final double SCALE = 0x1p600;

  /** At most this many cuts are made for each checkpoint; under one is typical. */
  static final int CUTS_PER_CHECKPOINT = 32;

  private static final int BLOCKS_BETWEEN_REPORTS = 256;

  /** Strips with fewer checkpoints are done before a second thread has woken. */
  private static final int MIN_SHARED_STRIP = 700;

  private final CountProcess process;
  private final double tolerance;
  private final double horizon;
  private final Task task = Task.current();
  private final Scales scales;
  private final FreeFlight flight;
  private final ShortBlocks leaf;
  private final List<Window.Buffer> halfTimeBuffers = new ArrayList<>();
  private final Window.Buffer stepBuffer = new Window.Buffer();
  private Sweep partner;
  private Consumer<Window> ledger;
  private int blocks;
  private double crossed;

  /**
   * @param tolerance what one cut may neglect, times {@link #SCALE}
   * @param horizon the time at which the work will be done
   */
  Sweep(CountProcess process, double tolerance, double horizon) {
    this.process = process;
    this.tolerance = tolerance;
    this.horizon = horizon;
    scales = new Scales(process, tolerance);
    flight = new FreeFlight(process);
    leaf = process.increments().leaf(process, tolerance);
  }

  /** Lets the two strips of long blocks run on two threads. */
  void shareStrips() {
    partner = new Sweep(process, tolerance, horizon);
  }

  /**
   * Adds to ledger(f) the unconditioned probability, times {@link #SCALE}, that f is the first
   * floor broken. Such a path has exactly f arrivals at that floor's time, even among tied floors.
   */
  void recordFloors(Window ledger) {
    recordFloors(ledger::add);
  }

  /** Hands the same probabilities over piece by piece, in windows that are then reused. */
  void recordFloors(Consumer<Window> ledger) {
    this.ledger = ledger;
  }

  /** The window at time 0. */
  static Window origin() {
    return new Window(new double[] {SCALE}, 0, 0, 1);
  }

  /** The probability that has crossed so far, times {@link #SCALE}. */
  double crossed() {
    return partner == null ? crossed : crossed + partner.crossed;
  }

  /** The survivors at the block's end. The window must be within bounds at its start. */
  Window advance(Window window, Block block) {
    if (block.length() == 0) {
      return window;
    }
    Weighed weighed = scales.weigh(window, block.start());
    Window out = landing(weighed, block, new Window.Buffer());
    advance(weighed, block, out, 0);
    return out;
  }

  private void advance(Weighed weighed, Block whole, Window out, int level) {
    Window window = weighed.window();
    if (window.size() == 0) {
      return;
    }
    double depth = weighed.depth();
    double slowest = process.rateFrom(whole.start(), Math.min(window.to() - 1, whole.floorTo()));
    double fastest = process.rateFrom(whole.start(), window.from());
    int safeFrom = whole.lowestSafeState(process.increments(), slowest, depth);
    int safeTo = whole.highestSafeState(process.increments(), fastest, depth) + 1;
    Block block = safeFrom <= window.from() ? whole.withoutFloor() : whole;
    block = safeTo >= window.to() ? block.withoutCeiling() : block;

    if (block.isFree()) {
      flight.advance(window, block, depth, out);
    } else if (block.isOneStep()) {
      step(window, block, depth, out);
    } else if (!advanceAsLeaf(window, block, depth, out)) {
      if (safeFrom > safeTo) {
        advanceByHalves(window, block, out, level);
      } else {
        flight.advance(window.slice(safeFrom, safeTo), block, depth, out);
        advanceStrips(
            window.slice(0, safeFrom), window.slice(safeTo, window.to()), block, out, level);
      }
    }
  }

  private void advanceStrips(Window low, Window high, Block block, Window out, int level) {
    if (partner == null || Math.min(block.floorCount(), block.ceilingCount()) < MIN_SHARED_STRIP) {
      advanceByHalves(low, block.withoutCeiling(), out, level);
      advanceByHalves(high, block.withoutFloor(), out, level);
      return;
    }
    // The same sums in the same order, whether or not a second thread turns up.
    Window highOut = Window.zeros(out.from(), out.to());
    Parallel.both(
        () -> advanceByHalves(low, block.withoutCeiling(), out, level),
        () -> partner.advanceByHalves(high, block.withoutFloor(), highOut, 0));
    out.add(highOut);
  }

  private void advanceByHalves(Window strip, Block block, Window out, int level) {
    if (strip.size() == 0) {
      return;
    }
    if (++blocks % BLOCKS_BETWEEN_REPORTS == 0) {
      task.check();
      task.reach(block.start() / horizon);
    }
    Weighed weighed = scales.weigh(strip, block.start());
    if (block.isOneStep()) {
      advance(weighed, block, out, level);
      return;
    }
    if (level == halfTimeBuffers.size()) {
      halfTimeBuffers.add(new Window.Buffer());
    }
    Block first = block.firstHalf();
    Window halfTime = landing(weighed, first, halfTimeBuffers.get(level));
    advance(weighed, first, halfTime, level + 1);
    advance(scales.weigh(halfTime, first.end()), block.after(first), out, level + 1);
  }

  private boolean advanceAsLeaf(Window window, Block block, double depth, Window out) {
    double lost = leaf.advance(window, block, depth, out);
    if (Double.isNaN(lost)) {
      return false;
    }
    crossed += lost;
    if (ledger != null) {
      Window firstBreaks = stepBuffer.zeros(block.floorFrom(), block.floorTo());
      leaf.recordFloors(block, firstBreaks);
      ledger.accept(firstBreaks);
    }
    return true;
  }

  /** A block whose checkpoints are all at its end: convolve, then remove what is out of bounds. */
  private void step(Window window, Block block, double depth, Window out) {
    Jumps jumps = Jumps.of(process, window, block.start(), block.length(), depth);
    Window all = stepBuffer.zeros(window.from() + jumps.from(), jumps.reach(window, process));
    flight.advance(window, block, depth, all);
    Window allowed = all.slice(block.floorTo(), block.ceilingFrom() + 1);
    Window late = all.slice(all.from(), allowed.from());
    if (ledger != null) {
      ledger.accept(late);
    }
    crossed += process.mass(late, block.end());
    crossed += process.mass(all.slice(allowed.to(), all.to()), block.end());
    out.add(allowed);
  }

  /** Zeros for the states in which the window's survivors can end the block. */
  private Window landing(Weighed weighed, Block block, Window.Buffer buffer) {
    Window window = weighed.window();
    if (window.size() == 0) {
      return window;
    }
    Jumps jumps = Jumps.of(process, window, block.start(), block.length(), weighed.depth());
    return buffer.zeros(
        Math.max(window.from() + jumps.from(), block.floorTo()),
        Math.min(jumps.reach(window, process), block.ceilingTo() + 1));
  }
}
