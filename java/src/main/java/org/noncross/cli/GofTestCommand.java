package org.noncross.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.GofResult;
import org.noncross.Noncross;
import org.noncross.Sample;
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
@Command(
    name = "gof-test",
    description = "Test a column against a distribution, or p-values for uniformity; writes CSV.")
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

  @Option(
      names = "--dist",
      paramLabel = "NAME",
      description = "The null, by its name in R, such as norm, gamma or pois (default: p-values).")
  private String dist;

  @Option(
      names = "--parameter",
      paramLabel = "NAME=VALUE",
      description = "A parameter of --dist, by its name in R; repeat it for each.")
  private Map<String, Double> parameters = new LinkedHashMap<>();

  @Option(names = "--fit", description = "Estimate the parameters of --dist from the data.")
  private boolean fit;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The simulated samples of --fit (default: " + Fit.DEFAULT_RUNS + ").")
  private Integer runs;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of --fit (default: 0).")
  private Long seed;

  @Override
  public void run() {
    Statistic statistic = statisticOptions.statistic(Noncross.DEFAULT_TEST_STATISTIC);
    Distribution distribution = distribution();
    DataOptions given = dataOptions();
    given = total == null ? given : given.total(Checks.sampleSize("total", total));
    List<String> columns = column == null ? List.of() : List.of(column);
    Kind kind = neglog10 ? Kind.NEGLOG10 : dist == null ? Kind.PVALUES : Kind.ANY;
    Data data = read(file, columns, kind, false);

    Column x = data.columns().get(0);
    Sample rows = sample(x.values(), data.counts());
    DataOptions options = given.neglog10(neglog10 || x.hasTiny());
    TestTable table =
        data.group() == null
            ? asTable(Noncross.gofTest(rows, distribution, statistic, options))
            : Noncross.gofTests(groups(rows, data.group()), distribution, statistic, options);
    write(table, x.hasTiny() ? this::asPvalue : output::text);
  }

  /** Null for p-values. */
  private Distribution distribution() {
    if (!fit && (runs != null || seed != null)) {
      throw new IllegalArgumentException("--runs and --seed are used only with --fit");
    }
    if (dist == null && (fit || !parameters.isEmpty())) {
      throw new IllegalArgumentException("--fit and --parameter need a --dist");
    }
    if (!fit) {
      return dist == null ? null : Distribution.named(dist, parameters);
    }
    int count = runs == null ? Fit.DEFAULT_RUNS : runs;
    append("runs", String.valueOf(count));
    return Distribution.fitted(dist, parameters, count, seed == null ? 0 : seed);
  }

  private String asPvalue(double minusLog10) {
    return Double.isNaN(minusLog10)
        ? output.text(minusLog10)
        : output.textFromLog(-minusLog10 * Math.log(10), DOUBLE_DIGITS);
  }

  /** The one row of a single test, which ends in the estimates if there are any. */
  private TestTable asTable(GofResult test) {
    Fit found = test.fit();
    if (found != null) {
      append("bootstrap", String.valueOf(found.bootstrap()));
      for (int j = 0; j < found.estimates().length; j++) {
        append(found.names().get(j), output.text(found.estimates()[j]));
      }
    }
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
