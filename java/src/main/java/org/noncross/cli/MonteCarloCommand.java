package org.noncross.cli;

import java.util.SplittableRandom;
import org.noncross.published.MonteCarlo;
import org.noncross.runtime.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crossprob_mc ecdf FILE RUNS} and {@code crossprob_mc poisson FILE RUNS}. */
@Command(
    name = "ecdf",
    aliases = "poisson",
    description = "As crossprob_mc: a Monte Carlo estimate, for a sample or a Poisson process.")
final class MonteCarloCommand extends FileCommand {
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
