package org.noncross.fit;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The latest simulations of laws that depend on n alone. A simulation is a function of its key, so
 * keeping it changes no result.
 */
final class Recent {
  /** Four megabytes, or about fifty simulations with the default number of runs. */
  private static final int MOST_DOUBLES = 1 << 19;

  private static final int MOST_KEPT = 64;

  /** From the one that was used longest ago. */
  private static final Map<Object, Simulation> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private Recent() {}

  /** The simulation that was kept under the key, or else a new one. */
  static Simulation get(Object key, Supplier<Simulation> simulate) {
    Simulation found;
    synchronized (KEPT) {
      found = KEPT.get(key);
    }
    if (found == null) {
      found = simulate.get();
      if (found.size() <= MOST_DOUBLES) {
        keep(key, found);
      }
    }
    return found;
  }

  private static void keep(Object key, Simulation simulation) {
    synchronized (KEPT) {
      KEPT.put(key, simulation);
      long held = KEPT.values().stream().mapToLong(Simulation::size).sum();
      Iterator<Simulation> oldest = KEPT.values().iterator();
      while (held > MOST_DOUBLES || KEPT.size() > MOST_KEPT) {
        held -= oldest.next().size();
        oldest.remove();
      }
    }
  }
}
