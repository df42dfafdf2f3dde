package org.noncross.cli;

import org.noncross.Band;
import org.noncross.Noncross;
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
  @Mixin StatisticOptions options;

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
      int[] sizes = {Checks.sampleSize("n", n)};
      output.print(
          Output.ALL_DIGITS,
          log
              ? Noncross.logPvalue(values, sizes, options.statistic("ks"))
              : Noncross.pvalue(values, sizes, options.statistic("ks")));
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
          Noncross.threshold(alpha, Checks.sampleSize("n", n), options.statistic("ks")));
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
      Band band = Noncross.band(Checks.sampleSize("n", n), alpha, options.statistic("mn"));
      output.printLine("lower,upper");
      for (int i = 0; i < band.lower().length; i++) {
        output.print(Output.ALL_DIGITS, band.lower()[i], band.upper()[i]);
      }
    }
  }
}
