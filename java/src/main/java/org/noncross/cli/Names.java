package org.noncross.cli;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of a table by name or by position. Indices are counted from 0. */
record Names(Layout layout) {
  private static final int SHOWN = 20;

  /** A name without case, spaces or punctuation, so that "P-value" is "pvalue". */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "");
  }

  static boolean isPosition(String column) {
    return column.matches("\\d{1,9}");
  }

  /** The column that an option names: exactly, or else by its position or its {@link #key}. */
  int find(String option, String column) {
    int found = only(column::equals);
    if (found < 0 && isPosition(column)) {
      int position = Integer.parseInt(column);
      found = position <= layout.names().size() ? position - 1 : -1;
    } else if (found < 0 && !key(column).isEmpty()) {
      found = only(name -> key(name).equals(key(column)));
    }
    if (found < 0) {
      throw refusal(option + " " + BadFile.show(column) + " is no column");
    }
    return found;
  }

  /** The one column whose name passes the test, or -1. */
  int only(Predicate<String> test) {
    List<Integer> found = indices().filter(i -> test.test(name(i))).boxed().toList();
    if (found.size() > 1) {
      throw refusal(
          "columns "
              + (found.get(0) + 1)
              + " and "
              + (found.get(1) + 1)
              + " could both be meant: give --column or --by a position");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** All columns but this one, row names and the empty ones that a trailing separator leaves. */
  List<Integer> allBut(int excluded) {
    return indices()
        .filter(i -> layout.headerLine() == 0 ? i < layout.least() : !isUnnamed(name(i)))
        .filter(i -> i != excluded)
        .boxed()
        .toList();
  }

  /** How messages call a column. */
  String label(int index) {
    return "column " + (name(index).isEmpty() ? index + 1 : BadFile.show(name(index)));
  }

  /** An error that lists the columns. */
  BadFile refusal(String cause) {
    if (layout.headerLine() == 0) {
      return new BadFile(
          layout.firstLine(),
          cause
              + "; the columns have no header, and are numbered 1 to "
              + layout.least()
              + " (if this line is a header, add --header; one column with decimal commas needs a header)");
    }
    String names =
        layout.names().stream().limit(SHOWN).map(BadFile::show).collect(Collectors.joining(", "));
    return new BadFile(
        layout.headerLine(),
        cause + "; the header has " + names + (layout.names().size() > SHOWN ? ", ..." : ""));
  }

  /** With what pandas calls an index that it has read back. */
  private static boolean isUnnamed(String name) {
    return name.isEmpty() || name.matches("Unnamed: \\d+");
  }

  private String name(int index) {
    return layout.names().get(index);
  }

  private IntStream indices() {
    return IntStream.range(0, layout.names().size());
  }
}
