package org.noncross.cli;

import java.util.List;
import org.noncross.DataOptions;
import org.noncross.GofResult;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.TestTable;
import org.noncross.io.Column;
import org.noncross.io.Column.Kind;
import org.noncross.io.Table.Data;
import org.noncross.runtime.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noncross gof-test FILE}. */
@Command(name = "gof-test", description = "Test that a column of p-values is uniform; writes CSV.")
final class GofTestCommand extends TestCommand {
  /** The significant digits that a double holds. */
  private static final int DOUBLE_DIGITS = 15;

  @Mixin private StatisticCommands.Options statisticOptions;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table, which may be gzipped; - for standard input.")
  private String file;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "A name, or a position from 1 (default: the one called p, or the only one).")
  private String column;

  @Option(
      names = "--total",
      paramLabel = "N",
      description = "The file, or each group, holds the smallest of N p-values.")
  private Double total;

  @Option(names = "--neglog10", description = "The column holds -log10 of p-values.")
  private boolean neglog10;

  @Override
  public void run() {
    Statistic statistic = statisticOptions.statistic("ks");
    DataOptions given = DataOptions.DEFAULT.omitMissing(omitMissing);
    given = total == null ? given : given.total(Checks.sampleSize("total", total));
    List<String> columns = column == null ? List.of() : List.of(column);
    Kind kind = neglog10 ? Kind.NEGLOG10 : Kind.PVALUES;
    Data data = read(file, columns, kind, false);

    Column x = data.columns().get(0);
    DataOptions options = given.neglog10(neglog10 || x.hasTiny());
    TestTable table =
        data.group() == null
            ? asTable(Noncross.gofTest(x.values(), null, statistic, options))
            : Noncross.gofTests(groups(x.values(), data.group()), null, statistic, options);
    write(table, x.hasTiny() ? this::asPvalue : output::text);
  }

  private String asPvalue(double minusLog10) {
    return Double.isNaN(minusLog10)
        ? output.text(minusLog10)
        : output.textFromLog(-minusLog10 * Math.log(10), DOUBLE_DIGITS);
  }

  private static TestTable asTable(GofResult test) {
    return new TestTable(
        new double[] {test.statistic()},
        new double[] {test.pvalue()},
        new double[] {test.logPvalue()},
        new double[] {test.location()},
        new int[] {test.n()},
        null,
        null,
        test.alternative(),
        test.warnings());
  }
}
