package org.noncross.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Numbers the names of groups from 0, in order of first appearance in one file or two. */
public final class Groups {
  /** The group number of an empty cell. */
  static final int MISSING = -1;

  private static final Pattern SLIPS = Pattern.compile("\\s|(?:\\.0*+)$");

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();

  /** The numbers by the raw bytes of a cell, so that each spelling is decoded only once. */
  private final Map<String, Integer> bySpelling = new HashMap<>();

  /** The names by their form without case, spaces or a final ".0", to find slips of typing. */
  private final Map<String, String> byLikeness = new HashMap<>();

  private final Consumer<String> warn;
  private boolean warned;

  private byte[] last = {};
  private int lastNumber = MISSING;

  /** No groups yet; the consumer hears of names that look alike. */
  public Groups(Consumer<String> warn) {
    this.warn = warn;
  }

  /** The names, in order of first appearance. */
  public List<String> names() {
    return names;
  }

  /** The names in sorted order: numbers by their value, and then the others alphabetically. */
  public List<String> sortedNames() {
    return names.stream()
        .sorted(
            Comparator.comparing((String name) -> new Numbers(',').parse(name, 1))
                .thenComparing(String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** The group that a cell names. */
  int of(CellSplitter row, int cell) {
    int start = row.start(cell);
    int end = row.end(cell);
    if (!Arrays.equals(last, 0, last.length, row.bytes(), start, end)) {
      last = Arrays.copyOfRange(row.bytes(), start, end);
      lastNumber = bySpelling.computeIfAbsent(new String(last, ISO_8859_1), s -> add(row, cell));
    }
    return lastNumber;
  }

  private int add(CellSplitter row, int cell) {
    String name = Normalizer.normalize(row.text(cell), Normalizer.Form.NFC);
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(last));
    } catch (CharacterCodingException e) {
      throw new BadFile(
          row.line(),
          "the group " + BadFile.show(name) + " is in an unknown encoding; save the file as UTF-8");
    }
    if (!name.isEmpty() && byName.putIfAbsent(name, names.size()) == null) {
      names.add(name);
      warnIfAlike(name, row.line());
    }
    return byName.getOrDefault(name, MISSING);
  }

  private void warnIfAlike(String name, int line) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String alike =
        warned ? null : byLikeness.putIfAbsent(SLIPS.matcher(folded).replaceAll(""), name);
    if (alike != null) {
      warned = true;
      String both = BadFile.show(name) + " and " + BadFile.show(alike);
      warn.accept("line " + line + ": " + both + " are alike, but are taken for two groups");
    }
  }
}
