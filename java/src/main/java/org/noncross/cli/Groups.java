package org.noncross.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Numbers the names of groups from 0, in order of first appearance in one file or two. */
final class Groups {
  /** The number of an empty cell. */
  static final int MISSING = -1;

  private static final Pattern SLIPS = Pattern.compile("\\s|(?:\\.0*+)$");

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byName = new HashMap<>();

  /** By the bytes of a cell, which spares decoding them again. */
  private final Map<String, Integer> bySpelling = new HashMap<>();

  /** By what is left of a name without the slips of typing, until two names are alike. */
  private final Map<String, String> byLikeness = new HashMap<>();

  private final Consumer<String> warn;
  private boolean warned;

  private byte[] last = {};
  private int lastNumber = MISSING;

  Groups(Consumer<String> warn) {
    this.warn = warn;
  }

  List<String> names() {
    return names;
  }

  /** The group that a cell names. */
  int of(Rows row, int cell) {
    int start = row.start(cell);
    int end = row.end(cell);
    if (!Arrays.equals(last, 0, last.length, row.bytes(), start, end)) {
      last = Arrays.copyOfRange(row.bytes(), start, end);
      lastNumber = bySpelling.computeIfAbsent(new String(last, ISO_8859_1), s -> add(row, cell));
    }
    return lastNumber;
  }

  private int add(Rows row, int cell) {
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
      doubt(name, row.line());
    }
    return byName.getOrDefault(name, MISSING);
  }

  private void doubt(String name, int line) {
    String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String alike =
        warned ? null : byLikeness.putIfAbsent(SLIPS.matcher(folded).replaceAll(""), name);
    if (alike != null) {
      warned = true;
      warn.accept(
          "line "
              + line
              + ": "
              + BadFile.show(name)
              + " and "
              + BadFile.show(alike)
              + " are alike, but are taken for two groups");
    }
  }
}
