package org.noncross.engine;

import org.noncross.numeric.Window;

/** The leaves of the recursion: advances a window over a short block without splitting it. */
interface ShortBlocks {
  /**
   * Adds the survivors to out and returns the probability that crossed, or NaN if it declines, in
   * which case out is untouched.
   */
  double advance(Window window, Block block, double depth, Window out);

  /** For the block just advanced over: see {@link Sweep#recordFloors}. */
  void recordFloors(Block block, Window ledger);
}
