package org.noncross.cli;

import java.util.Map;
import java.util.SplittableRandom;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.io.BadFile;
import org.noncross.io.BoundsFile;
import org.noncross.published.MonteCarlo;
import org.noncross.runtime.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The commands that read a bounds file, and the options that they share. */
abstract class BoundsCommands implements Runnable {
  @Mixin Output output;

  @Option(names = "--crossing", description = "Print the probability of crossing instead.")
  boolean crossing;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A line of lower and a line of upper bounds (empty for a free side), or columns headed"
              + " lower and upper; - for standard input.")
  private String file;

  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  BoundsFile read() {
    return BoundsFile.read(file, main.input(), output::warn);
  }

  /** Which of its names the command was called by. */
  String calledAs() {
    return spec.root().commandLine().getParseResult().originalArgs().get(0);
  }

  /** {@code noncross ncprob FILE}. */
  @Command(
      name = "ncprob",
      description = "The probability that the order statistics stay in bounds.")
  static final class Ncprob extends BoundsCommands {
    @Option(names = "--log", description = "Print the natural logarithm.")
    private boolean log;

    @Option(
        names = "--method",
        paramLabel = "NAME",
        description = "auto (the default), binomial, ks2001, mn2017, m2023 or mns2016.")
    private String method = Method.AUTO.toString();

    @Override
    public void run() {
      BoundsFile bounds = read().withEqualLengths();
      Quantity quantity = Quantity.of(crossing, log);
      output.print(
          Output.ALL_DIGITS,
          Noncross.ncprob(bounds.lower(), bounds.upper(), quantity, Method.of(method)));
    }
  }

  /**
   * {@code crossprob ALGORITHM FILE}. It refuses what crossprob refuses, for scripts that check.
   */
  @Command(
      name = "ecdf1-new",
      aliases = {"ecdf1-mns2016", "ecdf2-ks2001", "ecdf2-mn2017"},
      description = "As crossprob ALGORITHM FILE, on the default engine.")
  static final class Crossprob extends BoundsCommands {
    private static final Map<String, Method> LITERAL =
        Map.of(
            "ecdf1-new", Method.M2023,
            "ecdf1-mns2016", Method.MNS2016,
            "ecdf2-ks2001", Method.KS2001,
            "ecdf2-mn2017", Method.MN2017);

    @Option(names = "--literal", description = "Run the named algorithm itself.")
    private boolean literal;

    @Override
    public void run() {
      BoundsFile bounds = read().withEqualLengths();
      if (calledAs().startsWith("ecdf1") && (bounds.lower() == null) == (bounds.upper() == null)) {
        throw new BadFile(
            bounds.upperLine(), calledAs() + " is one-sided: exactly one side must be empty");
      }
      requireAscending("lower", bounds.lower(), bounds.lowerLine());
      requireAscending("upper", bounds.upper(), bounds.upperLine());
      Method method = literal ? LITERAL.get(calledAs()) : Method.AUTO;
      output.print(
          Output.SIX_DIGITS,
          Noncross.ncprob(bounds.lower(), bounds.upper(), Quantity.of(crossing, false), method));
    }

    private static void requireAscending(String side, double[] bounds, int line) {
      for (int i = 0; bounds != null && i < bounds.length; i++) {
        if (bounds[i] < (i == 0 ? 0 : bounds[i - 1]) || bounds[i] > 1) {
          String rule = "the " + side + " bounds must be non-decreasing and in [0, 1]";
          String found = ", but number " + (i + 1) + " is " + BadInput.show(bounds[i]);
          throw new BadFile(line, rule + found + "; the ncprob command takes any bounds");
        }
      }
    }
  }

  /** {@code crossprob_mc ecdf FILE RUNS} and {@code crossprob_mc poisson FILE RUNS}. */
  @Command(
      name = "ecdf",
      aliases = "poisson",
      description = "As crossprob_mc: a Monte Carlo estimate, for a sample or a Poisson process.")
  static final class Simulate extends BoundsCommands {
    @Parameters(index = "1", paramLabel = "RUNS", description = "The number of simulated paths.")
    private long runs;

    @Option(names = "--seed", paramLabel = "SEED", description = "Makes the estimate repeatable.")
    private Long seed;

    @Override
    public void run() {
      if (runs < 1) {
        throw new BadInput("RUNS", "must be positive, not " + runs);
      }
      boolean sample = calledAs().equals("ecdf");
      BoundsFile bounds = sample ? read().withEqualLengths() : read();
      SplittableRandom random = seed == null ? new SplittableRandom() : new SplittableRandom(seed);
      MonteCarlo simulation = new MonteCarlo(bounds.lower(), bounds.upper(), random);
      long stayed = 0;
      for (long run = 0; run < runs; run++) {
        stayed += (sample ? simulation.sampleStays() : simulation.processStays()) ? 1 : 0;
      }
      output.print(Output.SIX_DIGITS, (double) (crossing ? runs - stayed : stayed) / runs);
    }
  }
}
