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
 * <p>The rounding error of this subtraction is relative to the probability of all paths into a
 * state. So the leaf declines a block in which a state that matters keeps too small a share of
 * them, and the recursion goes on to shorter blocks.
 */
final class Leaf implements ShortBlocks {
  /** The most checkpoints on one side. */
  static final int MAX_POINTS = 64;

  /** Beyond this mean the series L^m / m! gets too long and too large. */
  private static final double MAX_MEAN = 160;

  private static final double MIN_SURVIVING_SHARE = 1.0 / 64;
  private static final double ROUNDING = 1e-15;

  /** Neighbours are alike, so after it declines a block the leaf passes this many as long. */
  private static final int PASSES = 7;

  private final CountProcess process;
  private final double tolerance;
  private final Kernel kernel = new Kernel();
  private final FirstHits floor = new FirstHits(MAX_POINTS);
  private final FirstHits ceiling = new FirstHits(MAX_POINTS);
  private final Window.Buffer startBuffer = new Window.Buffer();
  private final Window.Buffer allBuffer = new Window.Buffer();
  private final Window.Buffer lostBuffer = new Window.Buffer();
  private final Window.Buffer weightBuffer = new Window.Buffer();
  private int declinedPoints;
  private int passesLeft;

  Leaf(CountProcess process, double tolerance) {
    this.process = process;
    this.tolerance = tolerance;
  }

  @Override
  public double advance(Window window, Block whole, double depth, Window out) {
    // No path survives on the level of a ceiling at the end, so that is no point but a limit.
    Block block = whole.withEndCeilingAsLimit();
    int points = Math.max(block.floorCount(), block.ceilingCount());
    if (points > MAX_POINTS || block.floorTo() > block.ceilingFrom() || mean(block) > MAX_MEAN) {
      return Double.NaN;
    }
    if (passesLeft > 0 && points >= declinedPoints) {
      passesLeft--;
      return Double.NaN;
    }
    double crossed = subtract(window, block, depth, out);
    if (Double.isNaN(crossed)) {
      declinedPoints = points;
      passesLeft = PASSES;
    }
    return crossed;
  }

  @Override
  public void recordFloors(Block block, Window ledger) {
    floor.record(mean(block), ledger);
  }

  private double mean(Block block) {
    return process.rate() * block.length();
  }

  private double subtract(Window window, Block block, double depth, Window out) {
    Jumps jumps = Jumps.of(process, window, block.start(), block.length(), depth);
    FirstHits.Series series = series(jumps, window, block);
    // Beyond out, only what can cross matters.
    int reach = jumps.reach(window, process);
    int top =
        block.ceilings() != null ? reach : Math.min(reach, Math.max(out.to(), block.floorTo()));
    int bottom = Math.max(window.from(), block.floorCount() > 0 ? block.floorTo() : out.from());
    Window all = allBuffer.zeros(bottom, top);
    kernel.spread(window, all);
    Window lost = lostBuffer.zeros(window.from(), top);
    int limit = block.ceilingTo() + 1;
    int lostTo = addLostPaths(window, block, series, lost.slice(window.from(), limit));

    // Only the states that a crossing path can reach need their weights.
    int from = block.floorCount() > 0 ? window.from() : Math.max(bottom, block.ceilingFrom() + 1);
    int to = block.ceilings() != null ? top : lostTo;
    double[] weights = weightBuffer.zeros(from, to).values();
    process.weights(block.end(), from, to, weights);
    Window allowed = all.slice(bottom, limit);
    double decay = Math.exp(-mean(block));
    double scale = decay * process.normaliser();
    double negligible = tolerance / (ROUNDING * scale);
    if (!keepsEnough(allowed.slice(from, to), lost, weights, to - 1, negligible)) {
      return Double.NaN;
    }
    addSurvivors(allowed.slice(out.from(), out.to()), lost, decay, out);
    double crossed =
        lost.slice(from, Math.min(to, limit)).weighted(weights, to - 1)
            + all.slice(limit, to).weighted(weights, to - 1);
    return Math.max(0, crossed * scale);
  }

  /** The Poisson kernel without its factor exp(-mean), which is the same for every path. */
  private FirstHits.Series series(Jumps jumps, Window window, Block block) {
    kernel.setPowerSeries(mean(block), jumps.to());
    double most = process.rateFrom(block.start(), window.from()) * block.length();
    // The count at which Chernoff's bound has a given depth is concave in the mean, so it lies
    // below its tangent at the whole block.
    double spare = (jumps.to() - most) / Math.log(jumps.to() / most);
    // A series that the last state cut short has no spare terms to leave out.
    boolean whole = window.from() + jumps.to() <= process.lastState();
    return new FirstHits.Series(kernel.values(), jumps.to(), whole ? spare : 0);
  }

  /** Adds where the paths that visited a point end, and returns a state above all of those. */
  private int addLostPaths(Window window, Block block, FirstHits.Series series, Window lost) {
    Window start = startBuffer.padded(window, lost.to());
    int firstFloor = Math.max(block.floorFrom(), window.from());
    floor.reset(firstFloor, Math.min(block.floorTo(), lost.to()) - firstFloor, series);
    floor.place(block, block.floors(), firstFloor);
    floor.visit(start);
    int firstCeiling = block.ceilingFrom();
    ceiling.reset(
        firstCeiling + 1, Math.min(block.ceilingTo(), lost.to() - 1) - firstCeiling, series);
    ceiling.place(block, block.ceilings(), firstCeiling);
    ceiling.visit(start);
    floor.solve(ceiling);
    ceiling.solve(floor);
    return Math.max(floor.carry(lost), ceiling.carry(lost));
  }

  /**
   * Whether each state j keeps a fair share of all paths, or is negligible at weights[last - j].
   */
  private static boolean keepsEnough(
      Window all, Window lost, double[] weights, int last, double negligible) {
    for (int j = all.from(); j < all.to(); j++) {
      double paths = all.values()[j - all.origin()];
      if (lost.values()[j - lost.origin()] > (1 - MIN_SURVIVING_SHARE) * paths
          && paths * weights[last - j] > negligible) {
        return false;
      }
    }
    return true;
  }

  private static void addSurvivors(Window all, Window lost, double decay, Window out) {
    for (int j = all.from(); j < all.to(); j++) {
      double kept = all.values()[j - all.origin()] - lost.values()[j - lost.origin()];
      out.values()[j - out.origin()] += (kept + Math.abs(kept)) * (0.5 * decay);
    }
  }
}
