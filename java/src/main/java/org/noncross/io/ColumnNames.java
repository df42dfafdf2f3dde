package org.noncross.io;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.noncross.io.Column.Kind;

/**
 * Finds the columns to read: by name, by position, or as the usual ones. Indices count from 0, and
 * the user's positions from 1.
 */
record ColumnNames(TableLayout layout) {
  private static final int SHOWN = 20;

  /** The {@link #key keys} of the usual names, which need no --column. */
  private static final Pattern PVALUES = Pattern.compile("p(?:val(?:ue)?s?)?");

  private static final Pattern NEGLOG10 =
      Pattern.compile("lp|(?:m|neg|minus)?log(?:10)?p(?:val(?:ue)?s?)?");

  /**
   * The columns of numbers that a request asks for, given those of its groups and counts, or -1.
   */
  List<Integer> choose(Table.Request request, int byIndex, int countIndex) {
    List<Integer> chosen = request.columns().stream().map(c -> find("--column", c)).toList();
    if (chosen.contains(byIndex)) {
      throw refusal("--column and --by must differ");
    }
    if (countIndex >= 0 && (chosen.contains(countIndex) || countIndex == byIndex)) {
      throw refusal("--counts must differ from --column and --by");
    }
    if (chosen.isEmpty()) {
      int usual = only(name -> isUsual(name, request.kind()));
      chosen = usual >= 0 && usual != byIndex ? List.of(usual) : allBut(byIndex, countIndex);
    }
    if (request.pair() && chosen.size() != 2 && (chosen.size() != 1 || byIndex < 0)) {
      throw refusal(
          "two samples are needed: two columns (--column twice), a column and two groups"
              + " (--column and --by), or a second file");
    }
    if (!request.pair() && chosen.size() != 1) {
      throw refusal(adviceOnColumn(request.kind()));
    }
    return chosen;
  }

  /** A column with the usual name on the other scale needs only --neglog10 added or left out. */
  private String adviceOnColumn(Kind kind) {
    Kind other = kind == Kind.PVALUES ? Kind.NEGLOG10 : Kind.PVALUES;
    for (int i = 0; kind != Kind.ANY && i < layout.names().size(); i++) {
      if (isUsual(name(i), other)) {
        String flag = kind == Kind.PVALUES ? "add --neglog10" : "leave out --neglog10";
        return flag + " to test " + label(i) + ", or choose another with --column";
      }
    }
    return "say which column to test with --column";
  }

  /** Whether a cell names a column that the request asks for, which marks its row as the header. */
  static boolean isSought(String name, Table.Request request) {
    return request.columns().isEmpty() && isUsual(name, request.kind())
        || request.columns().stream().anyMatch(column -> isCalled(name, column))
        || request.by() != null && isCalled(name, request.by())
        || request.counts() != null && isCalled(name, request.counts());
  }

  private static boolean isCalled(String name, String column) {
    return !isPosition(column) && !name.isEmpty() && key(name).equals(key(column));
  }

  static boolean isUsual(String name, Kind kind) {
    return kind != Kind.ANY
        && (kind == Kind.PVALUES ? PVALUES : NEGLOG10).matcher(key(name)).matches();
  }

  /** A name without case, spaces or punctuation, so that "P-value" is "pvalue". */
  private static String key(String name) {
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
  private int only(Predicate<String> test) {
    List<Integer> found = indices().filter(i -> test.test(name(i))).boxed().toList();
    if (found.size() > 1) {
      String both = "columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1);
      throw refusal(both + " could both be meant: give --column or --by a position");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** All columns but these two, row names and the empty ones that a trailing separator leaves. */
  private List<Integer> allBut(int by, int counts) {
    return indices()
        .filter(i -> layout.headerLine() == 0 ? i < layout.least() : !isUnnamed(name(i)))
        .filter(i -> i != by && i != counts)
        .boxed()
        .toList();
  }

  /** A column as messages name it. */
  String label(int index) {
    return "column " + (name(index).isEmpty() ? index + 1 : BadFile.show(name(index)));
  }

  /** An error that lists the columns. */
  private BadFile refusal(String cause) {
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

  /** pandas writes "Unnamed: 0" above an index that it has read back as a column. */
  private static boolean isUnnamed(String name) {
    return name.isEmpty() || name.matches("Unnamed: \\d+");
  }

  String name(int index) {
    return layout.names().get(index);
  }

  private IntStream indices() {
    return IntStream.range(0, layout.names().size());
  }
}
