package org.noncross.cli;

import org.noncross.Alternative;
import org.noncross.Band;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.io.Numbers;
import org.noncross.runtime.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The commands that give the null law of a statistic. */
abstract class StatisticCommands implements Runnable {
  @Mixin Output output;
  @Mixin Options options;

  /** The options that describe a statistic of one sample. */
  static final class Options {
    @Option(
        names = "--statistic",
        paramLabel = "NAME",
        description = "ks, hc, hc-plus, bj, mn, phi, renyi or kuiper (default: ks; mn for band).")
    private String name;

    @Option(
        names = "--alternative",
        paramLabel = "SIDE",
        description = "two-sided, greater or less (default: two-sided; greater for hc, hc-plus).")
    private String alternative;

    @Option(names = "--k0", paramLabel = "I", description = "The first index (default: 1).")
    private Integer k0;

    @Option(names = "--k1", paramLabel = "I", description = "The last index (default: N).")
    private Integer k1;

    @Option(
        names = {"-s", "--s"},
        paramLabel = "S",
        description = "The order of phi.")
    private Double s;

    @Option(names = "--tmin", paramLabel = "T", description = "Where renyi starts (default: 0).")
    private double tmin;

    Statistic statistic(String defaultName) {
      Statistic statistic = Statistic.of(name == null ? defaultName : name).tmin(tmin);
      statistic =
          alternative == null ? statistic : statistic.alternative(Alternative.of(alternative));
      statistic = k0 == null ? statistic : statistic.k0(k0);
      statistic = k1 == null ? statistic : statistic.k1(k1);
      return s == null ? statistic : statistic.s(s);
    }
  }

  /** Refuses 1e-400, which as a value of mn would give the p-value of 0. */
  static final class NoUnderflow implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = Double.parseDouble(text);
      if (value == 0 && !Numbers.isZero(text)) {
        throw new TypeConversionException(text + " is too small for a double");
      }
      return value;
    }
  }

  @Command(name = "pvalue", description = "The p-value of a statistic.")
  static final class Pvalue extends StatisticCommands {
    @Parameters(
        index = "0",
        paramLabel = "VALUE",
        converter = NoUnderflow.class,
        description = "The observed value.")
    private double value;

    @Parameters(index = "1", paramLabel = "N", description = "The sample size.")
    private double n;

    @Option(names = "--log", description = "Print the natural logarithm.")
    private boolean log;

    @Override
    public void run() {
      double[] values = {value};
      int[] sizes = {Checks.sizeUpTo(Checks.MAX_COUNT, "n", n)};
      output.print(
          Output.ALL_DIGITS,
          log
              ? Noncross.logPvalue(
                  values, sizes, options.statistic(Noncross.DEFAULT_TEST_STATISTIC))
              : Noncross.pvalue(values, sizes, options.statistic(Noncross.DEFAULT_TEST_STATISTIC)));
    }
  }

  @Command(name = "threshold", description = "The value of a statistic whose p-value is ALPHA.")
  static final class Threshold extends StatisticCommands {
    @Parameters(index = "0", paramLabel = "ALPHA", description = "The level.")
    private double alpha;

    @Parameters(index = "1", paramLabel = "N", description = "The sample size.")
    private double n;

    @Override
    public void run() {
      output.print(
          Output.ALL_DIGITS,
          Noncross.threshold(
              alpha,
              Checks.sizeUpTo(Checks.MAX_COUNT, "n", n),
              options.statistic(Noncross.DEFAULT_TEST_STATISTIC)));
    }
  }

  @Command(name = "band", description = "A simultaneous band, as CSV with columns lower and upper.")
  static final class Bands extends StatisticCommands {
    @Parameters(index = "0", paramLabel = "N", description = "The sample size.")
    private double n;

    @Parameters(
        index = "1",
        arity = "0..1",
        paramLabel = "ALPHA",
        description = "The level (default: ${DEFAULT-VALUE}).")
    private double alpha = Noncross.DEFAULT_ALPHA;

    @Override
    public void run() {
      Band band =
          Noncross.band(
              Checks.sampleSize("n", n), alpha, options.statistic(Noncross.DEFAULT_BAND_STATISTIC));
      output.printLine("lower,upper");
      for (int i = 0; i < band.lower().length; i++) {
        output.print(Output.ALL_DIGITS, band.lower()[i], band.upper()[i]);
      }
    }
  }
}
