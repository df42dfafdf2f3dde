package org.noncross.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.noncross.TestTable;
import org.noncross.runtime.BadInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** What the commands that test data share: reading tables, and writing results as CSV. */
abstract class TestCommand implements Runnable {
  /** Below this a p-value is written from its logarithm, which has these digits. */
  private static final double SMALLEST_PVALUE = 1e-300;

  private static final int LOG_DIGITS = 12;

  @Mixin Output output;
  @Mixin DataFiles files;
  @ParentCommand private Main main;

  DataFiles.Data read(String file, DataFiles.Wanted wanted) {
    return files.read(file, main.input(), wanted, output::warn);
  }

  /** Runs the tests of all groups, and names the one that fails. */
  TestTable byGroup(Supplier<TestTable> tests) {
    try {
      return tests.get();
    } catch (BadInput e) {
      if (e.set() < 0) {
        throw e;
      }
      String group = BadFile.show(files.groupNames().get(e.set()));
      throw new IllegalArgumentException("group " + group + ": " + e.message(1));
    }
  }

  /** Writes a row for each test, after its group if there are any. */
  void write(TestTable table, DoubleFunction<String> location) {
    List<String> groups = files.groupNames();
    write(table, location, groups == null ? List.of() : List.of("group"), groups);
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
    // Advice on dist is for the functions, which have one.
    table
        .warnings()
        .forEach(text -> output.warn(text.replaceAll("; [^;(]*\\bdist\\b[^(]*\\b", "")));
    List<String> cells = new ArrayList<>(headings);
    cells.add("statistic,pvalue,log_pvalue,location,n" + (table.n2() == null ? "" : ",n2"));
    output.printLine(String.join(",", cells) + ",alternative");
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
      output.printLine(String.join(",", cells) + "," + table.alternative());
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
