package org.noncross;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the sets of a batch that each warning concerns. Any thread may add to it. */
final class Tally {
  static final String EMPTY = "a set with no values gets NaN";

  private final Map<String, Integer> counts = new TreeMap<>();

  synchronized void add(String warning) {
    counts.merge(warning, 1, Integer::sum);
  }

  /** Each warning once, in an order that no thread can change. */
  synchronized List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    counts.forEach(
        (text, count) -> warnings.add(text + " (" + count + (count == 1 ? " set)" : " sets)")));
    return warnings;
  }
}
