package org.noncross.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.noncross.DataOptions;
import org.noncross.Sample;
import org.noncross.Sets;
import org.noncross.TestTable;
import org.noncross.inference.Warnings;
import org.noncross.io.Column.Kind;
import org.noncross.io.Groups;
import org.noncross.io.Table;
import org.noncross.io.Table.Data;
import org.noncross.runtime.Caller;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What the commands that test data share: reading tables, and writing results as CSV. */
abstract class TestCommand implements Runnable {
  /** A p-value below this is written from its logarithm, which is good to LOG_DIGITS digits. */
  private static final double SMALLEST_PVALUE = 1e-300;

  private static final int LOG_DIGITS = 12;

  @Mixin Output output;
  @ParentCommand private Main main;

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "The column that divides the rows into groups.")
  private String by;

  @Option(names = "--omit-missing", description = "Leave out empty cells, NA and NaN.")
  private boolean omitMissing;

  @Option(
      names = "--counts",
      paramLabel = "COLUMN",
      description = "The column that says how often each row occurs.")
  private String counts;

  @Option(
      names = "--resolution",
      paramLabel = "H",
      description = "The data were rounded to steps of H.")
  private Double resolution;

  @Option(names = "--header", description = "The file has a header, even if of numbers.")
  private boolean header;

  @Option(names = "--no-header", description = "The file has no header.")
  private boolean noHeader;

  /** The groups of all the files that have been read. */
  final Groups groups = new Groups(text -> output.warn(text));

  /** The columns that follow the usual ones and are the same in every row, each after its comma. */
  private final List<String> lastHeadings = new ArrayList<>();

  private final List<String> lastCells = new ArrayList<>();

  /** Adds such a column. */
  void append(String heading, String cell) {
    lastHeadings.add("," + heading);
    lastCells.add("," + cell);
  }

  /** Reads a file; see {@link Table.Request}. */
  Data read(String file, List<String> columns, Kind kind, boolean pair) {
    if (header && noHeader) {
      throw new IllegalArgumentException("give --header or --no-header, not both");
    }
    Boolean hasHeader = header || noHeader ? header : null;
    Table.Request request =
        new Table.Request(columns, kind, pair, by, counts, omitMissing, hasHeader);
    return Table.read(file, main.input(), request, groups, output::warn);
  }

  DataOptions dataOptions() {
    DataOptions options = DataOptions.DEFAULT.omitMissing(omitMissing);
    return resolution == null ? options : options.resolution(resolution);
  }

  static Sample sample(double[] values, double[] counts) {
    return counts == null ? Sample.of(values) : Sample.counted(values, counts);
  }

  /** The rows of each group, under its name. */
  Sets groups(Sample rows, int[] group) {
    return Sets.by(rows, group, groups.names().size()).named(groups.names());
  }

  /** Writes a row for each test, after its group if there are any. */
  void write(TestTable table, DoubleFunction<String> location) {
    write(table, location, by == null ? List.of() : List.of("group"), groups.names());
  }

  /**
   * Writes a row for each test.
   *
   * @param labels for each row in turn, its cells under the headings
   */
  void write(
      TestTable table,
      DoubleFunction<String> location,
      List<String> headings,
      List<String> labels) {
    Warnings.behind(table.warnings()).texts(Caller.COMMAND_LINE).forEach(output::warn);
    List<String> cells = new ArrayList<>(headings);
    cells.add("statistic,pvalue,log_pvalue,location,n" + (table.n2() == null ? "" : ",n2"));
    output.printLine(String.join(",", cells) + ",alternative" + String.join("", lastHeadings));
    for (int k = 0; k < table.n().length; k++) {
      cells.clear();
      for (int h = 0; h < headings.size(); h++) {
        cells.add(asText(labels.get(k * headings.size() + h)));
      }
      double p = table.pvalue()[k];
      double logP = table.logPvalue()[k];
      cells.add(output.text(table.statistic()[k]));
      cells.add(p < SMALLEST_PVALUE ? output.textFromLog(logP, LOG_DIGITS) : output.text(p));
      cells.add(output.text(logP));
      cells.add(location.apply(table.location()[k]));
      cells.add(table.n()[k] + (table.n2() == null ? "" : "," + table.n2()[k]));
      output.printLine(
          String.join(",", cells) + "," + table.alternative() + String.join("", lastCells));
    }
  }

  /**
   * A name as a cell that no spreadsheet runs as a formula. One that splits at semicolons or tabs
   * ignores these quotes, so what follows those or a line end is marked as text too.
   */
  private static String asText(String name) {
    boolean number = name.matches("[+-]?+(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");
    String text = number ? name : name.replaceAll("(^|[;\t\r\n])(?=[ \"]*[=+@-])", "$1'");
    boolean plain = text.chars().noneMatch(c -> ",;\"#'".indexOf(c) >= 0 || c < ' ');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
