package org.noncross.inference;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.noncross.runtime.Caller;

/**
 * The warnings of one call, each kind once. As a list it holds them in Java's words, which is what
 * the public results show; the bridge and the command line ask for their own.
 */
public final class Warnings extends AbstractList<String> {
  /** A warning names at most this many of the sets that it concerns. */
  private static final int NAMED = 5;

  /** A warning with the figures of the first set that it concerns, if it is about sets. */
  private record Entry(Warning warning, BitSet sets) {}

  /** In the order of the kinds, which no thread can change. */
  private final Map<Warning.Kind, Entry> entries = new EnumMap<>(Warning.Kind.class);

  private final Samples.Names names;

  Warnings(Samples.Names names) {
    this.names = names;
  }

  /** For a call that has no sets to name. */
  static Warnings of(List<Warning> warnings) {
    Warnings all = new Warnings(Samples.Names.LONE);
    warnings.forEach(all::note);
    return all;
  }

  /** The warnings of a public result, which the engine made or which has none. */
  public static Warnings behind(List<String> texts) {
    return texts.isEmpty() ? of(List.of()) : (Warnings) texts;
  }

  /** Adds a warning about the call as a whole. */
  public synchronized void note(Warning warning) {
    entries.put(warning.kind(), new Entry(warning, new BitSet()));
  }

  /** Adds a warning about one set. Any thread may do so. */
  synchronized void note(Warning warning, int set) {
    Entry entry = entries.get(warning.kind());
    if (entry == null || set < entry.sets().nextSetBit(0)) {
      entry = new Entry(warning, entry == null ? new BitSet() : entry.sets());
      entries.put(warning.kind(), entry);
    }
    entry.sets().set(set);
  }

  /** Leaves out the warning of this kind unless it concerns more than half of so many sets. */
  void dropUnlessMost(Warning.Kind kind, int sets) {
    Entry entry = entries.get(kind);
    if (entry != null && entry.sets().cardinality() <= sets / 2) {
      entries.remove(kind);
    }
  }

  /** The kind of each. */
  public List<Warning.Kind> kinds() {
    return List.copyOf(entries.keySet());
  }

  /** Each in the caller's words. */
  public List<String> texts(Caller caller) {
    List<String> texts = new ArrayList<>();
    for (Entry entry : entries.values()) {
      texts.add(entry.warning().text(caller) + where(entry.sets(), caller));
    }
    return texts;
  }

  /** Such as {@code (2 sets: "a", "c")}. */
  private String where(BitSet sets, Caller caller) {
    if (sets.isEmpty() || names.isLone()) {
      return "";
    }
    int count = sets.cardinality();
    return sets.stream()
        .limit(NAMED)
        .mapToObj(k -> names.of(k).text(caller))
        .collect(
            Collectors.joining(
                ", ",
                " (" + Warning.count(count, caller.word("{set}")) + ": ",
                count > NAMED ? ", ...)" : ")"));
  }

  @Override
  public String get(int index) {
    return texts(Caller.JAVA).get(index);
  }

  @Override
  public int size() {
    return entries.size();
  }
}
