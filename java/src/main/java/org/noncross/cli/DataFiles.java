package org.noncross.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.noncross.cli.Column.Kind;
import picocli.CommandLine.Option;

/** The options that say how to read a table of data, and the reading of the columns in use. */
final class DataFiles {
  /** The {@link Names#key keys} of the usual names, which need no --column. */
  private static final Pattern PVALUES = Pattern.compile("p(?:val(?:ue)?s?)?");

  private static final Pattern NEGLOG10 =
      Pattern.compile("lp|(?:m|neg|minus)?log(?:10)?p(?:val(?:ue)?s?)?");

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "The column that divides the rows into groups.")
  private String by;

  @Option(names = "--omit-missing", description = "Leave out empty cells, NA and NaN.")
  private boolean omitMissing;

  @Option(names = "--header", description = "The file has a header, even if of numbers.")
  private boolean header;

  @Option(names = "--no-header", description = "The file has no header.")
  private boolean noHeader;

  private Groups groups;

  /**
   * What was read from a file.
   *
   * @param group the number of each row's group; null without --by
   */
  record Data(List<Column> columns, int[] group) {}

  /**
   * What to read.
   *
   * @param columns names or positions; none to take what the file has
   * @param pair whether the file holds two samples, in two columns or in two groups
   */
  record Wanted(List<String> columns, Kind kind, boolean pair) {}

  boolean omitsMissing() {
    return omitMissing;
  }

  /** The groups of all files so far; null without --by. */
  List<String> groupNames() {
    return by == null ? null : groups.names();
  }

  Data read(String file, InputStream standardInput, Wanted wanted, Consumer<String> warn) {
    if (header && noHeader) {
      throw new IllegalArgumentException("give --header or --no-header, not both");
    }
    groups = groups == null ? new Groups(warn) : groups;
    Boolean hasHeader = header || noHeader ? header : null;
    Consumer<String> warnOfFile = text -> warn.accept(TextFile.shown(file) + ", " + text);
    return TextFile.read(
        file,
        standardInput,
        text ->
            read(
                new Table(text, hasHeader, name -> isSought(name, wanted), warnOfFile),
                wanted,
                warnOfFile));
  }

  private Data read(Table table, Wanted wanted, Consumer<String> warn) throws IOException {
    Names names = table.names();
    int byIndex = by == null ? -1 : names.find("--by", by);
    List<Integer> indices = choose(names, wanted, byIndex);
    indices.forEach(table::doubtHeader);
    Numbers numbers = new Numbers(table.separator());
    Column[] columns =
        indices.stream()
            .map(i -> new Column(i, names.label(i), wanted.kind, numbers))
            .toArray(Column[]::new);
    IntStream.Builder group = IntStream.builder();
    table.forEach(
        row -> {
          if (byIndex >= 0) {
            int number = groups.of(row, byIndex);
            if (number == Groups.MISSING) {
              if (omitMissing) {
                return;
              }
              throw new BadFile(
                  row.line(),
                  names.label(byIndex)
                      + " names no group; leave such rows out with --omit-missing");
            }
            group.add(number);
          }
          for (Column column : columns) {
            column.add(row);
          }
        });
    numbers.refuseThousands();
    for (Column column : columns) {
      if (columns.length == 2 && by == null) {
        column.dropFoot();
      }
      column.check(omitMissing);
    }
    int first = indices.get(0);
    if (wanted.kind == Kind.PVALUES && isUsual(names.layout().names().get(first), Kind.NEGLOG10)) {
      warn.accept(
          names.label(first) + " is read as p-values; if it holds their -log10, add --neglog10");
    }
    return new Data(List.of(columns), by == null ? null : group.build().toArray());
  }

  private List<Integer> choose(Names names, Wanted wanted, int byIndex) {
    List<Integer> chosen = wanted.columns.stream().map(c -> names.find("--column", c)).toList();
    if (chosen.contains(byIndex)) {
      throw names.refusal("--column and --by must differ");
    }
    if (chosen.isEmpty()) {
      int usual = names.only(name -> isUsual(name, wanted.kind));
      chosen = usual >= 0 && usual != byIndex ? List.of(usual) : names.allBut(byIndex);
    }
    if (wanted.pair && chosen.size() != 2 && (chosen.size() != 1 || by == null)) {
      throw names.refusal(
          "two samples are needed: two columns (--column twice), a column and two groups"
              + " (--column and --by), or a second file");
    }
    if (!wanted.pair && chosen.size() != 1) {
      throw names.refusal(adviceOnColumn(names, wanted.kind));
    }
    return chosen;
  }

  /** A column with the usual name on the other scale needs only --neglog10 added or left out. */
  private static String adviceOnColumn(Names names, Kind kind) {
    Kind other = kind == Kind.PVALUES ? Kind.NEGLOG10 : Kind.PVALUES;
    for (int i = 0; kind != Kind.ANY && i < names.layout().names().size(); i++) {
      if (isUsual(names.layout().names().get(i), other)) {
        return (kind == Kind.PVALUES ? "add" : "leave out")
            + " --neglog10 to test "
            + names.label(i)
            + ", or choose another with --column";
      }
    }
    return "say which column to test with --column";
  }

  private boolean isSought(String name, Wanted wanted) {
    return wanted.columns.isEmpty() && isUsual(name, wanted.kind)
        || wanted.columns.stream().anyMatch(column -> isCalled(name, column))
        || by != null && isCalled(name, by);
  }

  private static boolean isCalled(String name, String column) {
    return !Names.isPosition(column)
        && !name.isEmpty()
        && Names.key(name).equals(Names.key(column));
  }

  private static boolean isUsual(String name, Kind kind) {
    return kind != Kind.ANY
        && (kind == Kind.PVALUES ? PVALUES : NEGLOG10).matcher(Names.key(name)).matches();
  }
}
