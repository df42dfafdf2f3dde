package org.noncross.engine;

import java.util.Arrays;
import org.noncross.numeric.Window;

/**
 * Advances a window of the binomial walk over a short block by Pascal's rule, one step at a time.
 * Every term is positive. Where the checkpoints are far apart it declines, so that the recursion
 * takes each gap in one convolution and the cost follows the checkpoints, not the steps.
 */
final class WalkLeaf implements ShortBlocks {
  private static final int MAX_POINTS = 32;

  /** A gap of this many steps costs about as much as a convolution with its overhead. */
  private static final int MAX_MEAN_GAP = 12;

  private final CountProcess process;
  private final Window.Buffer buffer = new Window.Buffer();
  private final double[] firstBreaks = new double[MAX_POINTS];
  private final WeightTrail belowFloor;
  private final WeightTrail aboveCeiling;

  WalkLeaf(CountProcess process) {
    this.process = process;
    belowFloor = new WeightTrail(process);
    aboveCeiling = new WeightTrail(process);
  }

  @Override
  public double advance(Window window, Block block, double depth, Window out) {
    int floors = block.floorCount();
    int ceilings = block.ceilingCount();
    if (Math.max(floors, ceilings) > MAX_POINTS
        || block.length() > MAX_MEAN_GAP * (floors + ceilings)) {
      return Double.NaN;
    }
    // Beyond out, only what can cross matters.
    int end = block.ceilings() != null ? Integer.MAX_VALUE : Math.max(out.to(), block.floorTo());
    end = Math.min(end, process.lastState() + 1);
    // The top of the window need not outrun this line, which is one cut.
    double fastest = process.rateFrom(block.start(), window.from());
    double line = window.to() + 1 + process.increments().excess(fastest, block.length(), depth);

    int origin = window.from();
    double[] values = buffer.zeros(0, window.size() + (int) block.length()).values();
    System.arraycopy(window.values(), origin - window.origin(), values, 0, window.size());
    Arrays.fill(firstBreaks, 0, floors, 0);
    belowFloor.restart();
    aboveCeiling.restart();
    int from = origin;
    int to = Math.min(window.to(), end);
    int floor = block.floorFrom();
    int ceiling = block.ceilingFrom();
    double crossed = 0;
    for (int time = (int) block.start() + 1; time <= block.end() && from < to; time++) {
      line += fastest;
      to += to < end && to < line ? 1 : 0;
      step(values, from - origin, to - origin, process.rate());
      // A path above the next ceiling cannot come down to it.
      if (to - 1 > ceiling) {
        to--;
        crossed += values[to - origin] * aboveCeiling.weight(time, to);
        values[to - origin] = 0;
      }
      while (ceiling < block.ceilingTo() && block.ceilings().at(ceiling) == time) {
        ceiling++;
      }
      while (floor < block.floorTo() && block.floors().at(floor) == time) {
        floor++;
      }
      for (; from < Math.min(floor, to); from++) {
        firstBreaks[from - block.floorFrom()] = values[from - origin];
        crossed += values[from - origin] * belowFloor.weight(time, from);
      }
    }
    out.add(new Window(values, origin, from, Math.max(from, to)));
    return crossed * process.normaliser();
  }

  /** One step of Pascal's rule for values[from] to values[to - 1], in place. */
  static void step(double[] values, int from, int to, double p) {
    double q = 1 - p;
    double rising = 0;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = q * value + rising;
      rising = p * value;
    }
  }

  @Override
  public void recordFloors(Block block, Window ledger) {
    ledger.add(new Window(firstBreaks, block.floorFrom(), block.floorFrom(), block.floorTo()));
  }
}
