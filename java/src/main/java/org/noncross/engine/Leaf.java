package org.noncross.engine;

import org.noncross.numeric.Kernel;
import org.noncross.numeric.Window;

/**
 * Advances a window over a short block with one convolution, instead of one for each checkpoint.
 *
 * <p>A path that breaks a floor stands exactly one level below it at the first floor it breaks. A
 * path that breaks a ceiling and ends the block within bounds stands exactly one level above the
 * last ceiling it breaks. So the survivors are all paths, less those that visit one of these points
 * ({@link FirstHits}), less those that end out of bounds.
 *
 * <p>This is the engine's only subtraction of paths. Its rounding error is relative to the
 * probability of all paths into a state, so the leaf declines a block in which a state that matters
 * keeps too small a share of them, and the recursion goes on to shorter blocks.
 */
final class Leaf {
  /** Beyond this mean the series L^m / m! gets too long and too large. */
  private static final double MAX_MEAN = 160;

  private static final double MIN_SURVIVING_SHARE = 1.0 / 64;
  private static final double ROUNDING = 1e-15;

  private final Process process;
  private final double tolerance;
  private final Kernel kernel = new Kernel();
  private final FirstHits floor = new FirstHits();
  private final FirstHits ceiling = new FirstHits();
  private final Window.Buffer startBuffer = new Window.Buffer();
  private final Window.Buffer allBuffer = new Window.Buffer();
  private final Window.Buffer lostBuffer = new Window.Buffer();
  private final Window.Buffer weightBuffer = new Window.Buffer();

  Leaf(Process process, double tolerance) {
    this.process = process;
    this.tolerance = tolerance;
  }

  /** Whether the block is short, with its floor points all below its ceiling points. */
  private boolean fits(Block block) {
    return Math.max(block.floorCount(), block.ceilingCount()) <= FirstHits.MAX_POINTS
        && block.floorTo() <= block.ceilingFrom()
        && process.rate() * block.length() <= MAX_MEAN;
  }

  /**
   * Adds the survivors to out and returns the probability that crossed, or NaN if it declines, in
   * which case out is untouched.
   */
  double advance(Window window, Block whole, double depth, Window out) {
    // No path survives on the level of a ceiling at the end, so that is no point but a limit.
    Block block = whole.withEndCeilingAsLimit();
    if (!fits(block)) {
      return Double.NaN;
    }
    double mean = process.rate() * block.length();
    Jumps jumps = Jumps.of(process, window, block.start(), block.length(), depth);
    FirstHits.Series series = series(mean, jumps, window, block);
    // Beyond out, only what can cross matters.
    int reach = jumps.reach(window, process);
    Window all =
        allBuffer.zeros(
            block.floorCount() > 0 ? window.from() : Math.max(window.from(), out.from()),
            block.ceilings() != null
                ? reach
                : Math.min(reach, Math.max(out.to(), block.floorTo())));
    kernel.spread(window, 1, all);
    Window lost = lostPaths(window, block, series, Math.max(all.to(), window.to()));

    double[] weights = weightBuffer.zeros(0, all.size()).values();
    process.weights(block.end(), all.from(), all.to(), weights);
    double decay = Math.exp(-mean);
    double scale = decay * process.normaliser();
    double negligible = tolerance / (ROUNDING * scale);
    double[] every = all.values();
    double[] gone = lost.values();
    int shift = all.from() - lost.from();
    int last = all.size() - 1;
    Window allowed = all.slice(block.floorTo(), block.ceilingTo() + 1);
    int from = allowed.from() - all.from();
    int to = allowed.to() - all.from();
    double crossed = 0;
    for (int i = 0; i < from; i++) {
      crossed += every[i] * weights[last - i];
    }
    for (int i = to; i <= last; i++) {
      crossed += every[i] * weights[last - i];
    }
    for (int i = from; i < to; i++) {
      double kept = every[i] - gone[i + shift];
      if (kept < MIN_SURVIVING_SHARE * every[i]) {
        if (every[i] * weights[last - i] > negligible) {
          return Double.NaN;
        }
        kept = Math.max(kept, 0);
      }
      crossed += gone[i + shift] * weights[last - i];
      every[i] = kept * decay;
    }
    out.add(allowed);
    return Math.max(0, crossed * scale);
  }

  /** For the block just advanced over: see {@link Sweep#recordFloors}. */
  void recordFloors(Block block, Window ledger) {
    floor.record(process.rate() * block.length(), ledger);
  }

  /** The Poisson kernel without its factor exp(-mean), which is the same for every path. */
  private FirstHits.Series series(double mean, Jumps jumps, Window window, Block block) {
    kernel.reset(0, jumps.to());
    double[] terms = kernel.values();
    double term = 1;
    double m = 0;
    for (int i = Kernel.AT; i < Kernel.AT + jumps.to(); i++) {
      terms[i] = term;
      term *= mean / ++m;
    }
    double most = process.rateFrom(block.start(), window.from()) * block.length();
    // A series that the last state cut short has no spare terms to leave out.
    boolean whole = window.from() + jumps.to() <= process.lastState();
    return new FirstHits.Series(terms, jumps.to(), whole ? most : 0);
  }

  /** Where the paths that visited a point are at the end, for states below top. */
  private Window lostPaths(Window window, Block block, FirstHits.Series series, int top) {
    Window start = startBuffer.zeros(window.from() - 4, top + 4);
    System.arraycopy(
        window.values(), window.from() - window.origin(), start.values(), 4, window.size());
    int firstFloor = Math.max(block.floorFrom(), window.from());
    floor.locate(block, block.floors(), firstFloor, Math.min(block.floorTo(), top), firstFloor);
    floor.visit(start.values(), start.origin(), window.from(), series);
    floor.solve(series);
    int firstCeiling = block.ceilingFrom();
    int endCeiling = Math.min(block.ceilingTo(), top - 1);
    ceiling.locate(block, block.ceilings(), firstCeiling, endCeiling, firstCeiling + 1);
    ceiling.visit(start.values(), start.origin(), window.from(), series);
    ceiling.discount(floor, series);
    ceiling.solve(series);

    Window lost = lostBuffer.zeros(window.from(), top);
    int end = Math.min(top, block.ceilingTo() + 1);
    floor.carry(series, lost.values(), lost.origin(), end);
    ceiling.carry(series, lost.values(), lost.origin(), end);
    return lost;
  }
}
