package org.noncross.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.noncross.Alternative;
import org.noncross.Noncross;
import org.noncross.Sample;
import org.noncross.Sets;
import org.noncross.Statistic;
import org.noncross.TestTable;
import org.noncross.TwoSample;
import org.noncross.TwoSampleResult;
import org.noncross.io.BadFile;
import org.noncross.io.Column.Kind;
import org.noncross.io.Table.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noncross two-sample-test FILE [OTHER]}. */
@Command(
    name = "two-sample-test",
    description = "Compare two columns, two files, or the two groups of a column; writes CSV.")
final class TwoSampleCommand extends TestCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table, which may be gzipped; - for standard input.")
  private String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OTHER",
      description = "The table of the second sample.")
  private String other;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      split = ",",
      description = "A name, or a position from 1; one for each sample, or one for both.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--statistic",
      paramLabel = "NAME",
      description = "ks (the default), hc, mn or kuiper.")
  private String name = Noncross.DEFAULT_TEST_STATISTIC;

  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description = "two-sided (the default), greater (the first sample is smaller) or less.")
  private String alternative;

  @Option(names = "--weight", paramLabel = "W", description = "For ks, from 0 (the default) to 1.")
  private double weight;

  @Override
  public void run() {
    Statistic statistic =
        Statistic.of(name)
            .weight(weight)
            .alternative(alternative == null ? null : Alternative.of(alternative));
    if (columns.size() > 2) {
      throw new IllegalArgumentException("--column may name two columns, not " + columns.size());
    }
    if (file.equals("-") && file.equals(other)) {
      throw new IllegalArgumentException("only one of the files can be the standard input");
    }
    Data first = other == null ? read(file, columns, Kind.ANY, true) : readOne(file, 0);
    if (other == null && first.columns().size() == 1) {
      compareGroups(first, statistic);
      return;
    }
    Data second = other == null ? first : readOne(other, columns.size() - 1);
    Sample x = sample(first.columns().get(0).values(), first.counts());
    Sample y = sample(second.columns().get(other == null ? 1 : 0).values(), second.counts());
    if (first.group() == null) {
      write(compare(x, y, statistic), output::text);
      return;
    }
    Sets xs = groups(x, first.group());
    Sets ys = groups(y, second.group());
    write(TwoSample.tests(xs, ys, statistic, dataOptions()), output::text);
  }

  private Data readOne(String path, int column) {
    List<String> wanted = columns.isEmpty() ? columns : List.of(columns.get(column));
    return read(path, wanted, Kind.ANY, false);
  }

  /** The groups are taken in sorted order, so that the order of the rows cannot swap the sides. */
  private void compareGroups(Data data, Statistic statistic) {
    List<String> names = groups.names();
    if (names.size() != 2) {
      String shown = String.join(", ", names.stream().limit(5).map(BadFile::show).toList());
      String found = names.size() + ": " + shown + (names.size() > 5 ? ", ..." : "");
      throw new IllegalArgumentException(
          "--by must divide one column into two groups, not " + found);
    }
    List<String> sorted = groups.sortedNames();
    double[] values = data.columns().get(0).values();
    Sample[] samples = new Sample[2];
    for (int side = 0; side < 2; side++) {
      int group = names.indexOf(sorted.get(side));
      samples[side] = sample(rowsOf(group, data, values), rowsOf(group, data, data.counts()));
    }
    write(compare(samples[0], samples[1], statistic), output::text, List.of("x", "y"), sorted);
  }

  /** The entries of a column, which may be null, in the rows of one group. */
  private static double[] rowsOf(int group, Data data, double[] column) {
    return column == null
        ? null
        : IntStream.range(0, column.length)
            .filter(i -> data.group()[i] == group)
            .mapToDouble(i -> column[i])
            .toArray();
  }

  private TestTable compare(Sample x, Sample y, Statistic statistic) {
    TwoSampleResult test = TwoSample.test(x, y, statistic, dataOptions());
    return new TestTable(
        new double[] {test.statistic()},
        new double[] {test.pvalue()},
        new double[] {test.logPvalue()},
        new double[] {test.location()},
        new int[] {test.n()},
        new int[] {test.n2()},
        null,
        test.alternative(),
        test.warnings());
  }
}
